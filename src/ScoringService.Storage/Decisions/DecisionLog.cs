using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Text;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Decisions;

/// <summary>Something that awaits a decision, and who proposed it.</summary>
internal sealed record DecisionItem(DecisionKind Kind, long Id, string Edrpou, string Author)
{
    /// <summary>True when its firm is being removed, so that even its author may reject it.</summary>
    public bool IsMoot { get; init; }
}

/// <summary>The one way in which anything is approved or rejected: once, and not by its author.</summary>
internal static class DecisionLog
{
    /// <summary>The transaction must hold the firm's lock. The caller commits, with whatever follows from it.</summary>
    public static async Task<DecisionResult> DecideAsync(
        this WriteTransaction transaction,
        DecisionItem item,
        Verdict verdict,
        CancellationToken cancellation
    )
    {
        var db = transaction.Db;
        if (await db.DecisionsOn(item.Kind).SingleOrDefaultAsync(row => row.ItemId == item.Id, cancellation) is { } old)
        {
            var isSame = (old.DecidedBy, old.Approved, old.Comment) == (verdict.By, verdict.Approved, verdict.Comment);
            return new(isSame ? DecisionOutcome.Repeated : DecisionOutcome.AlreadyDecided, old.ToDecision());
        }

        var identities = await Identities.ReadAsync(db, cancellation);
        var tie = item.IsMoot && !verdict.Approved ? AuthorTie.None : identities.TieOf(verdict.By, item.Author);
        if (tie != AuthorTie.None && !verdict.IsOfOnlyUser)
            return new DecisionResult(DecisionOutcome.OwnProposal, Decision: null, tie);

        var row = new DecisionRow
        {
            Kind = item.Kind,
            ItemId = item.Id,
            Approved = verdict.Approved,
            Comment = verdict.Comment,
            DecidedBy = verdict.By,
            DecidedAt = transaction.Now,
            SelfDecided = tie != AuthorTie.None,
            KeysMadeBy = identities.CommonMakerOf(verdict.By, item.Author),
        };
        db.AddRange(row, EntryOf(item, row));
        await db.SaveChangesAsync(cancellation);
        return new DecisionResult(DecisionOutcome.Taken, row.ToDecision());
    }

    private static AuditRow EntryOf(DecisionItem item, DecisionRow row)
    {
        var isOfOverride = item.Kind is DecisionKind.Override or DecisionKind.OverrideWithdrawal;
        Dictionary<string, object> state = new()
        {
            ["kind"] = item.Kind.CamelCase(),
            ["id"] = item.Id,
            ["author"] = item.Author,
        };
        if (row.Comment is { } comment)
            state["comment"] = comment;
        if (row.SelfDecided)
            state["selfDecided"] = true;
        if (row.KeysMadeBy is { } maker)
            state["keysMadeBy"] = maker;
        return new AuditRow(
            row.DecidedAt,
            row.DecidedBy,
            isOfOverride ? AuditSubject.Override : AuditSubject.Appraisal,
            item.Edrpou,
            row.Approved ? AuditAction.Approved : AuditAction.Rejected
        ).Between(before: null, state);
    }
}
