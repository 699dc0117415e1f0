using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>Turns the rows that a query finds back into statements and outcomes.</summary>
internal sealed class RevisionReader(Database database, ModelSets modelSets)
{
    public async Task<List<Revision>> ReadAsync(
        Func<ScoringDb, IQueryable<RevisionRow>> query,
        CancellationToken cancellation
    )
    {
        await using var db = database.Open();
        var found = query(db)
            .Select(row => new
            {
                Row = row,
                BankruptOn = db
                    .Outcomes.Where(outcome => outcome.Edrpou == row.Edrpou)
                    .Select(outcome => (DateOnly?)outcome.Date)
                    .FirstOrDefault(),
            });
        List<Revision> revisions = [];
        foreach (var entry in await found.ToListAsync(cancellation))
        {
            var models = await modelSets.FindAsync(db, entry.Row.ModelSetId, cancellation);
            revisions.Add(Decode(entry.Row, models, entry.BankruptOn));
        }

        return revisions;
    }

    public async Task<Dictionary<int, int>> CountByYearAsync(string edrpou, CancellationToken cancellation)
    {
        await using var db = database.Open();
        return await db
            .Revisions.Where(row => row.Edrpou == edrpou)
            .GroupBy(row => row.Year)
            .Select(year => new { Year = (int)year.Key, Count = year.Count() })
            .ToDictionaryAsync(year => year.Year, year => year.Count, cancellation);
    }

    /// <summary>Also finds what is stored around each revision that stands, which its warnings depend on.</summary>
    public async Task<List<Revision>> ReadWithSurroundingsAsync(
        Func<ScoringDb, IQueryable<RevisionRow>> query,
        CancellationToken cancellation
    )
    {
        var revisions = await ReadAsync(query, cancellation);
        if (revisions.Count == 0)
            return revisions;
        await using var db = database.Open();
        var found = await Surroundings.OfAsync(db, revisions.ConvertAll(revision => revision.Row), cancellation);
        foreach (var revision in revisions)
            revision.Surroundings = found.GetValueOrDefault(revision.Row);
        return revisions;
    }

    public async ValueTask<Revision> DecodeAsync(ScoringDb db, RevisionRow row, CancellationToken cancellation) =>
        Decode(row, await modelSets.FindAsync(db, row.ModelSetId, cancellation), bankruptOn: null);

    private Revision Decode(RevisionRow row, Model[] models, DateOnly? bankruptOn)
    {
        var statement = StatementCodec.Decode(row.Statement, Edrpou.Parse(row.Edrpou));
        var outcomes = new Outcome[models.Length];
        OutcomeCodec.Decode(row.Results, outcomes);

        // A revision from before ratings is rated now, by today's model.
        var catalog = modelSets.Current.Catalog;
        var recorded = RecordedRating.In(row)?.ToGrading(catalog);
        var derived = new Scores(new Figures(statement), models, outcomes, recorded?.Rater ?? catalog.Rater);
        var scores = derived with { Risk = row.Risk, Grading = recorded ?? derived.Grading, BankruptOn = bankruptOn };
        return new Revision(row, scores, catalog.Rater);
    }
}
