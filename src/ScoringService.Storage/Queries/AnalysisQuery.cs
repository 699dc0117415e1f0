using ScoringService.Core.Analysis;
using ScoringService.Core.Text;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Storage.Queries;

/// <summary>Analyses a stored year with what is stored around it: the year before, and the firm's peers.</summary>
public sealed class AnalysisQuery(DatabaseSession session, StoredIndustries industries)
{
    public async Task<FinancialAnalysis> RunAsync(Revision revision, Language language, CancellationToken cancellation)
    {
        // Today's peers would make a past revision's percentiles move.
        if (revision.IsPast)
            return WithoutPeers(revision, language);
        var figures = revision.Scores.Figures;
        var db = await session.ReadAsync(cancellation);
        return Analyze(revision, await industries.ForAsync(db, figures, cancellation), language);
    }

    /// <summary>Against the shipped quantiles, which takes no query.</summary>
    public static FinancialAnalysis WithoutPeers(Revision revision, Language language) =>
        Analyze(revision, peers: null, language);

    private static FinancialAnalysis Analyze(Revision revision, Industry? peers, Language language)
    {
        var analyzer = new Analyzer { Language = language };
        var analysis = analyzer.Analyze(revision.Scores.Figures, revision.Recorded.Context?.YearBefore, peers);
        return revision.Recorded.OpeningMismatch(language) is { } mismatch
            ? analysis with
            {
                Warnings = [.. analysis.Warnings, mismatch],
            }
            : analysis;
    }
}
