using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Decisions;
using ScoringService.Storage.Grades;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Overrides;

/// <summary>An override to propose. An unrated firm can be given no better grade than the policy treats it as.</summary>
public sealed record OverrideProposal(string Edrpou, Grade Grade, string Reason, DateOnly Until, Grade BestForUnrated);

/// <summary>Takes an override through its steps, each under the firm's lock and with its audit entry.</summary>
public sealed class OverrideWriter(DatabaseSession session, SharedState state)
{
    /// <summary>
    /// A firm has one pending at a time. Otherwise an approver could end a downgrade alone, by approving an older proposal.
    /// </summary>
    public Task<OverrideResult> ProposeAsync(OverrideProposal asked, string caller, CancellationToken cancellation) =>
        WriteAsync(asked.Edrpou, transaction => ProposeAsync(transaction, asked, caller, cancellation), cancellation);

    /// <summary>Null, as from the next two, when there is no such override. An approval ends the one in force.</summary>
    public Task<OverrideResult?> DecideAsync(long id, Verdict verdict, CancellationToken cancellation) =>
        ChangeAsync(
            id,
            async (transaction, found) =>
            {
                if (found is { Decision: null, Status: not OverrideStatus.Pending })
                    return new OverrideResult(OverrideOutcome.Closed, found);
                if (found.PendingWithdrawal is not null)
                    return new OverrideResult(OverrideOutcome.WithdrawalIsPending, found);

                var earlier = await FindAsync(transaction, found.Edrpou, OverrideStatus.Active, cancellation);
                var item = new DecisionItem(DecisionKind.Override, id, found.Edrpou, found.CreatedBy);
                var result = await transaction.DecideAsync(item, verdict, cancellation);
                if (result.Outcome == DecisionOutcome.Taken && verdict.Approved && earlier is not null)
                    OverrideReview.End(transaction, earlier.Id, found.Edrpou, OverrideEnd.Replaced, verdict.By);
                return Decided(found, result);
            },
            cancellation
        );

    /// <summary>
    /// Ends an upgrade at once, and a proposal if the caller is its author. A downgrade holds until an approver agrees.
    /// </summary>
    public Task<OverrideResult?> WithdrawAsync(long id, string reason, string caller, CancellationToken cancellation) =>
        ChangeAsync(
            id,
            async (transaction, found) =>
            {
                var last = found.Status == OverrideStatus.Withdrawn ? found.Withdrawals[^1] : found.PendingWithdrawal;
                if (last?.CreatedBy == caller && last.Reason == reason)
                    return new OverrideResult(OverrideOutcome.Repeated, found);
                if (found.PendingWithdrawal is not null)
                    return new OverrideResult(OverrideOutcome.WithdrawalIsPending, found);
                if (found.Status is not (OverrideStatus.Pending or OverrideStatus.Active))
                    return new OverrideResult(OverrideOutcome.Closed, found);

                var (db, isPending) = (transaction.Db, found.Status == OverrideStatus.Pending);
                if (
                    isPending
                    && (await Identities.ReadAsync(db, cancellation)).TieOf(caller, found.CreatedBy) == AuthorTie.None
                )
                {
                    return new OverrideResult(OverrideOutcome.NotAuthor, found);
                }

                await AskToWithdrawAsync(transaction, found, reason, caller, cancellation);
                if (isPending || !found.IsDowngrade)
                    OverrideReview.End(transaction, id, found.Edrpou, OverrideEnd.Withdrawn, caller);
                return new OverrideResult(OverrideOutcome.Done, found);
            },
            cancellation
        );

    /// <summary>On the latest request. Whoever asked is its author, whoever proposed the downgrade.</summary>
    public Task<OverrideResult?> DecideWithdrawalAsync(long id, Verdict verdict, CancellationToken cancellation) =>
        ChangeAsync(
            id,
            async (transaction, found) =>
            {
                if (found.Withdrawals is not [.., var asked])
                    return new OverrideResult(OverrideOutcome.NoWithdrawal, found);
                if (asked.Decision is null && found.PendingWithdrawal is null)
                    return new OverrideResult(OverrideOutcome.Closed, found);

                var item = new DecisionItem(DecisionKind.OverrideWithdrawal, asked.Id, found.Edrpou, asked.CreatedBy);
                var result = await transaction.DecideAsync(item, verdict, cancellation);
                if (result.Outcome == DecisionOutcome.Taken && verdict.Approved)
                    OverrideReview.End(transaction, id, found.Edrpou, OverrideEnd.Withdrawn, verdict.By);
                return Decided(found, result);
            },
            cancellation
        );

    /// <summary>Withdraws one whose firm is being removed, with no second person.</summary>
    public Task DismissAsync(long id, string reason, string caller, CancellationToken cancellation) =>
        ChangeAsync(
            id,
            async (transaction, found) =>
            {
                if (found.Status is not (OverrideStatus.Pending or OverrideStatus.Active))
                    return new OverrideResult(OverrideOutcome.Closed, found);
                if (found.PendingWithdrawal is null)
                    await AskToWithdrawAsync(transaction, found, reason, caller, cancellation);
                OverrideReview.End(transaction, id, found.Edrpou, OverrideEnd.Withdrawn, caller);
                return new OverrideResult(OverrideOutcome.Done, found);
            },
            cancellation
        );

    private static async Task AskToWithdrawAsync(
        WriteTransaction transaction,
        StoredOverride found,
        string reason,
        string caller,
        CancellationToken cancellation
    )
    {
        var row = new OverrideWithdrawalRow
        {
            OverrideId = found.Id,
            Reason = reason,
            CreatedBy = caller,
            CreatedAt = transaction.Now,
        };
        transaction.Db.Add(row);
        await transaction.Db.SaveChangesAsync(cancellation);
        Audit(
            transaction,
            found.Edrpou,
            caller,
            new
            {
                kind = DecisionKind.OverrideWithdrawal,
                row.Id,
                row.OverrideId,
                reason,
            }
        );
    }

    private static OverrideResult Decided(StoredOverride found, DecisionResult result) =>
        new(result.Outcome == DecisionOutcome.Taken ? OverrideOutcome.Done : OverrideOutcome.NotDecided, found)
        {
            Decision = result,
        };

    private static void Audit(WriteTransaction transaction, string edrpou, string caller, object proposed)
    {
        var entry = new AuditRow(transaction.Now, caller, AuditSubject.Override, edrpou, AuditAction.Created);
        transaction.Db.Add(entry.Between(before: null, proposed));
    }

    private static Task<StoredOverride?> FindAsync(
        WriteTransaction transaction,
        string edrpou,
        OverrideStatus status,
        CancellationToken cancellation
    ) => FindAsync(transaction, new OverrideFilter { Firms = [edrpou], Status = status }, cancellation);

    private static async Task<StoredOverride?> FindAsync(
        WriteTransaction transaction,
        OverrideFilter filter,
        CancellationToken cancellation
    )
    {
        var today = KyivCalendar.DateAt(transaction.Now);
        return (
            await OverrideStore.ListAsync(transaction.Db, filter, after: null, 1, today, cancellation)
        ).FirstOrDefault();
    }

    private async Task<OverrideResult> ProposeAsync(
        WriteTransaction transaction,
        OverrideProposal asked,
        string caller,
        CancellationToken cancellation
    )
    {
        var (db, code, today) = (transaction.Db, asked.Edrpou, KyivCalendar.DateAt(transaction.Now));
        if ((await OverrideStore.NamesAsync(db, [code], cancellation)).Count == 0)
            return new OverrideResult(OverrideOutcome.UnknownFirm);
        if (await FindAsync(transaction, code, OverrideStatus.Pending, cancellation) is { } pending)
        {
            var isSame =
                (pending.CreatedBy, pending.Grade, pending.Reason, pending.Until)
                == (caller, asked.Grade, asked.Reason, asked.Until);
            return new OverrideResult(isSame ? OverrideOutcome.Repeated : OverrideOutcome.AnotherIsPending, pending);
        }

        var model = (await OverrideReview.ModelGradesAsync(db, [code], today, state.Catalog.Rater, cancellation))[code];
        var best = model.LastGrade > asked.BestForUnrated ? model.LastGrade : asked.BestForUnrated;
        if (model.Grade == asked.Grade)
            return new OverrideResult(OverrideOutcome.SameAsModel);
        if (model.Grade is null && asked.Grade < best)
            return new OverrideResult(OverrideOutcome.NeedsModelGrade) { Best = best };

        var row = new OverrideRow
        {
            Edrpou = code,
            Grade = asked.Grade,
            ModelGrade = model.Grade,
            Reason = asked.Reason,
            Until = asked.Until,
            CreatedBy = caller,
            CreatedAt = transaction.Now,
        };
        db.Add(row);
        if (!await db.OverriddenFirms.AnyAsync(firm => firm.Edrpou == code, cancellation))
            db.Add(new OverriddenFirmRow(code, model.Grade, Grade: null));
        await db.SaveChangesAsync(cancellation);
        db.ChangeTracker.Clear();
        var (grade, modelGrade) = ($"{row.Grade}", model.Grade?.ToString());
        Audit(
            transaction,
            code,
            caller,
            new
            {
                kind = DecisionKind.Override,
                row.Id,
                grade,
                modelGrade,
                row.Reason,
                row.Until,
            }
        );
        return new OverrideResult(OverrideOutcome.Done, new OverrideState { Row = row }.On(today));
    }

    private async Task<OverrideResult?> ChangeAsync(
        long id,
        Func<WriteTransaction, StoredOverride, Task<OverrideResult>> change,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        if (await db.Overrides.SingleOrDefaultAsync(row => row.Id == id, cancellation) is not { } row)
            return null;
        return await WriteAsync(
            row.Edrpou,
            async transaction =>
                await change(
                    transaction,
                    (await FindAsync(transaction, new OverrideFilter { Id = id }, cancellation))!
                ),
            cancellation
        );
    }

    /// <summary>The firm is reviewed first too, since the day may have turned.</summary>
    private async Task<OverrideResult> WriteAsync(
        string edrpou,
        Func<WriteTransaction, Task<OverrideResult>> write,
        CancellationToken cancellation
    )
    {
        var rater = state.Catalog.Rater;
        await using var transaction = await session.BeginWriteAsync(WriteLock.On(edrpou), cancellation);
        await transaction.LogOverridesAsync([edrpou], rater, cancellation);
        var result = await write(transaction);
        if (result.Outcome != OverrideOutcome.Done)
            return result;

        await transaction.Db.SaveChangesAsync(cancellation);
        await transaction.LogOverridesAsync([edrpou], rater, cancellation);
        var written = await FindAsync(transaction, new OverrideFilter { Id = result.Override!.Id }, cancellation);
        await transaction.CommitAsync(cancellation);
        return result with { Override = written };
    }
}
