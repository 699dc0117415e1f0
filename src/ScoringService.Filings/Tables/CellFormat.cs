using System.Globalization;
using System.Text.RegularExpressions;
using ExcelNumberFormat;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>What a workbook's number format does to the meaning of a cell. It is learnt by formatting a sample.</summary>
internal sealed partial record CellFormat
{
    // Excel's own limit.
    private const int MaxLength = 255;
    private const double Sample = 7e12;
    private const int SampleDigits = 13;

    /// <summary>How many times the number is divided by a thousand before it is shown.</summary>
    public int Scale { get; private init; }

    /// <summary>The digits shown after the decimal mark.</summary>
    public int Decimals { get; private init; }

    public bool IsPercent { get; private init; }

    /// <summary>True for a date that shows nothing but its year.</summary>
    public bool IsYear { get; private init; }

    /// <summary>The unit or currency shown beside the number.</summary>
    public StatedUnit? Unit { get; private init; }

    /// <summary>Null for a format that shows a number or a date as it is.</summary>
    public static CellFormat? Of(string? code)
    {
        if (code is null or "" or "General" or "@" or { Length: > MaxLength })
            return null;
        var format = new NumberFormat(code);
        if (!format.IsValid)
            return null;
        string Show(object value) => format.Format(value, CultureInfo.InvariantCulture);
        if (format.IsDateTimeFormat)
        {
            var first = Show(new DateTime(2024, 1, 1));
            var isYear = first == Show(new DateTime(2024, 12, 31)) && first != Show(new DateTime(2025, 1, 1));
            return isYear ? new CellFormat { IsYear = true } : null;
        }

        if (Number().Match(Show(Sample)) is not { Success: true } shown)
            return null;
        var lostDigits = SampleDigits - shown.Groups["whole"].Value.Count(char.IsAsciiDigit);
        var scale = lostDigits is 3 or 6 or 9 ? lostDigits / 3 : 0;
        return new CellFormat
        {
            Scale = scale,
            Decimals = shown.Groups["fraction"].Length,
            IsPercent = lostDigits == -2,
            Unit = UnitIn($"{shown.Groups["before"]} {shown.Groups["after"]}".Trim(), scale),
        };
    }

    /// <summary>The same for an amount that is text with its unit, such as 1 500 грн, which it takes off.</summary>
    public static Cell Split(Cell cell)
    {
        if (cell.IsNumber || WithUnit().Match(cell.Text) is not { Success: true } parts)
            return cell;
        var label = $"{parts.Groups["before"]} {parts.Groups["after"]}".Trim();
        var words = Words.Of(label);
        var isUnit = UnitText.Take(ref words) is not null && Words.Bare(words) == "";
        return isUnit || Currencies.IsCode(label)
            ? new Cell(parts.Groups["number"].Value) { Format = new CellFormat { Unit = UnitIn(label, scale: 0) } }
            : cell;
    }

    /// <summary>The unit that these cells show, where those that show any agree.</summary>
    public static Unit? UnitOf(IEnumerable<Cell> cells) =>
        cells.Select(cell => cell.Format?.Unit?.Unit).OfType<Unit>().Distinct().ToList() is [var only] ? only : null;

    /// <summary>A statement's amount with the unit that its cell shows, or failed when that cannot be used.</summary>
    public static (ParsedAmount Amount, Unit? Unit) Settle(
        Cell cell,
        SectionKey key,
        ParsedAmount amount,
        Unit? stated,
        Unit? asked
    )
    {
        if (cell.Format is null || amount.Value is null or 0 || !key.IsMoney)
            return (amount, null);
        var shown = cell.Format.Settle(stated, asked);
        return shown?.Fault is { } fault ? (new ParsedAmount(null, fault), null) : (amount, shown?.Unit);
    }

    /// <summary>The unit of the number as it is shown. Null when the format leaves it to the table.</summary>
    /// <param name="stated">What the heading or the title says.</param>
    /// <param name="asked">What the request says, which settles a disagreement.</param>
    public StatedUnit? Settle(Unit? stated, Unit? asked)
    {
        if (Unit is { Unit: { } shown })
        {
            // "грн" above and "тис. грн" in a cell that divides by a thousand say the same.
            if (stated is null || stated == shown || stated == shown - Scale || asked == shown)
                return Unit;
            return asked == stated ? null : Disagreement();
        }

        if (Unit is not null || Scale == 0)
            return Unit;

        // Nothing is divided to be shown in hryvnias, so it is the hidden number that is in them.
        return (stated, asked) switch
        {
            (null or Values.Unit.Hryvnias, Values.Unit.Hryvnias) when Scale < 3 => new((Unit)Scale),
            (null, null) when Scale == 2 => new(Values.Unit.Millions),
            (Values.Unit.Hryvnias, _) or (null, null or Values.Unit.Hryvnias) when Scale > 1 || stated is not null =>
                Disagreement(),
            _ => null,
        };
    }

    private static StatedUnit Disagreement() => new(null, new Message("workbook.twoUnits"));

    private static StatedUnit? UnitIn(string label, int scale)
    {
        var words = Words.Of(label);
        var bare = Words.Bare(words).Split(' ');
        if (Currencies.IsForeign(label) || label.Any(Currencies.IsForeignSign))
            return new StatedUnit(null, new Message("workbook.foreignCurrency", ("currency", label)));
        if (scale > 0 && bare.Intersect(["k", "к", "т"]).Any())
            return new StatedUnit(Values.Unit.Thousands);
        return scale > 0 && bare.Intersect(["m", "mm", "м"]).Any()
            ? new StatedUnit(Values.Unit.Millions)
            : UnitText.In(words);
    }

    [GeneratedRegex(
        @"^(?<before>[^0-9]*)(?<whole>[0-9]([0-9,\s']*[0-9])?)(\.(?<fraction>[0-9]*))?(?<after>.*)$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Number();

    [GeneratedRegex(
        @"^(?=.*[\p{L}\p{Sc}])(?<before>[\p{L}\p{Sc}.\s]{0,20}?)\s*(?<number>[-−(]?[0-9]([0-9.,\s']*[0-9])?\)?)"
            + @"(?<after>[\p{L}\p{Sc}.\s]{0,20})$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex WithUnit();
}
