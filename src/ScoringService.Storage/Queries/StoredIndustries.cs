using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Analysis;
using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Filings.Phrases;
using ScoringService.Storage.Databases;

namespace ScoringService.Storage.Queries;

/// <summary>
/// How the ratios are spread among the stored firms of a KVED division and year. A small group is read afresh each
/// time. A large one is sampled and kept for a while, since no one filing moves its quantiles.
/// </summary>
public sealed class StoredIndustries(TimeProvider time)
{
    private const int MaxRead = 2000;
    private const int MinKept = 100;

    private static readonly TimeSpan KeptFor = TimeSpan.FromMinutes(10);

    private readonly ConcurrentDictionary<IndustryGroup, (Industry? Industry, long ReadAt)> _kept = new();

    /// <summary>The peers of the firm's size, or else of any size. Null when even those are too few.</summary>
    internal async Task<Industry?> ForAsync(ScoringDb db, Figures figures, CancellationToken cancellation)
    {
        if (figures.Statement.Kved is not { } kved || !Industry.CanRank(figures))
            return null;
        var group = new IndustryGroup
        {
            Source = IndustrySource.Stored,
            // An interim's own year has no annual filings yet.
            Year = figures.Statement.Year - (figures.Statement.IsInterim ? 1 : 0),
            Division = kved.Division,
        };
        var division = (short)kved.DivisionNumber;
        return await FindAsync(db, group with { Size = Industry.SizeOf(figures) }, division, cancellation)
            ?? await FindAsync(db, group, division, cancellation);
    }

    private async Task<Industry?> FindAsync(
        ScoringDb db,
        IndustryGroup group,
        short division,
        CancellationToken cancellation
    )
    {
        if (_kept.TryGetValue(group, out var kept) && time.GetElapsedTime(kept.ReadAt) < KeptFor)
            return kept.Industry;

        var statements = await SampleAsync(db, group, division, cancellation);
        var industry = Industry.Of(group, statements.Select(bytes => new Figures(StatementCodec.Decode(bytes, null))));
        if (statements.Count >= MinKept)
            _kept[group] = (industry, time.GetTimestamp());
        return industry;
    }

    private static async Task<List<byte[]>> SampleAsync(
        ScoringDb db,
        IndustryGroup group,
        short division,
        CancellationToken cancellation
    )
    {
        var year = (short)group.Year;
        var heads = db.Evaluations.Where(head => head.Year == year && head.Division == division);
        if (group.Size is { } size)
        {
            var (least, limit) = Standings.AssetsOf((int)size, year);
            heads = heads.Where(head => head.Assets >= least && head.Assets < limit);
        }

        // Fingerprints are hashes, so their order draws a fair sample, and the same one on every replica.
        var sample = heads.OrderBy(head => head.UsedFingerprint).ThenBy(head => head.Edrpou).Take(MaxRead);
        return await db.LatestOf(sample)
            .Where(row => !db.Enterprises.Any(firm => firm.Edrpou == row.Edrpou && firm.ArchivedAt != null))
            .Select(row => row.Statement)
            .ToListAsync(cancellation);
    }
}
