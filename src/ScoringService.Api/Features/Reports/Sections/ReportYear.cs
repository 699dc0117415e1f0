using ScoringService.Core.Analysis;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>One period of a dossier.</summary>
internal sealed record ReportYear(Statement Statement, Evaluation Evaluation, FinancialAnalysis Analysis)
{
    public Figures Figures { get; } = new(Statement);

    public Period Period => Period.Of(Statement);

    public Message Label => Period.Label;

    /// <summary>This year's result from the same model, and from the same version if there is one.</summary>
    public ModelResult? Like(ModelResult other) =>
        Evaluation
            .Results.Where(result => result.Model == other.Model)
            .MaxBy(result => result.Version == other.Version);

    /// <summary>The style of a level of risk in this year's column.</summary>
    public string Shade(Risk risk) => risk == Risk.Low && !Evaluation.MayLookSafe ? "overruled" : risk.CamelCase();
}
