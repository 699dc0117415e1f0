using ScoringService.Api.Features.Evaluations;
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
public sealed class ReportService(EvaluationStore evaluations, AnalysisQuery analyses, TimeProvider time)
{
    /// <summary>On a stored period, by default the latest, and the years before it. Null when it is not stored.</summary>
    /// <param name="firm">Whose report it is.</param>
    /// <param name="period">Null for the latest.</param>
    /// <param name="scorer">Its language and models.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <param name="scope">By default the standard one.</param>
    /// <param name="yearsOnly">Answers as if no interim were stored.</param>
    public async Task<Report?> OfStoredAsync(
        Enterprise firm,
        Period? period,
        Scorer scorer,
        CancellationToken cancellation,
        ReportScope? scope = null,
        bool yearsOnly = false
    )
    {
        var code = Edrpou.Parse(firm.Edrpou);
        var history = await (
            yearsOnly ? evaluations.HistoryAsync(code, cancellation) : evaluations.PeriodsAsync(code, cancellation)
        );
        if (history.LastOrDefault(revision => period is null || revision.Period == period) is not { } latest)
            return null;
        var age = yearsOnly ? null : AgeOf(latest.Period);
        return await OfYearsAsync(history, latest, firm.Name, age, scorer, scope, cancellation);
    }

    /// <summary>On a revision, with the firm's other years as they stood when it was stored.</summary>
    public Task<Report> OfPastAsync(PastFirm firm, Scorer scorer, ReportScope? scope, CancellationToken cancellation) =>
        OfYearsAsync(firm.Years, firm.Subject, firm.Name, age: null, scorer, scope, cancellation);

    private async Task<Report> OfYearsAsync(
        List<Revision> history,
        Revision latest,
        string? name,
        Message? age,
        Scorer scorer,
        ReportScope? scope,
        CancellationToken cancellation
    )
    {
        var extent = scope ?? ReportScope.Standard;
        var widened = extent.Widen(scorer);

        // Earlier quarters are contained in their years, or in the subject.
        var listed = history.FindAll(one => !one.Period.IsInterim || one == latest || one == history[^1]);
        var shown = listed.Where(revision => revision.Period <= latest.Period).TakeLast(extent.MaxYears);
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

        List<Message> doubts = latest.Period.IsInterim
            ? [.. PeriodDoubts.Of(latest.Statement, history.Select(revision => revision.Statement))]
            : [];
        var provenance = Provenance.Of(latest);
        return new Report(scorer, WithChanges(years, widened), provenance)
        {
            Name = name,
            Revision = latest.Number,
            StoredPeriods = history.ConvertAll(revision => revision.Period),
            Age = age,
            Doubts = doubts,
            Notices =
            [
                .. doubts,
                .. Provenance.NoticesOf(latest),
                .. LeftOut(listed.ConvertAll(revision => revision.Statement), years),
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
            let statement = WithEarlier(record.Statement!, statements)
            let evaluation = EvaluationJson.Evaluate(record with { Statement = statement }, widened)
            select YearAmong(statements, statement, evaluation, widened),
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
            .. from given in statements[..(statements.IndexOf(statement) + 1)].TakeLast(scope.MaxYears)
            let shown = WithEarlier(given, statements)
            select YearAmong(statements, shown, widened.Evaluate(shown), widened),
        ];
        return new Report(scorer, WithChanges(years, widened), new Message("report.fromUnsaved"))
        {
            Name = statement.Name,
            Notices = [.. notes, .. LeftOut(statements, years), .. MixedKinds(years)],
        };
    }

    private Message? AgeOf(Period period) =>
        period.AgeOn(time.Today()) switch
        {
            < 0 => null,
            0 => new Message("report.endedLately", ("date", period.End)),
            var months => new Message("report.ended", ("date", period.End), ("months", months)),
        };

    /// <summary>An interim takes its trailing year from the statements beside it, or else keeps what it has.</summary>
    private static Statement WithEarlier(Statement statement, List<Statement> all)
    {
        if (!statement.IsInterim)
            return statement;
        var lastYear = all.Find(other => other.Year == statement.Year - 1 && !other.IsInterim);
        var samePeriod = all.Find(other => TwoYears.Follows(statement, other));
        var known = statement.Earlier;
        return statement with
        {
            Earlier = EarlierPeriods.For(statement, lastYear ?? known?.LastYear, samePeriod ?? known?.SamePeriod),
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
