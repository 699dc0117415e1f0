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

    /// <summary>True when its column holds the last twelve months, and not the period's own.</summary>
    public bool IsTrailing => Figures.IsTrailing;

    /// <summary>The heading of its column in a table.</summary>
    public Message Heading => IsTrailing ? new Message("report.trailing", ("date", Period.End)) : Label;

    /// <summary>For a chart, which has room for a few characters: an interim goes by its last month.</summary>
    public Message ShortHeading =>
        Statement.IsInterim ? Message.Verbatim(FormattableString.Invariant($"{Period.End:MM.yyyy}")) : Label;

    /// <summary>The period that its column is set against.</summary>
    public Period Before(bool isFlow) => IsTrailing ? Period.LastFullYear : Period.Before(isFlow);

    /// <summary>This year's result from the same model, and from the same version if there is one.</summary>
    public ModelResult? Like(ModelResult other) =>
        Evaluation
            .Results.Where(result => result.Model == other.Model)
            .MaxBy(result => result.Version == other.Version);

    /// <summary>The style of a level of risk in this year's column.</summary>
    public string Shade(Risk risk) => risk == Risk.Low && !Evaluation.MayLookSafe ? "overruled" : risk.CamelCase();
}
