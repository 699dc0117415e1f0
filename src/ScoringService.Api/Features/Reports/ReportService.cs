using ScoringService.Api.Features.Reports.Sections;
using ScoringService.Core.Analysis;
using ScoringService.Core.Revisions;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Filings;
using ScoringService.Filings.Export;
using ScoringService.Filings.Input;
using ScoringService.Filings.Readers;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Features.Reports;

/// <summary>Assembles a report in a scorer's language and with its models. A report always has explanations.</summary>
public sealed class ReportService(EvaluationStore evaluations, AnalysisQuery analyses)
{
    /// <summary>On a stored year, by default the latest, and those before it. Null when it is not stored.</summary>
    public async Task<Report?> OfStoredAsync(
        Enterprise firm,
        int? year,
        Scorer scorer,
        CancellationToken cancellation,
        ReportScope? scope = null
    )
    {
        var history = await evaluations.HistoryAsync(Edrpou.Parse(firm.Edrpou), cancellation);
        var latest = history.LastOrDefault(revision => year is null || revision.Year == year);
        return latest is null ? null : await OfYearsAsync(history, latest, firm.Name, scorer, scope, cancellation);
    }

    /// <summary>On a revision, with the firm's other years as they stood when it was stored.</summary>
    public Task<Report> OfPastAsync(PastFirm firm, Scorer scorer, ReportScope? scope, CancellationToken cancellation) =>
        OfYearsAsync(firm.Years, firm.Subject, firm.Name, scorer, scope, cancellation);

    private async Task<Report> OfYearsAsync(
        List<Revision> history,
        Revision latest,
        string? name,
        Scorer scorer,
        ReportScope? scope,
        CancellationToken cancellation
    )
    {
        var extent = scope ?? ReportScope.Standard;
        var widened = extent.Widen(scorer);
        var shown = history.Where(revision => revision.Year <= latest.Year).TakeLast(extent.MaxYears);
        List<ReportYear> years = [];
        foreach (var revision in shown)
        {
            // Only the latest year's percentiles are shown, so only it needs its peers.
            var analysis =
                revision == latest
                    ? await analyses.RunAsync(revision, scorer.Language, cancellation)
                    : AnalysisQuery.WithoutPeers(revision, scorer.Language);
            years.Add(new ReportYear(revision.Statement, revision.Evaluate(widened), analysis));
        }

        var provenance = Provenance.Of(latest);
        return new Report(scorer, WithChanges(years, widened), provenance)
        {
            Name = name,
            Revision = latest.Number,
            StoredYears = history.ConvertAll(revision => revision.Year),
            Notices =
            [
                .. Provenance.NoticesOf(latest),
                .. LeftOut(history.ConvertAll(revision => revision.Statement), years),
                .. MixedKinds(years),
            ],
        };
    }

    /// <summary>On the firm whose code the options give, or else the first. It blocks while it reads.</summary>
    /// <exception cref="ReportException">No filing of that firm could be read.</exception>
    /// <exception cref="InputException">The upload as a whole is refused.</exception>
    public static Report OfUpload(
        IReadOnlyList<InputFile> files,
        ReadOptions options,
        Scorer scorer,
        CancellationToken cancellation,
        ReportScope? scope = null
    )
    {
        var firm = UploadedFirm.Pick(FilingReader.Read(files, options, cancellation), options.Edrpou);
        var statements = firm.Records.ConvertAll(record => record.Statement!);

        var extent = scope ?? ReportScope.Standard;
        var widened = extent.Widen(scorer);
        List<ReportYear> years =
        [
            .. from record in firm.Records.TakeLast(extent.MaxYears)
            select YearAmong(statements, record.Statement!, EvaluationJson.Evaluate(record, widened), widened),
        ];
        return new Report(scorer, WithChanges(years, widened), new Message("report.fromUpload"))
        {
            Name = statements[^1].Name,
            Notices = [.. firm.Notices(), .. LeftOut(statements, years), .. MixedKinds(years)],
        };
    }

    /// <summary>On a statement and the firm's other periods before it, with notes on how they were read.</summary>
    public static Report OfUnsaved(
        Statement statement,
        IEnumerable<Statement> others,
        IReadOnlyList<Message> notes,
        Scorer scorer,
        ReportScope scope
    )
    {
        var widened = scope.Widen(scorer);
        List<Statement> statements = [.. others.Append(statement).OrderBy(one => (one.Year, one.Months))];
        List<ReportYear> years =
        [
            .. from shown in statements[..(statements.IndexOf(statement) + 1)].TakeLast(scope.MaxYears)
            select YearAmong(statements, shown, widened.Evaluate(shown), widened),
        ];
        return new Report(scorer, WithChanges(years, widened), new Message("report.fromUnsaved"))
        {
            Name = statement.Name,
            Notices = [.. notes, .. LeftOut(statements, years), .. MixedKinds(years)],
        };
    }

    private static ReportYear YearAmong(List<Statement> all, Statement statement, Evaluation evaluation, Scorer scorer)
    {
        var before = all.Find(other => TwoYears.Follows(statement, other));
        return new ReportYear(
            statement,
            evaluation,
            new Analyzer { Language = scorer.Language }.Analyze(statement, before)
        );
    }

    /// <summary>Names the periods before those shown, and those after. Both lists are oldest first.</summary>
    private static IEnumerable<Message> LeftOut(List<Statement> all, List<ReportYear> shown)
    {
        var periods = all.ConvertAll(Period.Of);
        var earlier = periods[..periods.IndexOf(shown[0].Period)].ConvertAll(period => period.Label);
        var later = periods[(periods.IndexOf(shown[^1].Period) + 1)..].ConvertAll(period => period.Label);
        if (later.Count > 0)
            yield return new Message("report.laterLeftOut", ("periods", later));
        if (earlier.Count > 0)
            yield return new Message("report.earlierLeftOut", ("periods", earlier));
    }

    private static IEnumerable<Message> MixedKinds(List<ReportYear> shown)
    {
        var ofGroup = shown.Where(year => year.Statement.Consolidated).Select(year => year.Label).ToList();
        if (ofGroup.Count > 0 && ofGroup.Count < shown.Count)
            yield return new Message("report.mixedKinds", ("periods", ofGroup));
    }

    private static List<ReportYear> WithChanges(List<ReportYear> years, Scorer scorer)
    {
        var changed = History.WithChanges(years.ConvertAll(year => year.Evaluation), scorer.Catalog);
        return [.. years.Zip(changed, (year, evaluation) => year with { Evaluation = evaluation })];
    }
}
