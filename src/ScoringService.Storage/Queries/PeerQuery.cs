using System.Runtime.InteropServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Analysis;
using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Queries;

public sealed class PeerQuery(DatabaseSession session, ModelSets modelSets)
{
    public const int MinGroup = Industry.MinFirms;

    /// <summary>Null for a firm with no KVED.</summary>
    public async Task<Peers?> RunAsync(Revision revision, Scorer scorer, CancellationToken cancellation)
    {
        var kved = revision.Statement.Kved;
        if (EvaluationRow.DivisionOf(kved) is not { } division)
            return null;

        var firm = revision.Scores;
        var models = Array.ConvertAll(scorer.Models, model => scorer.VersionShown(model, revision.Scores));
        var db = await session.ReadAsync(cancellation);
        var rows = await ReadPeersAsync(db, (short)revision.Year, division, models, cancellation);

        Tally[] scores =
        [
            .. models.Select(model => new Tally(model.Id, firm.For(model).Score, model.SaferDirection, model.Version)),
        ];
        Tally[] ratios =
        [
            .. MainRatios.All.Select(ratio => new Tally(Formulas.Of(ratio), ratio.Read(firm.Figures).Value, 1)),
        ];
        foreach (var group in rows.GroupBy(row => row.ModelSetId))
        {
            var recorded = await modelSets.FindAsync(db, group.Key, cancellation);
            AddScores(scores, models, recorded, group);
        }

        foreach (var row in rows)
            AddRatios(ratios, row);

        var isLargeEnough = rows.Count >= MinGroup;
        return new Peers
        {
            Division = kved!.Division,
            Year = revision.Year,
            GroupSize = rows.Count,
            Scores = isLargeEnough ? Standings(scores) : [],
            Ratios = isLargeEnough ? Standings(ratios) : [],
        };
    }

    /// <summary>Statements are most of a row, so they are read only when some peer must be scored again.</summary>
    private async Task<List<Peer>> ReadPeersAsync(
        ScoringDb db,
        short year,
        short division,
        Model[] models,
        CancellationToken cancellation
    )
    {
        var peers = await PeersOf(db, year, division, withStatements: false).ToListAsync(cancellation);
        foreach (var id in peers.Select(peer => peer.ModelSetId).Distinct())
        {
            var recorded = await modelSets.FindAsync(db, id, cancellation);
            if (models.Any(model => HasOnlyAnotherVersion(recorded, model)))
                return await PeersOf(db, year, division, withStatements: true).ToListAsync(cancellation);
        }

        return peers;
    }

    private static bool HasOnlyAnotherVersion(Model[] recorded, Model model) =>
        !recorded.Contains(model) && recorded.Any(other => other.Id == model.Id);

    private static IQueryable<Peer> PeersOf(ScoringDb db, short year, short division, bool withStatements) =>
        db
            .Evaluations.Where(head => head.Year == year && head.Division == division)
            .Where(head => !db.Enterprises.Any(peer => peer.Edrpou == head.Edrpou && peer.ArchivedAt != null))
            .Join(
                db.Revisions.Where(row => row.Year == year),
                head => new
                {
                    head.Edrpou,
                    head.Year,
                    head.Months,
                    head.Revision,
                },
                row => new
                {
                    row.Edrpou,
                    row.Year,
                    row.Months,
                    row.Revision,
                },
                (head, row) => new Peer(head.Ratios, row.ModelSetId, row.Results, withStatements ? row.Statement : null)
            );

    /// <summary>
    /// Versions are not on one scale, so a peer recorded under another is scored again with the firm's.
    /// </summary>
    private static void AddScores(Tally[] tallies, Model[] wanted, Model[] recorded, IEnumerable<Peer> peers)
    {
        var places = Array.ConvertAll(wanted, model => Array.IndexOf(recorded, model));
        var needsScoring = Array.ConvertAll(wanted, model => HasOnlyAnotherVersion(recorded, model));
        var outcomes = new Outcome[recorded.Length];
        foreach (var peer in peers)
        {
            OutcomeCodec.Decode(peer.Results, outcomes);
            Figures? figures = null;
            for (var i = 0; i < places.Length; i++)
            {
                if (places[i] >= 0)
                {
                    tallies[i].Add((float)outcomes[places[i]].Score);
                }
                else if (needsScoring[i])
                {
                    figures ??= new Figures(StatementCodec.Decode(peer.Statement!, null));
                    tallies[i].Add((float)wanted[i].Score(figures).Score);
                }
            }
        }
    }

    private static void AddRatios(Tally[] tallies, Peer peer)
    {
        var values = MemoryMarshal.Cast<byte, float>(peer.Ratios);
        for (var i = 0; i < Math.Min(values.Length, tallies.Length); i++)
            tallies[i].Add(values[i]);
    }

    private static Standing[] Standings(Tally[] tallies) =>
        [.. tallies.Select(tally => tally.ToStanding()).OfType<Standing>()];

    private sealed record Peer(byte[] Ratios, long ModelSetId, byte[] Results, byte[]? Statement);

    /// <summary>Compares at the precision at which ratios are stored, so that equal values tie.</summary>
    private sealed class Tally(string id, double own, int saferDirection, int? version = null)
    {
        private int _count;
        private double _weaker;

        public void Add(float peer)
        {
            if (float.IsNaN(peer))
                return;
            _count++;
            if (peer == (float)own)
                _weaker += 0.5;
            else if (peer * saferDirection < (float)own * saferDirection)
                _weaker++;
        }

        public Standing? ToStanding()
        {
            if (double.IsNaN(own))
                return null;
            double? percentile = _count < MinGroup ? null : 100 * _weaker / _count;
            return new Standing(id, own, _count, percentile, version);
        }
    }
}
