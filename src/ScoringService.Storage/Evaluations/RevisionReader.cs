using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Revisions;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>Turns the rows that a query finds back into statements and outcomes.</summary>
public sealed class RevisionReader(DatabaseSession session, ModelSets modelSets)
{
    internal Task<List<Revision>> ReadAsync(
        Func<ScoringDb, IQueryable<RevisionRow>> query,
        CancellationToken cancellation
    ) => ReadAsync(query, withContexts: false, cancellation);

    /// <summary>Also finds what is stored around each current revision, which its warnings depend on.</summary>
    internal Task<List<Revision>> ReadInContextAsync(
        Func<ScoringDb, IQueryable<RevisionRow>> query,
        CancellationToken cancellation
    ) => ReadAsync(query, withContexts: true, cancellation);

    internal async Task<List<NamedRevision>> ReadNamedAsync(
        Func<ScoringDb, IQueryable<RevisionRow>> query,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var found = query(db)
            .Select(row => new
            {
                Row = row,
                Name = db
                    .Enterprises.Where(firm => firm.Edrpou == row.Edrpou)
                    .Select(firm => firm.Name)
                    .FirstOrDefault(),
                BankruptOn = db
                    .Outcomes.Where(outcome => outcome.Edrpou == row.Edrpou)
                    .Select(outcome => (DateOnly?)outcome.Date)
                    .FirstOrDefault(),
            });
        List<NamedRevision> revisions = [];
        foreach (var entry in await found.ToListAsync(cancellation))
        {
            var set = await modelSets.FindRecordedAsync(db, entry.Row.ModelSetId, cancellation);
            revisions.Add(new(entry.Row, entry.Name, () => Decode(entry.Row, set, entry.BankruptOn, context: null)));
        }

        return revisions;
    }

    internal async ValueTask<Revision> DecodeAsync(ScoringDb db, RevisionRow row, CancellationToken cancellation) =>
        Decode(
            row,
            await modelSets.FindRecordedAsync(db, row.ModelSetId, cancellation),
            bankruptOn: null,
            context: null
        );

    private async Task<List<Revision>> ReadAsync(
        Func<ScoringDb, IQueryable<RevisionRow>> query,
        bool withContexts,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var found = query(db)
            .Select(row => new
            {
                Row = row,
                BankruptOn = db
                    .Outcomes.Where(outcome => outcome.Edrpou == row.Edrpou)
                    .Select(outcome => (DateOnly?)outcome.Date)
                    .FirstOrDefault(),
            });
        var entries = await found.ToListAsync(cancellation);
        var contexts =
            withContexts && entries.Count > 0
                ? await RevisionContexts.OfAsync(db, entries.ConvertAll(entry => entry.Row), cancellation)
                : [];

        List<Revision> revisions = [];
        foreach (var entry in entries)
        {
            var set = await modelSets.FindRecordedAsync(db, entry.Row.ModelSetId, cancellation);
            revisions.Add(Decode(entry.Row, set, entry.BankruptOn, contexts.GetValueOrDefault(entry.Row)));
        }

        return revisions;
    }

    private Revision Decode(RevisionRow row, RecordedModels set, DateOnly? bankruptOn, RevisionContext? context)
    {
        var models = set.Models;
        var statement = StatementCodec.Decode(row.Statement, Edrpou.Parse(row.Edrpou));
        var outcomes = new Outcome[models.Length];
        OutcomeCodec.Decode(row.Results, outcomes);

        // A revision from before ratings is rated now, by today's model.
        var catalog = modelSets.Current.Catalog;
        var recorded = RecordedRating.In(row)?.ToGrading(catalog);
        var derived = new Scores(new Figures(statement), models, outcomes, recorded?.Rater ?? catalog.Rater);
        var scores = derived with { Risk = row.Risk, Grading = recorded ?? derived.Grading, BankruptOn = bankruptOn };
        return new Revision(row, scores, catalog.Rater, context) { Release = set.Row.Release };
    }
}
