using ScoringService.Core.Statements;

namespace ScoringService.Core.Resolution;

/// <summary>
/// Turns a section into a value for every line: given, zero, or NaN for unknown. A blank line is zero unless it is
/// in a sum that fails, or in a sum with another unknown line.
/// </summary>
internal ref struct LineResolver
{
    private static readonly ControlSum[] Subtotals =
    [
        ControlSum.NonCurrentAssets,
        ControlSum.CurrentAssets,
        ControlSum.Equity,
        ControlSum.LongTermLiabilities,
        ControlSum.CurrentLiabilities,
    ];

    private static readonly UInt128[] ProfitAndLossPairs =
    [
        .. ControlSum.For(Form.Full, isBalance: false).Select(sum => sum.Total.Mask),
    ];

    private readonly Span<double> _lines;
    private readonly Section _section;
    private readonly Form _form;
    private readonly StatementPart _part;
    private readonly ControlSum[] _sums;
    private UInt128 _given;

    private LineResolver(Section section, StatementPart part, Form form, Span<double> lines)
    {
        _lines = lines;
        _section = section;
        _part = part;
        _form = form;
        _sums = ControlSum.For(form, part != StatementPart.Income);
    }

    /// <summary>Fills <paramref name="lines"/> by slot, and returns the lines that were not blank.</summary>
    public static UInt128 Resolve(
        Section? section,
        StatementPart part,
        Form form,
        Span<double> lines,
        ref List<Finding>? findings
    )
    {
        if (section is null)
        {
            lines.Fill(double.NaN);
            return 0;
        }

        var resolver = new LineResolver(section, part, form, lines);
        resolver.Load(namesAsLines: false);
        if (section.HasNames && (resolver._given & Union(resolver._sums)) == 0)
        {
            // Names alone say nothing about the lines that are absent.
            resolver.MarkUnknown(~resolver._given);
            return resolver._given;
        }

        if (section.HasNames)
            resolver.UseNamesWhereTheyMendSums();
        resolver.FindForeignLines(ref findings);
        resolver.MarkUnknown(resolver.FindUnknown(ref findings, sparesNamedTotals: section.HasNames));
        return resolver._given;
    }

    private void Load(bool namesAsLines)
    {
        _lines.Clear();
        _given = 0;

        // Names sort first, so a line that is also given replaces its name here.
        foreach (ref readonly var entry in _section.Entries)
        {
            if (entry.Key.IsLine)
            {
                Set(entry.Key.Number, (double)entry.Amount);
            }
            else if (
                namesAsLines
                && entry.Key.Item.Lines(_form) is { } sum
                && (sum.Terms.Length == 1 || ProfitAndLossPairs.Contains(sum.Mask))
                && entry.Key.Item is not (Item.GrossRevenue or Item.Ebit or Item.ProfitFromSales or Item.Depreciation)
            )
            {
                Set(sum.Terms[0].Code, (double)entry.Amount);
            }
        }

        if (_part != StatementPart.Income)
            CompleteBalance();
        else if (_form == Form.Full)
            CompleteFullIncome();
    }

    /// <summary>
    /// In a mixed section, "revenue" may be how line 2000 is spelled, or may override what the lines give.
    /// </summary>
    private void UseNamesWhereTheyMendSums()
    {
        var without = CountFailures();
        Load(namesAsLines: true);
        if (CountFailures() >= without)
            Load(namesAsLines: false);
    }

    private readonly int CountFailures()
    {
        List<Finding>? failures = null;
        FindUnknown(ref failures, sparesNamedTotals: false);
        return failures?.Count ?? 0;
    }

    private void CompleteBalance()
    {
        if (!Has(1300) && Has(1900))
            Set(1300, _lines[Lines.Slot(1900)]);

        // Where equity holds only with unpaid capital added, real filers have mostly put a profit on the wrong line.
        if (Has(1495) && (Has(1425) || Has(1430)))
            ControlSum.Equity.SettleSigns(_lines, keepsPositive: true);

        var filed = _given;
        foreach (var sum in Subtotals)
            FillBlankTotal(sum);
        if (Has(ControlSum.ContributionsDue) && (filed & Lines.Bit(1095)) == 0)
            LeaveOutContributionsIfNotAdded();
        FillBlankTotal(ControlSum.Assets);
        if (_given != filed && !(ControlSum.Assets.Holds(_lines, out _) && ControlSum.Funding.Holds(_lines, out _)))
        {
            Fill(_given & ~filed, 0);
            _given = filed;
        }

        if (Has(1300) && !Has(1900))
            Set(1900, _lines[Lines.Slot(1300)]);
    }

    /// <summary>With line 1095 blank, only the balance's own total shows whether the filer added line 1036.</summary>
    private void LeaveOutContributionsIfNotAdded()
    {
        if (!Has(1300) || ControlSum.Assets.Holds(_lines, out _))
            return;
        Set(1095, LineSum.Add(_lines[Lines.Slot(1095)], -_lines[Lines.Slot(ControlSum.ContributionsDue)]));
    }

    private void FillBlankTotal(ControlSum sum)
    {
        if ((_given & sum.Total.Mask) == 0 && (_given & sum.Parts.Mask) != 0)
            Set(sum.Total.Terms[0].Code, sum.Parts.Of(_lines));
    }

    private void CompleteFullIncome()
    {
        if (Has(2000) && Has(2050) && !Has(2090) && !Has(2095))
            Set(2090, LineSum.Add(_lines[Lines.Slot(2000)], -_lines[Lines.Slot(2050)]));
        foreach (var pair in ProfitAndLossPairs)
        {
            if ((_given & pair) != 0)
                _given |= pair;
        }

        if (Has(2070))
            ControlSum.GrossProfit.SettleSigns(_lines, keepsPositive: false);
    }

    private readonly UInt128 FindUnknown(ref List<Finding>? findings, bool sparesNamedTotals)
    {
        UInt128 unknown = 0;
        foreach (var sum in _sums)
        {
            if ((_given & sum.Mask) == 0 || sum.Holds(_lines, out var difference))
                continue;
            unknown |= sum.Mask & ~_given;

            // A line or two beside a named total are an extract, which was never meant to add up.
            if (!(sparesNamedTotals && (_given & sum.Total.Mask) == 0 && sum.HasNamedTotalIn(_section, _form)))
                (findings ??= []).Add(sum.Failure(_part, _given, _lines, difference));
        }

        for (UInt128 before = 0; before != unknown; )
        {
            before = unknown;
            foreach (var sum in _sums)
            {
                if ((sum.Mask & unknown) != 0)
                    unknown |= sum.Mask & ~_given;
            }
        }

        return unknown;
    }

    private readonly void FindForeignLines(ref List<Finding>? findings)
    {
        if (_part != StatementPart.Income)
            return;
        var foreign =
            _given
            & ~Union(_sums)
            & Union(ControlSum.For(_form == Form.Full ? Form.Small : Form.Full, isBalance: false).AsSpan(0, 4));
        if (foreign == 0)
            return;
        List<int> codes = [];
        foreach (var entry in _section.Entries)
        {
            if (entry.Key.IsLine && entry.Amount != 0 && (foreign & Lines.Bit(entry.Key.Number)) != 0)
                codes.Add(entry.Key.Number);
        }

        if (codes.Count > 0)
            (findings ??= []).Add(new Finding.ForeignLines(_part, codes));
    }

    private static UInt128 Union(ReadOnlySpan<ControlSum> sums)
    {
        UInt128 mask = 0;
        foreach (var sum in sums)
            mask |= sum.Mask;
        return mask;
    }

    private readonly bool Has(int code) => (_given & Lines.Bit(code)) != 0;

    private void Set(int code, double amount)
    {
        _lines[Lines.Slot(code)] = Lines.IsMagnitude(code) ? Math.Abs(amount) : amount;
        _given |= Lines.Bit(code);
    }

    private readonly void MarkUnknown(UInt128 lines) => Fill(lines, double.NaN);

    private readonly void Fill(UInt128 lines, double value)
    {
        for (; lines != 0; lines &= lines - 1)
            _lines[(int)UInt128.TrailingZeroCount(lines)] = value;
    }
}
