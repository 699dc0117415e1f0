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

    public ModelResult? ResultOf(string model) => Evaluation.Results.FirstOrDefault(result => result.Model == model);
}
