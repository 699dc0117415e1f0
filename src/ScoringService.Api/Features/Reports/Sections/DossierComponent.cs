using Microsoft.AspNetCore.Components;
using ScoringService.Core.Analysis;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>Shows a part of a dossier. Its page supplies sections.css and cascades a language.</summary>
public abstract class DossierComponent : Component
{
    // Past this, the digits of a ratio or a percentage tell a reader nothing.
    private const double MaxShown = 999;

    [Parameter, EditorRequired]
    public Dossier Dossier { get; set; } = null!;

    [CascadingParameter]
    private protected Language Language { get; set; }

    private protected FinancialAnalysis Analysis => Dossier.Analysis;

    private protected DisplayUnit Unit => field ??= DisplayUnit.For(Analysis);

    private protected string Amount(double? thousands) => thousands is { } known ? Unit.Write(known, Language) : Dash;

    private protected string Ratio(double? value) => value is { } known ? Bounded(known, 2) : Dash;

    private protected string Percentage(double? share) => share is { } known ? Bounded(100 * known, 1) + "%" : Dash;

    private protected string Days(double? days) =>
        days switch
        {
            null => Dash,
            > 0 and < 0.5 => "< 1",
            > MaxShown => Bounded(days.Value, 0),
            _ => Language.Fixed(days.Value, 0),
        };

    private protected string ColumnLabel(Period period) => Dossier.ColumnLabel(period);

    /// <summary>The mark of a comparative figure in the column of a filed period.</summary>
    private protected string? Mark(Series series, Period period) =>
        series.IsComparative(period) && Dossier.YearOf(period) is not null ? Series.ComparativeMark : null;

    /// <summary>Explains the mark, if the table has it. The note gives way on a phone with the marked columns.</summary>
    private protected RenderFragment? MarkNote(IEnumerable<Series> rows, List<Period> columns)
    {
        var marked = columns.FindAll(period => rows.Any(row => row.IsComparative(period)));
        if (marked.Count == 0)
            return null;
        return builder =>
        {
            builder.OpenElement(0, "p");
            builder.AddAttribute(1, "class", marked.TrueForAll(IsOld) ? "fs-note fs-old" : "fs-note");
            builder.AddContent(2, Language.Say("report.fromComparatives"));
            builder.CloseElement();
        };
    }

    /// <summary>The style of a period's cells: the latest stands out, and old ones give way on a phone.</summary>
    private protected string? Emphasis(Period period)
    {
        if (period == Dossier.Latest.Period)
            return "fs-now";
        return IsOld(period) ? "fs-old" : null;
    }

    private bool IsOld(Period period) => period.Year < Analysis.Year - 1;

    private string Bounded(double value, int decimals)
    {
        var size = Math.Abs(value);
        if (size > MaxShown)
            return (value > 0 ? "> " : "< ") + Language.Fixed(Math.CopySign(MaxShown, value), 0);

        if (size == 0 || size >= Math.Pow(10, -decimals))
            return Language.Fixed(value, size >= 100 ? 0 : decimals);

        // A small value must not read as zero.
        var least = Math.Pow(10, -decimals - 1);
        return size < least / 2 ? "≈ 0" : Language.Fixed(value, decimals + 1);
    }
}
