using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>What is stored around a standing revision now, which may no longer be what it inherited from.</summary>
/// <param name="YearBefore">The statement that stands for the year before, unless its closing balance is blank.</param>
/// <param name="HasLostKved">Whether the KVED that it inherited went with a withdrawn or undone filing.</param>
internal sealed record Surroundings(Statement? YearBefore, bool HasLostKved)
{
    // Forms round differently, and small restatements are routine.
    private const double ToleratedShareOfAssets = 0.01;
    private const double ToleratedAmount = 2;

    /// <summary>Finds them for each of these revisions that stands.</summary>
    public static async Task<Dictionary<RevisionRow, Surroundings>> OfAsync(
        ScoringDb db,
        List<RevisionRow> rows,
        CancellationToken cancellation
    )
    {
        var codes = rows.Select(row => row.Edrpou).Distinct().ToArray();
        var years = rows.SelectMany(row => new[] { row.Year, (short)(row.Year - 1) }).Distinct().ToArray();
        var heads = db.Evaluations.Where(head => codes.Contains(head.Edrpou) && years.Contains(head.Year));
        var standing = await db.LatestOf(heads)
            .Select(row => new
            {
                row.Edrpou,
                row.Year,
                row.Revision,
                row.Statement,
            })
            .ToDictionaryAsync(row => (row.Edrpou, (int)row.Year), cancellation);
        var lostKveds = await LostKvedsAsync(db, rows, cancellation);

        Dictionary<RevisionRow, Surroundings> found = new(ReferenceEqualityComparer.Instance);
        foreach (
            var row in rows.Where(row => standing.GetValueOrDefault((row.Edrpou, row.Year))?.Revision == row.Revision)
        )
        {
            var bytes = standing.GetValueOrDefault((row.Edrpou, row.Year - 1))?.Statement;
            var before = bytes is null ? null : StatementCodec.Decode(bytes, null);
            found[row] = new Surroundings(before is { End.IsAllZero: false } ? before : null, lostKveds.Contains(row));
        }

        return found;
    }

    /// <summary>What the statement would inherit differently today.</summary>
    public Inherited Outdated(Statement statement, Inherited inherited)
    {
        var isOpeningOutdated = inherited.HasFlag(Inherited.Opening)
            ? !statement.Start!.Equals(YearBefore?.End)
            : !statement.HasOpening && YearBefore is not null;
        var outdated = isOpeningOutdated ? Inherited.Opening : Inherited.Nothing;
        return HasLostKved ? outdated | Inherited.Kved : outdated;
    }

    /// <summary>Compares the opening totals that a statement gives with the stored closing ones.</summary>
    public Warning? Mismatch(Figures figures, Language? prose)
    {
        if (YearBefore is null || !figures.HasOpening)
            return null;
        var before = new Figures(YearBefore);
        var assets = double.MaxNumber(before[Item.TotalAssets], figures.Read(Item.TotalAssets, Basis.Start));
        var tolerance = double.MaxNumber(ToleratedAmount, ToleratedShareOfAssets * assets);
        foreach (var item in (ReadOnlySpan<Item>)[Item.TotalAssets, Item.Equity])
        {
            var opening = figures.Read(item, Basis.Start);
            var closing = before[item];
            if (Math.Abs(opening - closing) > tolerance)
                return Describe(item, opening, closing, prose);
        }

        return null;
    }

    private Warning Describe(Item item, double opening, double closing, Language? prose) =>
        new()
        {
            Code = "openingMismatch",
            Section = "balance.start",
            Difference = Math.Round(opening - closing, 6),
            Text = prose?.Say(
                "revision.openingMismatch",
                ("year", YearBefore!.Year),
                ("item", item.Label()),
                ("opening", opening),
                ("closing", closing)
            ),
        };

    /// <summary>A firm that merely moved to another industry keeps the old one in its earlier years.</summary>
    private static async Task<HashSet<RevisionRow>> LostKvedsAsync(
        ScoringDb db,
        List<RevisionRow> rows,
        CancellationToken cancellation
    )
    {
        var heirs = rows.FindAll(row => row.Inherited.HasFlag(Inherited.Kved));
        if (heirs.Count == 0)
            return [];
        var codes = heirs.Select(row => row.Edrpou).Distinct().ToArray();
        var retractions = await db
            .Revisions.Where(row => codes.Contains(row.Edrpou))
            .Where(row => row.Source == RevisionSource.Withdrawal || row.Source == RevisionSource.Undo)
            .Join(
                db.Enterprises,
                row => row.Edrpou,
                firm => firm.Edrpou,
                (row, firm) =>
                    new
                    {
                        firm.Edrpou,
                        firm.Kved,
                        row.CreatedAt,
                    }
            )
            .ToListAsync(cancellation);
        var byFirm = retractions.ToLookup(retraction => retraction.Edrpou);
        static string? KvedIn(RevisionRow row) => StatementCodec.Decode(row.Statement, null).Kved?.ToString();
        bool IsLost(RevisionRow row) =>
            byFirm[row.Edrpou].Any(later => later.CreatedAt > row.CreatedAt && later.Kved != KvedIn(row));
        return [.. heirs.Where(IsLost)];
    }
}
