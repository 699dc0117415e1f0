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
        List<Revision> revisions = [];
        foreach (var row in await query(db).ToListAsync(cancellation))
        {
            var set = await modelSets.FindAsync(db, row.ModelSetId, cancellation);
            revisions.Add(Decode(row, set.Models));
        }

        return revisions;
    }

    private static Revision Decode(RevisionRow row, Model[] models)
    {
        var statement = StatementCodec.Decode(row.Statement, Edrpou.Parse(row.Edrpou));
        var outcomes = new Outcome[models.Length];
        OutcomeCodec.Decode(row.Results, outcomes);
        return new Revision(row, new Scores(new Figures(statement), models, outcomes, ModelCatalog.BuiltIn.Rater));
    }
}
