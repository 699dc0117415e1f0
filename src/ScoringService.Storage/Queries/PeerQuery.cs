using System.Runtime.InteropServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Storage.Queries;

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
        var rows = await db
            .Evaluations.Where(head =>
                head.Year == year
                && head.Division == division
                && !db.Enterprises.Any(peer => peer.Edrpou == head.Edrpou && peer.ArchivedAt != null)
            )
            .Join(
                db.Revisions.Where(row => row.Year == year),
                head => new
                {
                    head.Edrpou,
                    head.Year,
                    head.Revision,
                },
                row => new
                {
                    row.Edrpou,
                    row.Year,
                    row.Revision,
                },
                (head, row) =>
                    new
                    {
                        head.Ratios,
                        row.ModelSetId,
                        row.Results,
                    }
            )
            .ToListAsync(cancellation);

        Tally[] scores = [.. models.Select(model => new Tally(model.Id, firm.For(model).Score, model.SaferDirection))];
        Tally[] ratios =
        [
            .. MainRatios.All.Select(ratio => new Tally(Formulas.Of(ratio), ratio.Read(firm.Figures).Value, 1)),
        ];
        foreach (var group in rows.GroupBy(row => row.ModelSetId))
        {
            var recorded = (await modelSets.FindAsync(db, group.Key, cancellation)).Models;
            var (places, outcomes) = (
                models.Select(model => Array.IndexOf(recorded, model)).ToArray(),
                new Outcome[recorded.Length]
            );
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

        Standing[] Standings(Tally[] tallies) =>
            rows.Count < SmallestGroup ? [] : [.. tallies.Select(tally => tally.ToStanding()).OfType<Standing>()];
        return new Peers
        {
            Division = statement.Kved!.Division,
            Year = year,
            GroupSize = rows.Count,
            Scores = Standings(scores),
            Ratios = Standings(ratios),
        };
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
            _weaker +=
                peer == (float)own ? 0.5
                : peer * saferDirection < (float)own * saferDirection ? 1
                : 0;
        }

        public Standing? ToStanding() =>
            double.IsNaN(own)
                ? null
                : new Standing(id, own, _count, _count < SmallestGroup ? null : 100 * _weaker / _count);
    }
}
