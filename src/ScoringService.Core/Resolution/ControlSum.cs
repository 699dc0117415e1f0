using ScoringService.Core.Statements;

namespace ScoringService.Core.Resolution;

/// <summary>An equation that the lines of a complete filing satisfy.</summary>
internal sealed class ControlSum(string total, string parts)
{
    public const int IncomeTax = 2300;

    /// <summary>Some filers add this line into 1095, and others show it as a part of the line above.</summary>
    public const int ContributionsDue = 1036;
    public const double MinTolerance = 1;
    public const double ToleranceDivisor = 1000;

    public static readonly ControlSum NonCurrentAssets = new(
        "1095",
        "1000 + 1005 + 1010 + 1015 + 1020 + 1030 + 1035 + 1036 + 1040 + 1045 + 1050 + 1055 + 1060 + 1065 + 1090"
    );
    public static readonly ControlSum CurrentAssets = new(
        "1195",
        "1100 + 1110 + 1115 + 1120 + 1125 + 1130 + 1135 + 1140 + 1145 + 1155 + 1160 + 1165 + 1170 + 1180 + 1190"
    );
    public static readonly ControlSum Equity = new(
        "1495",
        "1400 + 1405 + 1410 + 1415 + 1420 - 1425 - 1430 + 1435 + 1490"
    );
    public static readonly ControlSum LongTermLiabilities = new(
        "1595",
        "1500 + 1505 + 1510 + 1515 + 1520 + 1525 + 1530 + 1535 + 1540 + 1545"
    );
    public static readonly ControlSum CurrentLiabilities = new(
        "1695",
        "1600 + 1605 + 1610 + 1615 + 1620 + 1625 + 1630 + 1635 + 1640 + 1645 + 1650 + 1660 + 1665 + 1670 + 1690"
    );
    public static readonly ControlSum Assets = new("1300", "1095 + 1195 + 1200");
    public static readonly ControlSum Funding = new("1300", "1495 + 1595 + 1695 + 1700 + 1800");
    public static readonly ControlSum BothSides = new("1900", "1300");

    public static readonly ControlSum GrossProfit = new("2090 - 2095", "2000 + 2010 - 2050 - 2070");

    private static readonly ControlSum[] SimplifiedBalance =
    [
        NonCurrentAssets,
        CurrentAssets,
        Equity,
        CurrentLiabilities,
        Assets,
        Funding,
        BothSides,
    ];
    private static readonly ControlSum[] FullBalance =
    [
        NonCurrentAssets,
        CurrentAssets,
        Equity,
        LongTermLiabilities,
        CurrentLiabilities,
        Assets,
        Funding,
        BothSides,
    ];

    private static readonly ControlSum[] FullIncome =
    [
        GrossProfit,
        new("2190 - 2195", "2090 - 2095 + 2105 + 2110 + 2120 - 2130 - 2150 - 2180"),
        new("2290 - 2295", "2190 - 2195 + 2200 + 2220 + 2240 - 2250 - 2255 - 2270 + 2275"),
        new("2350 - 2355", "2290 - 2295 + 2300 + 2305"),
        new("2550", "2500 + 2505 + 2510 + 2515 + 2520"),
    ];

    private static readonly ControlSum[] SimplifiedIncome =
    [
        new("2280", "2000 + 2120 + 2240 + 2160"),
        new("2285", "2050 + 2180 + 2270 + 2165"),
        new("2290", "2280 - 2285"),
        new("2350", "2290 - 2300 + 2310"),
    ];

    private readonly int _taxSign = Array.Find(new LineSum(parts).Terms, term => term.Code == IncomeTax).Sign;

    private readonly bool _hasContributions = new LineSum(parts).Terms.Any(term => term.Code == ContributionsDue);

    private readonly int[] _bracketedSlots =
    [
        .. new LineSum(parts).Terms.Select(term => term.Code).Where(Lines.IsBracketed).Select(Lines.Slot),
    ];

    public LineSum Total { get; } = new(total);

    public LineSum Parts { get; } = new(parts);

    public UInt128 Mask => Total.Mask | Parts.Mask;

    /// <summary>The sums of a section, each after those that it builds on.</summary>
    public static ControlSum[] For(Form form, bool isBalance) =>
        (isBalance, form) switch
        {
            (true, Form.Full) => FullBalance,
            (true, _) => SimplifiedBalance,
            (false, Form.Full) => FullIncome,
            _ => SimplifiedIncome,
        };

    /// <summary>
    /// One thousand hryvnias or 0.1% of the largest term, whichever is more, plus room for rounding noise.
    /// </summary>
    public static bool IsWithinTolerance(double difference, double largestTerm) =>
        Math.Abs(difference) <= Math.Max(MinTolerance, largestTerm / ToleranceDivisor) * (1 + 1e-9);

    /// <summary>The total less its parts, on the reading of the lines that comes nearest to holding.</summary>
    public double Gap(ReadOnlySpan<double> lines)
    {
        var gap = Total.Of(lines) - Parts.Of(lines);

        // The simplified forms' tax is an expense. Read as income, it would hide a minus dropped from the result.
        if (_taxSign > 0 || (_taxSign < 0 && lines[Lines.Slot(IncomeTax)] < 0))
            return double.MinMagnitude(gap, gap + 2 * _taxSign * lines[Lines.Slot(IncomeTax)]);
        return _hasContributions ? double.MinMagnitude(gap, gap + lines[Lines.Slot(ContributionsDue)]) : gap;
    }

    public bool Holds(ReadOnlySpan<double> lines, out double difference)
    {
        difference = Total.Of(lines, out var largestTotal) - Parts.Of(lines, out var largestPart);
        var largest = Math.Max(largestTotal, largestPart);

        // Filers give income tax with either sign.
        return IsWithinTolerance(difference, largest)
            || (_taxSign != 0 && IsWithinTolerance(difference + 2 * _taxSign * lines[Lines.Slot(IncomeTax)], largest))
            || (_hasContributions && IsWithinTolerance(difference + lines[Lines.Slot(ContributionsDue)], largest));
    }

    public bool HasNamedTotalIn(Section section, Form form) =>
        section.Entries.ToArray().Any(entry => !entry.Key.IsLine && entry.Key.Item.Lines(form)?.Mask == Total.Mask);

    /// <summary>Lines that few firms have are named only to those that gave them.</summary>
    public Finding.FailedSum Failure(StatementPart part, UInt128 given, ReadOnlySpan<double> amounts, double difference)
    {
        var named = _hasContributions
            ? Parts.Only(code => !Lines.IsAddedLater(code) || (given & Lines.Bit(code)) != 0)
            : Parts;
        var lines = Total.Terms.Concat(named.Terms).Select(term => term.Code);
        return new Finding.FailedSum(part, Total.Text, named.Text, difference, lines)
        {
            TotalAmount = Total.Of(amounts),
            Gap = Gap(amounts),
        };
    }

    /// <summary>Turns the signs of bracketed lines, where the sum holds only so.</summary>
    public void SettleSigns(Span<double> lines, bool keepsPositive)
    {
        if (Holds(lines, out _))
            return;
        for (var choice = 1; choice < 1 << _bracketedSlots.Length; choice++)
        {
            var madeNegative = Turn(lines, choice);
            if (!(keepsPositive && madeNegative) && Holds(lines, out _))
                return;
            Turn(lines, choice);
        }
    }

    /// <summary>Each bit of the choice is a bracketed line. Returns whether any became negative.</summary>
    private bool Turn(Span<double> lines, int choice)
    {
        var madeNegative = false;
        for (var i = 0; i < _bracketedSlots.Length; i++)
        {
            if ((choice & (1 << i)) == 0)
                continue;
            ref var line = ref lines[_bracketedSlots[i]];
            line = 0 - line;
            madeNegative |= line < 0;
        }

        return madeNegative;
    }
}
