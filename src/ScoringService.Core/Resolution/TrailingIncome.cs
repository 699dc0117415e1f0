using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Resolution;

/// <summary>
/// Adds three income statements of one form, line by line: this period, and the last full year, less the same period of
/// last year. Each comes as figures with its flows as filed.
/// </summary>
internal sealed class TrailingIncome(Figures period, Figures lastYear, Figures samePeriod, int months)
{
    // The costs by element, which many firms fill in only for the year.
    private const int FirstElement = 2500;
    private const int LastElement = 2550;

    // The full form's loss line comes five codes after its profit line.
    private const int LossOffset = 5;

    private const decimal RoundingRoom = (decimal)ControlSum.MinTolerance;

    // The lines after the elements count shares, and are no flows.
    private static readonly int[] Flows = [.. Lines.All.Where(line => line is >= Lines.FirstIncome and <= LastElement)];

    private readonly List<Entry> _entries = [];
    private TrailingFault? _fault;

    /// <summary>The sum, or else the first amount that cannot be right.</summary>
    public (Section? Income, TrailingFault? Fault) Sum()
    {
        var elementsFrom = SourceOfElements();
        AddNames(elementsFrom);
        AddLines(elementsFrom);

        // The rest of last year would have had negative sales.
        if (samePeriod[Item.Revenue] > lastYear[Item.Revenue] + ControlSum.MinTolerance)
        {
            var amounts = new Message(
                "trailing.periodPastYear",
                ("period", samePeriod[Item.Revenue]),
                ("year", lastYear[Item.Revenue])
            );
            _fault ??= new TrailingFault(amounts, Line: 2000);
        }

        return _fault is null ? (new Section([.. _entries]), null) : (null, _fault);
    }

    private void AddNames(Figures? elementsFrom)
    {
        for (var item = Item.Revenue; item < Item.InflationPercent; item++)
        {
            if (!period.IsNamed(item) && !lastYear.IsNamed(item) && !samePeriod.IsNamed(item))
                continue;

            // An estimate is better made afresh than added to amounts that were given.
            decimal? Given(Figures column) => column.AssumedFor(item) == Assumed.Nothing ? Known(column[item]) : null;

            var amount = Combine(Given, item == Item.Depreciation ? elementsFrom : null);
            var isNeverNegative = item is Item.Revenue or Item.GrossRevenue or Item.TotalCosts or Item.Depreciation;
            if (amount is { } known)
                Add(SectionKey.Of(item), known, isNeverNegative);
        }
    }

    private void AddLines(Figures? elementsFrom)
    {
        var given = GivenIn(period) | GivenIn(lastYear) | GivenIn(samePeriod);
        Span<double> sums = stackalloc double[Lines.Slots];
        UInt128 blank = 0;
        foreach (var line in Flows)
        {
            if (HasLossLine(line - LossOffset))
                continue;
            var isPair = period.Form == Form.Full && HasLossLine(line);
            var isGiven = (given & (Lines.Bit(line) | (isPair ? Lines.Bit(line + LossOffset) : 0))) != 0;
            if (!isGiven && !isPair)
            {
                blank |= double.IsNaN(period.Read(line, Basis.End)) ? 0 : Lines.Bit(line);
                continue;
            }

            var source = line >= FirstElement ? elementsFrom : null;
            if (Combine(column => Signed(column, line), source) is not { } amount || (amount == 0 && !isGiven))
                continue;
            sums[Lines.Slot(line)] = (double)amount;
            if (isPair && amount < 0)
                Add(SectionKey.Of(line + LossOffset), -amount, isNeverNegative: false);
            else
                Add(SectionKey.Of(line), amount, line is 2000 or >= FirstElement || Lines.IsMagnitude(line));
        }

        KeepBlanksKnown(sums, blank);
    }

    /// <summary>Three columns' rounding can break a sum that held in each, and its blank lines would turn unknown.</summary>
    private void KeepBlanksKnown(ReadOnlySpan<double> sums, UInt128 blank)
    {
        UInt128 inBrokenSums = 0;
        foreach (var sum in ControlSum.For(period.Form, isBalance: false))
            inBrokenSums |= sum.Holds(sums, out _) ? 0 : sum.Mask;
        if (inBrokenSums == 0 || _entries.Exists(entry => !entry.Key.IsLine))
            return;
        foreach (var line in Flows.Where(line => (inBrokenSums & blank & Lines.Bit(line)) != 0))
            _entries.Add(new Entry(SectionKey.Of(line), 0));
    }

    private void Add(SectionKey key, decimal amount, bool isNeverNegative)
    {
        int? line = key.IsLine ? key.Number : null;
        if (Math.Abs(amount) > Section.MaxAmount)
        {
            _fault ??= new TrailingFault(new Message("trailing.tooLarge", ("item", key.Label)), Line: line);
        }
        else if (isNeverNegative && amount < -RoundingRoom)
        {
            var cause = new Message("trailing.negative", ("item", key.Label), ("amount", amount));
            _fault ??= new TrailingFault(cause, Line: line);
        }

        _entries.Add(new Entry(key, isNeverNegative ? Math.Max(0, amount) : amount));
    }

    /// <summary>With <paramref name="only"/>, that column's amount for a year.</summary>
    private decimal? Combine(Func<Figures, decimal?> read, Figures? only)
    {
        if (only is null)
            return read(period) + read(lastYear) - read(samePeriod);
        return only == period && read(period) is { } own ? Math.Round(own * 12 / months, 3) : read(only);
    }

    /// <summary>Null when all three columns have the elements, or none does. Otherwise no sum of them is a year's.</summary>
    private Figures? SourceOfElements()
    {
        static bool Has(Figures column) =>
            column.AssumedFor(Item.Depreciation) == Assumed.Nothing && column[Item.Depreciation] > 0
            || column.Read(LastElement, Basis.End) > 0;

        var (inPeriod, inYear, inSamePeriod) = (Has(period), Has(lastYear), Has(samePeriod));
        if (inPeriod == inYear && inYear == inSamePeriod)
            return null;
        return inYear && !inPeriod ? lastYear : period;
    }

    /// <summary>A result net of its loss line, and income tax with the sign that the form's own sum gives it.</summary>
    private decimal? Signed(Figures column, int line)
    {
        if (column.Form == Form.Full && HasLossLine(line))
            return Line(column, line) - Line(column, line + LossOffset);
        if (line != ControlSum.IncomeTax || Line(column, line) is not { } tax)
            return Line(column, line);

        var isFull = column.Form == Form.Full;
        var other = (double)(Line(column, isFull ? 2305 : 2310) ?? 0);
        var isCredit = column[Item.NetProfit] - column[Item.ProfitBeforeTax] - other > 0;
        return isFull == isCredit ? Math.Abs(tax) : -Math.Abs(tax);
    }

    /// <summary>Last year's columns add up all but for a trifle, so their blank lines are zero.</summary>
    private decimal? Line(Figures column, int line) =>
        Known(column.Read(line, Basis.End)) ?? (column == period || column.HasNames(Item.Revenue) ? null : 0);

    private static bool HasLossLine(int line) => line is 2090 or 2190 or 2290 or 2350;

    private static UInt128 GivenIn(Figures column)
    {
        UInt128 lines = 0;
        foreach (ref readonly var entry in column.Statement.Income!.Entries)
            lines |= entry.Key.IsLine ? Lines.Bit(entry.Key.Number) : 0;
        return lines;
    }

    private static decimal? Known(double amount) => double.IsNaN(amount) ? null : (decimal)amount;
}
