using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Web.Reports;

/// <summary>One period of a report.</summary>
internal sealed record ReportYear(Evaluation Evaluation, Figures Figures)
{
    public bool IsInterim => Evaluation.Months != 12;

    public Message Label =>
        IsInterim
            ? new Message("report.interim", ("year", Evaluation.Year), ("months", Evaluation.Months))
            : new Message("report.year", ("year", Evaluation.Year));

    /// <summary>This year's result from the same model, and from the same version if there is one.</summary>
    public ModelResult? Like(ModelResult other) =>
        Evaluation
            .Results.Where(result => result.Model == other.Model)
            .MaxBy(result => result.Version == other.Version);

    /// <summary>The style of a level of risk in this year's column.</summary>
    public string Shade(Risk risk) => risk == Risk.Low && !Evaluation.MayLookSafe ? "overruled" : risk.CamelCase();
}
