using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Overrides;

/// <summary>Reads overrides, each with its status today.</summary>
public sealed class OverrideStore(DatabaseSession session, TimeProvider time)
{
    private DateOnly Today => KyivCalendar.DateAt(time.Timestamp());

    /// <summary>Oldest first, from the id after <paramref name="after"/>.</summary>
    public async Task<List<StoredOverride>> ListAsync(
        OverrideFilter filter,
        long? after,
        int count,
        CancellationToken cancellation
    ) => await ListAsync(await session.ReadAsync(cancellation), filter, after, count, Today, cancellation);

    /// <summary>Without names or withdrawals. With no firms named, it is of all.</summary>
    public async IAsyncEnumerable<StoredOverride> InForceAsync(
        DateOnly asOf,
        string[]? only,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var found = Matching(db, new OverrideFilter { Firms = only, InForceOn = asOf }, asOf);
        await foreach (var one in found.AsAsyncEnumerable().WithCancellation(cancellation))
            yield return one.On(asOf);
    }

    internal static async Task<List<StoredOverride>> ListAsync(
        ScoringDb db,
        OverrideFilter filter,
        long? after,
        int count,
        DateOnly today,
        CancellationToken cancellation
    )
    {
        var found = await Matching(db, filter, today)
            .Where(one => after == null || one.Row.Id > after)
            .OrderBy(one => one.Row.Id)
            .Take(count)
            .ToListAsync(cancellation);
        if (found.Count == 0)
            return [];

        var names = await NamesAsync(db, [.. found.Select(one => one.Row.Edrpou).Distinct()], cancellation);
        var withdrawals = await WithdrawalsAsync(db, [.. found.Select(one => one.Row.Id)], cancellation);
        return found.ConvertAll(one =>
            one.On(today) with
            {
                FirmName = names.GetValueOrDefault(one.Row.Edrpou),
                Withdrawals = [.. withdrawals[one.Row.Id]],
            }
        );
    }

    /// <summary>Has an entry for each firm that is stored, or is known from a book alone.</summary>
    internal static async Task<Dictionary<string, string?>> NamesAsync(
        ScoringDb db,
        string[] codes,
        CancellationToken cancellation
    )
    {
        var stored = db.Enterprises.Where(firm => codes.Contains(firm.Edrpou));
        var names = await stored.ToDictionaryAsync(firm => firm.Edrpou, firm => firm.Name, cancellation);
        var unnamed = Array.FindAll(codes, code => names.GetValueOrDefault(code) is null);
        if (unnamed.Length == 0)
            return names;

        var books = await db.Books.Select(book => book.Id).ToArrayAsync(cancellation);
        var listed = db.BookEntries.Where(entry => books.Contains(entry.BookId) && unnamed.Contains(entry.Edrpou));
        foreach (var entry in await listed.ToListAsync(cancellation))
            names[entry.Edrpou] = names.GetValueOrDefault(entry.Edrpou) ?? entry.Name;
        return names;
    }

    private static IQueryable<OverrideState> Matching(ScoringDb db, OverrideFilter filter, DateOnly today)
    {
        var found = db.OverrideStates;
        if (filter.Id is { } id)
            found = found.Where(one => one.Row.Id == id);
        if (filter.Firms is { } firms)
            found = found.Where(one => firms.Contains(one.Row.Edrpou));
        if (filter.Status is { } status)
            found = found.With(status, today);
        if (filter.InForceOn is { } day)
            found = found.InForceOn(day);
        if (!filter.IsWithdrawing)
            return found;

        var decided = db.DecisionsOn(DecisionKind.OverrideWithdrawal);
        var open = db.OverrideWithdrawals.Where(asked => !decided.Any(taken => taken.ItemId == asked.Id));
        return found.With(OverrideStatus.Active, today).Where(one => open.Any(asked => asked.OverrideId == one.Row.Id));
    }

    private static async Task<ILookup<long, OverrideWithdrawal>> WithdrawalsAsync(
        ScoringDb db,
        long[] ids,
        CancellationToken cancellation
    )
    {
        var rows = await db
            .OverrideWithdrawals.Where(row => ids.Contains(row.OverrideId))
            .LeftJoin(
                db.DecisionsOn(DecisionKind.OverrideWithdrawal),
                row => row.Id,
                taken => taken.ItemId,
                (row, taken) => new { row, taken }
            )
            .OrderBy(one => one.row.Id)
            .ToListAsync(cancellation);
        return rows.ToLookup(
            one => one.row.OverrideId,
            one => new OverrideWithdrawal(
                one.row.Id,
                one.row.Reason,
                one.row.CreatedBy,
                one.row.CreatedAt,
                one.taken?.ToDecision()
            )
        );
    }
}
