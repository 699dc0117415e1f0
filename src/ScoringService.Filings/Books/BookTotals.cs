using ScoringService.Core.Text;

namespace ScoringService.Filings.Books;

/// <summary>
/// Checks a loan list's totals, since one that does not add up shows that rows are lost or misread. A total covers the
/// rows back to an earlier heading or total or, where it leads its rows, on to a later one.
/// </summary>
internal sealed class BookTotals
{
    private readonly List<Mark> _marks = [default];
    private readonly List<Total> _totals = [];
    private Mark _now;
    private Mark _firmStart;
    private decimal _rowStep = decimal.MaxValue;

    /// <summary>One in the last digit that an amount has.</summary>
    public static decimal StepOf(decimal amount) => new(1, 0, 0, false, amount.Scale);

    /// <summary>Amounts and steps are in thousands of hryvnias.</summary>
    public void AddRow(decimal amount, decimal step, bool isHidden, bool startsFirm)
    {
        if (startsFirm)
            _firmStart = _now;
        _now = new Mark(_now.Rows + 1, _now.Sum + amount, _now.Visible + (isHidden ? 0 : amount));
        _rowStep = amount == 0 ? _rowStep : Math.Min(_rowStep, step);
    }

    public void AddHeading()
    {
        if (_marks[^1] != _now)
            _marks.Add(_now);
    }

    /// <param name="place">Its row.</param>
    /// <param name="amount">What it says.</param>
    /// <param name="step">One in the last digit that it shows.</param>
    /// <param name="unit">Thousands of hryvnias in its own unit, in which a fault is told.</param>
    /// <param name="leads">True for a branch's heading that has the branch's sum.</param>
    public void AddTotal(SourcePosition place, decimal amount, decimal step, decimal unit, bool leads)
    {
        var isFirst = _totals is not [.., var last] || _marks[last.Mark] != _now || last.Leads;
        leads |= isFirst && _marks[^1] == _now;
        AddHeading();
        _totals.Add(new Total(place, amount, step, unit, _marks.Count - 1, _firmStart, leads));
    }

    /// <summary>False when a total differs from its rows by more than rounding explains.</summary>
    public bool AddUp => Differences().All(difference => difference.IsRounding);

    /// <summary>Fails the book for each wrong total, and warns once of those that rounding explains.</summary>
    public void Check(BookDraft book)
    {
        Message? rounded = null;
        foreach (var (place, text, isRounding) in Differences().TakeWhile(_ => !book.IsHopeless))
        {
            if (isRounding)
                rounded ??= place.Describe(text);
            else
                book.Fail(place, text);
        }

        if (rounded is not null)
            book.Warn(new Message("book.roundedTotal", ("difference", rounded)) { Code = "roundedTotal" });
    }

    /// <summary>Each total that is not exact to its last digit, and whether the rows' own rounding explains that.</summary>
    private IEnumerable<(SourcePosition Place, Message Text, bool IsRounding)> Differences()
    {
        AddHeading();
        var previous = (Mark: -1, Start: 0);
        foreach (var total in _totals)
        {
            // A total under a subtotal covers more than that did.
            var end = _marks[total.Mark];
            var isUnderTotal = previous.Mark == total.Mark;
            var before = isUnderTotal ? Math.Max(1, previous.Start) : total.Mark;
            var spans = Nearest(end.Sum - total.Amount, end.Visible - total.Amount, 0, before)
                .Select(start => (Start: start, Span: end - _marks[start]))
                .ToList();
            if (!isUnderTotal && total.FirmStart.Rows > _marks[Math.Max(0, total.Mark - 1)].Rows)
                spans.Add((total.Mark, end - total.FirmStart));
            if (total.Leads || spans.Count == 0)
            {
                var ends = Nearest(end.Sum + total.Amount, end.Visible + total.Amount, total.Mark + 1, _marks.Count);
                spans.AddRange(ends.Select(later => (total.Mark, _marks[later] - end)));
            }

            var (start, span) = spans.DefaultIfEmpty().MinBy(one => one.Span.DistanceTo(total.Amount));
            previous = (total.Mark, start);
            var difference = span.DistanceTo(total.Amount) - total.Step / 2;
            if (difference <= 0)
                continue;

            // Errors of rounding mostly cancel, so they grow as the root of the rows' number.
            var slack = (decimal)Math.Min(span.Rows / 2.0, Math.Sqrt(span.Rows)) * Math.Min(_rowStep, total.Unit);
            var text = new Message(
                "book.wrongTotal",
                ("total", total.Amount / total.Unit),
                ("sum", span.Sum / total.Unit)
            );
            yield return (total.Place, text, difference <= slack);
        }
    }

    /// <summary>The marks, within a range, on both sides of each running sum. A filter's total leaves out hidden rows.</summary>
    private IEnumerable<int> Nearest(decimal sum, decimal visible, int from, int to)
    {
        int At(Mark wanted, Func<Mark, decimal> key)
        {
            var order = Comparer<Mark>.Create((one, other) => key(one).CompareTo(key(other)));
            var found = _marks.BinarySearch(from, to - from, wanted, order);
            return found < 0 ? ~found : found;
        }

        var wanted = new Mark(0, sum, visible);
        int[] places = from < to ? [At(wanted, mark => mark.Sum), At(wanted, mark => mark.Visible)] : [];
        return places.SelectMany(place => new[] { place - 1, place }).Where(place => place >= from && place < to);
    }

    /// <summary>How many rows there have been, and their sum with and without the hidden ones.</summary>
    private readonly record struct Mark(int Rows, decimal Sum, decimal Visible)
    {
        public static Mark operator -(Mark later, Mark earlier) =>
            new(later.Rows - earlier.Rows, later.Sum - earlier.Sum, later.Visible - earlier.Visible);

        public decimal DistanceTo(decimal total) => Math.Min(Math.Abs(Sum - total), Math.Abs(Visible - total));
    }

    private sealed record Total(
        SourcePosition Place,
        decimal Amount,
        decimal Step,
        decimal Unit,
        int Mark,
        Mark FirmStart,
        bool Leads
    );
}
