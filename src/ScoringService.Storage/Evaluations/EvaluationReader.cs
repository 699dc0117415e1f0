using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>A revision with its statement and its outcomes as they were recorded.</summary>
internal sealed record Revision(RevisionRow Row, Scores Scores)
{
    public Statement Statement => Scores.Figures.Statement;
}

internal sealed class EvaluationReader(Database database, ModelSets modelSets)
{
    /// <summary>The latest revision, unless a number is given.</summary>
    public async Task<Revision?> FindAsync(Edrpou edrpou, int year, int? number, CancellationToken cancellation)
    {
        var (code, shortYear) = (edrpou.ToString(), (short)year);
        var found = await ReadAsync(
            db =>
                db.Revisions.Where(row =>
                        row.Edrpou == code && row.Year == shortYear && (number == null || row.Revision == number)
                    )
                    .OrderByDescending(row => row.Revision)
                    .Take(1),
            cancellation
        );
        return found.SingleOrDefault();
    }

    public Task<List<Revision>> TrailAsync(
        Edrpou edrpou,
        int year,
        int after,
        int count,
        CancellationToken cancellation
    )
    {
        var (code, shortYear) = (edrpou.ToString(), (short)year);
        return ReadAsync(
            db =>
                db.Revisions.Where(row => row.Edrpou == code && row.Year == shortYear && row.Revision > after)
                    .OrderBy(row => row.Revision)
                    .Take(count),
            cancellation
        );
    }

    /// <summary>Each year's latest revision, oldest year first.</summary>
    public Task<List<Revision>> HistoryAsync(Edrpou edrpou, CancellationToken cancellation)
    {
        var code = edrpou.ToString();
        return ReadAsync(
            db => db.LatestOf(db.Evaluations.Where(head => head.Edrpou == code)).OrderBy(row => row.Year),
            cancellation
        );
    }

    public async Task<List<Revision>> ReadAsync(
        Func<ScoringDb, IQueryable<RevisionRow>> query,
        CancellationToken cancellation
    )
    {
        await using var db = database.Open();
        List<Revision> revisions = [];
        foreach (var row in await query(db).ToListAsync(cancellation))
        {
            var models = (await modelSets.FindAsync(db, row.ModelSetId, cancellation)).Models;
            var outcomes = new Outcome[models.Length];
            OutcomeCodec.Decode(row.Results, outcomes);
            revisions.Add(
                new Revision(
                    row,
                    new Scores(
                        new Figures(StatementCodec.Decode(row.Statement, Edrpou.Parse(row.Edrpou))),
                        models,
                        outcomes
                    )
                )
            );
        }

        return revisions;
    }
}
