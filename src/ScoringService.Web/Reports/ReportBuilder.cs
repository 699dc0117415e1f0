using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Export;
using ScoringService.Filings.Input;
using ScoringService.Filings.Readers;
using ScoringService.Storage;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Queries;

namespace ScoringService.Web.Reports;

/// <summary>Assembles a report in a scorer's language and with its models. A report always has explanations.</summary>
public sealed class ReportBuilder(EnterpriseStore enterprises, EvaluationStore evaluations, PeerQuery peers)
{
    /// <summary>On a stored year, by default the latest, and those before it. Null when it is not stored.</summary>
    public async Task<Report?> OfStoredAsync(Edrpou code, int? year, Scorer scorer, CancellationToken cancellation)
    {
        if (await enterprises.FindAsync(code, cancellation) is not { } firm)
            return null;
        var history = await evaluations.HistoryAsync(code, cancellation);
        var latest = history.LastOrDefault(revision => year is null || revision.Year == year);
        if (latest is null)
            return null;

        scorer = Explaining(scorer);
        var years = history
            .Where(revision => revision.Year <= latest.Year)
            .TakeLast(Report.MostYears)
            .Select(revision => new ReportYear(revision.Evaluate(scorer), new Figures(revision.Statement)));
        var provenance = Provenance.Of(latest.Number, latest.CreatedAt, latest.CreatedBy);
        return new Report(scorer, WithChanges([.. years], scorer), provenance)
        {
            Name = firm.Name,
            Peers = await peers.RunAsync(latest, scorer, cancellation),
        };
    }

    /// <summary>On the firm whose code the options give, or else the first. It blocks while it reads.</summary>
    /// <exception cref="ReportException">No filing of that firm could be read.</exception>
    /// <exception cref="InputException">The upload as a whole is refused.</exception>
    public static Report OfUpload(
        IReadOnlyList<InputFile> files,
        ReadOptions options,
        Scorer scorer,
        CancellationToken cancellation
    )
    {
        var firm = UploadedFirm.Pick(FilingReader.Read(files, options, cancellation), options.Edrpou);
        var records = firm.Records;

        scorer = Explaining(scorer);
        var years = records.ConvertAll(record => new ReportYear(
            EvaluationJson.Evaluate(record, scorer),
            new Figures(record.Statement!)
        ));
        return new Report(scorer, WithChanges(years, scorer), new Message("report.fromUpload"))
        {
            Name = records[^1].Statement!.Name,
            Notices = firm.Notices(),
        };
    }

    private static Scorer Explaining(Scorer scorer) =>
        new(scorer.Catalog, scorer.Models) { Language = scorer.Language, Pinned = scorer.Pinned };

    private static List<ReportYear> WithChanges(List<ReportYear> years, Scorer scorer)
    {
        var changed = History.WithChanges(years.ConvertAll(year => year.Evaluation), scorer.Catalog);
        return [.. years.Zip(changed, (year, evaluation) => year with { Evaluation = evaluation })];
    }
}
