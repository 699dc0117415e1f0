using System.Runtime.InteropServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Storage.Queries;

/// <summary>Where a firm stands among the stored firms of its KVED division and year, itself included.</summary>
internal sealed record Peers
{
    /// <summary>The KVED's first two digits.</summary>
    public required string Division { get; init; }

    /// <summary>The year compared.</summary>
    public required int Year { get; init; }

    /// <summary>The stored firms of that division and year that are not archived.</summary>
    public required int GroupSize { get; init; }

    /// <summary>A standing for each model that scored the firm. Empty for a group under 30.</summary>
    public required IReadOnlyList<Standing> Scores { get; init; }

    /// <summary>A standing for each main ratio that the firm has. Empty for a group under 30.</summary>
    public required IReadOnlyList<Standing> Ratios { get; init; }
}

/// <summary>One score or ratio among the peers that have it.</summary>
/// <param name="Id">The model's id, or the ratio's formula.</param>
/// <param name="Value">The firm's own value.</param>
/// <param name="GroupSize">The peers that have a value.</param>
/// <param name="Percentile">From 0 to 100: the share of them that look weaker than the firm, ties counting half. Absent when they are under 30.</param>
internal sealed record Standing(string Id, double Value, int GroupSize, double? Percentile);

internal sealed class PeerQuery(Database database, ModelSets modelSets)
{
    public const int SmallestGroup = 30;

    /// <summary>Null for a firm with no KVED.</summary>
    public async Task<Peers?> RunAsync(Scores firm, IReadOnlyList<Model> models, CancellationToken cancellation)
    {
        var statement = firm.Figures.Statement;
        if (Filing.DivisionOf(statement.Kved) is not { } division)
            return null;

        await using var db = database.Open();
        var year = (short)statement.Year;
        var rows = await db.Evaluations
            .Where(head => head.Year == year && head.Division == division && !db.Enterprises.Any(peer => peer.Edrpou == head.Edrpou && peer.ArchivedAt != null))
            .Join(db.Revisions.Where(row => row.Year == year), head => new { head.Edrpou, head.Year, head.Revision }, row => new { row.Edrpou, row.Year, row.Revision },
                (head, row) => new { head.Ratios, row.ModelSetId, row.Results })
            .ToListAsync(cancellation);

        Tally[] scores = [.. models.Select(model => new Tally(model.Id, firm.For(model).Score, model.SaferDirection))];
        Tally[] ratios = [.. MainRatios.All.Select(ratio => new Tally(Core.Explanations.Formulas.Of(ratio), ratio.Read(firm.Figures).Value, 1))];
        foreach (var group in rows.GroupBy(row => row.ModelSetId))
        {
            var recorded = (await modelSets.FindAsync(db, group.Key, cancellation)).Models;
            var (places, outcomes) = (models.Select(model => Array.IndexOf(recorded, model)).ToArray(), new Outcome[recorded.Length]);
            foreach (var row in group)
            {
                OutcomeCodec.Decode(row.Results, outcomes);
                for (var i = 0; i < places.Length; i++)
                    scores[i].Add(places[i] < 0 ? float.NaN : (float)outcomes[places[i]].Score);
                var values = MemoryMarshal.Cast<byte, float>(row.Ratios);
                for (var i = 0; i < Math.Min(values.Length, ratios.Length); i++)
                    ratios[i].Add(values[i]);
            }
        }

        Standing[] Standings(Tally[] tallies) => rows.Count < SmallestGroup ? [] : [.. tallies.Select(tally => tally.ToStanding()).OfType<Standing>()];
        return new Peers { Division = statement.Kved!.Division, Year = year, GroupSize = rows.Count, Scores = Standings(scores), Ratios = Standings(ratios) };
    }

    /// <summary>Compares at the precision at which ratios are stored, so that equal values tie.</summary>
    private sealed class Tally(string id, double own, int saferDirection)
    {
        private int _count;
        private double _weaker;

        public void Add(float peer)
        {
            if (float.IsNaN(peer))
                return;
            _count++;
            _weaker += peer == (float)own ? 0.5 : peer * saferDirection < (float)own * saferDirection ? 1 : 0;
        }

        public Standing? ToStanding() => double.IsNaN(own) ? null : new Standing(id, own, _count, _count < SmallestGroup ? null : 100 * _weaker / _count);
    }
}
