using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

public sealed class EnterpriseStore
{
    private readonly Database _database;
    private readonly TimeProvider _time;

    internal EnterpriseStore(Database database, TimeProvider time)
    {
        _database = database;
        _time = time;
    }

    public async Task<Enterprise?> FindAsync(Edrpou edrpou, CancellationToken cancellation)
    {
        await using var db = _database.Open();
        var code = edrpou.ToString();
        var firms = await db.Enterprises.Where(firm => firm.Edrpou == code).ToListAsync(cancellation);
        var found = await WithStandingsAsync(db, firms, year: null, cancellation);
        return found.SingleOrDefault();
    }

    /// <summary>In the order of their codes, starting after <paramref name="after"/>.</summary>
    public async Task<List<Enterprise>> ListAsync(
        EnterpriseFilter filter,
        string after,
        int count,
        CancellationToken cancellation
    )
    {
        await using var db = _database.Open();
        var firms = Matching(db.Enterprises.Where(firm => firm.Edrpou.CompareTo(after) > 0), filter);
        if (filter.Year is not null || filter.Risk is not null)
        {
            // A firm has one such row at most. An EXISTS would start parallel workers, which outlast the query.
            firms = MatchingHeads(db, filter, after)
                .Join(firms, head => head.Edrpou, firm => firm.Edrpou, (_, firm) => firm);
        }

        var page = await firms.OrderBy(firm => firm.Edrpou).Take(count).ToListAsync(cancellation);
        return await WithStandingsAsync(db, page, (short?)filter.Year, cancellation);
    }

    /// <summary>Creates or replaces the details, and brings an archived enterprise back.</summary>
    public async Task<WriteOutcome> PutAsync(
        Edrpou edrpou,
        string? name,
        Kved? kved,
        Func<int?, bool>? precondition,
        CancellationToken cancellation
    )
    {
        var code = edrpou.ToString();
        var now = _time.Timestamp();
        await using var transaction = await _database.BeginAsync(WriteLock.On(code), cancellation);
        var stored = await FindForUpdateAsync(transaction.Db, code, cancellation);
        if (precondition?.Invoke(stored?.Version) == false)
            return WriteOutcome.PreconditionFailed;

        var firm = stored ?? EnterpriseRow.New(code, now);
        firm.SetDetails(name, kved, now);
        if (stored is null)
            transaction.Db.Add(firm);
        await transaction.CommitAsync(cancellation);
        return stored is null ? WriteOutcome.Created : WriteOutcome.Revised;
    }

    /// <summary>Null when there is no such enterprise.</summary>
    public async Task<WriteOutcome?> ArchiveAsync(
        Edrpou edrpou,
        Func<int?, bool>? precondition,
        CancellationToken cancellation
    )
    {
        var code = edrpou.ToString();
        var now = _time.Timestamp();
        await using var transaction = await _database.BeginAsync(WriteLock.On(code), cancellation);
        var stored = await FindForUpdateAsync(transaction.Db, code, cancellation);
        if (stored is null)
            return null;
        if (precondition?.Invoke(stored.Version) == false)
            return WriteOutcome.PreconditionFailed;
        if (stored.ArchivedAt is not null)
            return WriteOutcome.Unchanged;

        stored.ArchivedAt = now;
        stored.Touch(now);
        await transaction.CommitAsync(cancellation);
        return WriteOutcome.Revised;
    }

    private static Task<EnterpriseRow?> FindForUpdateAsync(ScoringDb db, string code, CancellationToken cancellation) =>
        db.Enterprises.AsTracking().SingleOrDefaultAsync(firm => firm.Edrpou == code, cancellation);

    private static IQueryable<EnterpriseRow> Matching(IQueryable<EnterpriseRow> firms, EnterpriseFilter filter)
    {
        firms = filter.Archived
            ? firms.Where(firm => firm.ArchivedAt != null)
            : firms.Where(firm => firm.ArchivedAt == null);
        if (filter.KvedPrefix is { } kved)
            firms = firms.Where(firm => firm.Kved!.StartsWith(kved));
        if (filter.Text is not { } text)
            return firms;

        var folded = Spelling.Fold(text);
        if (!text.All(char.IsAsciiDigit))
            return firms.Where(firm => firm.SearchName!.Contains(folded));
        var padded = text.PadLeft(8, '0');
        return firms.Where(firm =>
            firm.Edrpou.StartsWith(text) || firm.Edrpou == padded || firm.SearchName!.Contains(folded)
        );
    }

    private static IQueryable<EvaluationRow> MatchingHeads(ScoringDb db, EnterpriseFilter filter, string after)
    {
        // The cursor is repeated here because the planner does not carry it across joins.
        var heads = db.Evaluations.Where(head =>
            head.Edrpou.CompareTo(after) > 0 && (filter.Risk == null || head.Risk == filter.Risk)
        );
        var year = (short?)filter.Year;
        if (year is not null)
            return heads.Where(head => head.Year == year);
        return heads.Where(head =>
            !db.Evaluations.Any(later =>
                later.Edrpou == head.Edrpou && later.Edrpou.CompareTo(after) > 0 && later.Year > head.Year
            )
        );
    }

    private static async Task<List<Enterprise>> WithStandingsAsync(
        ScoringDb db,
        List<EnterpriseRow> firms,
        short? year,
        CancellationToken cancellation
    )
    {
        var codes = firms.Select(firm => firm.Edrpou).ToArray();
        var heads = await db
            .Evaluations.Where(head => codes.Contains(head.Edrpou) && (year == null || head.Year == year))
            .ToListAsync(cancellation);
        var headsByFirm = heads.ToLookup(head => head.Edrpou);
        return firms.ConvertAll(firm => firm.ToEnterprise(headsByFirm[firm.Edrpou].MaxBy(head => head.Year)));
    }
}
