using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

internal sealed record EnterpriseFilter(string? Text, string? KvedPrefix, int? Year, Risk? Risk, bool Archived);

/// <summary>An enterprise with its evaluation for the year asked about, or else its latest.</summary>
internal sealed record EnterpriseEntry(EnterpriseRow Firm, EvaluationRow? Evaluation);

internal sealed class EnterpriseStore(Database database, TimeProvider time)
{
    public async Task<EnterpriseEntry?> FindAsync(Edrpou edrpou, CancellationToken cancellation)
    {
        await using var db = database.Open();
        var code = edrpou.ToString();
        return (
            await WithEvaluationsAsync(
                db,
                await db.Enterprises.Where(firm => firm.Edrpou == code).ToListAsync(cancellation),
                year: null,
                cancellation
            )
        ).SingleOrDefault();
    }

    /// <summary>In the order of their codes, starting after <paramref name="after"/>.</summary>
    public async Task<List<EnterpriseEntry>> ListAsync(
        EnterpriseFilter filter,
        string after,
        int count,
        CancellationToken cancellation
    )
    {
        await using var db = database.Open();
        var firms = db.Enterprises.Where(firm => firm.Edrpou.CompareTo(after) > 0);
        firms = filter.Archived
            ? firms.Where(firm => firm.ArchivedAt != null)
            : firms.Where(firm => firm.ArchivedAt == null);
        if (filter.KvedPrefix is { } kved)
            firms = firms.Where(firm => firm.Kved!.StartsWith(kved));
        if (filter.Text is { } text && Spelling.Fold(text) is var folded)
        {
            var padded = text.PadLeft(8, '0');
            firms = text.All(char.IsAsciiDigit)
                ? firms.Where(firm =>
                    firm.Edrpou.StartsWith(text) || firm.Edrpou == padded || firm.SearchName!.Contains(folded)
                )
                : firms.Where(firm => firm.SearchName!.Contains(folded));
        }

        var year = (short?)filter.Year;
        if (year is not null || filter.Risk is not null)
        {
            // The cursor is repeated here because the planner does not carry it across joins.
            var heads = db.Evaluations.Where(head =>
                head.Edrpou.CompareTo(after) > 0 && (filter.Risk == null || head.Risk == filter.Risk)
            );
            heads = year is null
                ? heads.Where(head =>
                    !db.Evaluations.Any(later =>
                        later.Edrpou == head.Edrpou && later.Edrpou.CompareTo(after) > 0 && later.Year > head.Year
                    )
                )
                : heads.Where(head => head.Year == year);

            // A firm has one such row at most. As an EXISTS, this starts parallel workers, which take longer than the query.
            firms = heads.Join(firms, head => head.Edrpou, firm => firm.Edrpou, (_, firm) => firm);
        }

        return await WithEvaluationsAsync(
            db,
            await firms.OrderBy(firm => firm.Edrpou).Take(count).ToListAsync(cancellation),
            year,
            cancellation
        );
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
        var (code, now) = (edrpou.ToString(), time.Timestamp());
        await using var transaction = await database.BeginAsync(WriteLock.On(code), cancellation);
        var stored = await transaction
            .Db.Enterprises.AsTracking()
            .SingleOrDefaultAsync(firm => firm.Edrpou == code, cancellation);
        if (precondition?.Invoke(stored?.Version) == false)
            return WriteOutcome.PreconditionFailed;
        (
            stored
            ?? transaction
                .Db.Add(
                    new EnterpriseRow
                    {
                        Edrpou = code,
                        CreatedAt = now,
                        UpdatedAt = now,
                    }
                )
                .Entity
        ).SetDetails(name, kved, now);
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
        var (code, now) = (edrpou.ToString(), time.Timestamp());
        await using var transaction = await database.BeginAsync(WriteLock.On(code), cancellation);
        if (
            await transaction
                .Db.Enterprises.AsTracking()
                .SingleOrDefaultAsync(firm => firm.Edrpou == code, cancellation)
            is not { } stored
        )
        {
            return null;
        }

        if (precondition?.Invoke(stored.Version) == false)
            return WriteOutcome.PreconditionFailed;
        if (stored.ArchivedAt is not null)
            return WriteOutcome.Unchanged;
        stored.ArchivedAt = now;
        stored.Touch(now);
        await transaction.CommitAsync(cancellation);
        return WriteOutcome.Revised;
    }

    private static async Task<List<EnterpriseEntry>> WithEvaluationsAsync(
        ScoringDb db,
        List<EnterpriseRow> firms,
        short? year,
        CancellationToken cancellation
    )
    {
        var codes = firms.Select(firm => firm.Edrpou).ToArray();
        var heads = (
            await db
                .Evaluations.Where(head => codes.Contains(head.Edrpou) && (year == null || head.Year == year))
                .ToListAsync(cancellation)
        ).ToLookup(head => head.Edrpou);
        return firms.ConvertAll(firm => new EnterpriseEntry(firm, heads[firm.Edrpou].MaxBy(head => head.Year)));
    }
}
