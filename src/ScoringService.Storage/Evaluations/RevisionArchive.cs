using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Revisions;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>A firm as it was known when one of its revisions was written.</summary>
/// <param name="Subject">That revision.</param>
/// <param name="Years">
/// It and the revisions that then stood for the other years, oldest first. Beside an interim are the other interims too.
/// </param>
/// <param name="Name">The firm's name at the time.</param>
public sealed record PastFirm(Revision Subject, List<Revision> Years, string? Name);

/// <summary>Reads revisions as they were answered when they were stored. Nothing written later shows in them.</summary>
public sealed class RevisionArchive(DatabaseSession session, ModelSets modelSets)
{
    private const int PricesOfEarlyReleases = 2025;

    private static readonly Grading NoRating = new(Rater.None, Eligibility.Barred(NotRatedCode.NoModel));

    /// <summary>Null when there is no such revision.</summary>
    public async Task<PastFirm?> FindAsync(Edrpou edrpou, Period period, int number, CancellationToken cancellation)
    {
        var code = edrpou.ToString();
        var db = await session.ReadAsync(cancellation);
        var subject = await db.RevisionsOf(period)
            .SingleOrDefaultAsync(row => row.Edrpou == code && row.Revision == number, cancellation);
        if (subject is null)
            return null;

        var earlier = (period.IsInterim ? db.AllRevisions : db.Revisions)
            .Where(row => row.Edrpou == code && row.CreatedAt <= subject.CreatedAt)
            .Where(row => row.Year != subject.Year || row.Months != subject.Months);
        var others = await earlier
            .Where(row =>
                row.Revision
                == earlier
                    .Where(other => other.Year == row.Year && other.Months == row.Months)
                    .Max(other => other.Revision)
            )
            .Where(row => row.Source != RevisionSource.Withdrawal)
            .ToListAsync(cancellation);
        var bankruptOn = await BankruptOnAsync(db, subject, cancellation);
        List<Revision> years = [];
        foreach (var row in others.Append(subject).OrderBy(row => row.Period))
        {
            var set = await modelSets.FindRecordedAsync(db, row.ModelSetId, cancellation);
            var context = Inheritance.ContextOf(row.Period, source =>
                years.Find(other => other.Period == source)?.Statement
            );
            years.Add(Decode(row, set, bankruptOn, context));
        }

        // The release before ratings logged no change of name, so only the statement's own is certain.
        var shown = years.Single(revision => revision.Period == period);
        var name = subject.Rater is null ? shown.Statement.Name : await db.NameAtAsync(subject, cancellation);
        return new PastFirm(shown, years, name);
    }

    private async Task<DateOnly?> BankruptOnAsync(ScoringDb db, RevisionRow row, CancellationToken cancellation)
    {
        if (row.Rater is null)
            return null;
        var set = await modelSets.FindRecordedAsync(db, row.ModelSetId, cancellation);
        return set.Row.Release is null ? await db.OutcomeAtAsync(row, cancellation) : row.BankruptOn;
    }

    private Revision Decode(RevisionRow row, RecordedModels set, DateOnly? bankruptOn, RevisionContext context)
    {
        var statement = StatementCodec.Decode(row.Statement, Edrpou.Parse(row.Edrpou));
        var figures = new Figures(statement, set.Row.PricesThrough ?? PricesOfEarlyReleases);
        var outcomes = new Outcome[set.Models.Length];
        OutcomeCodec.Decode(row.Results, outcomes);
        var grading = RecordedRating.In(row)?.ToGrading(modelSets.Current.Catalog) ?? NoRating;
        var scores = new Scores(figures, set.Models, outcomes, grading.Rater)
        {
            Risk = row.Risk,
            Grading = grading,
            BankruptOn = bankruptOn,
        };
        return new Revision(row, scores, grading.Rater, context) { Release = set.Row.Release, IsPast = true };
    }
}
