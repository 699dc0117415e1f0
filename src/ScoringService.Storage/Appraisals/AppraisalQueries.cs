using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Appraisals;

/// <summary>An appraisal's row never changes, so its status is read from its decision and its revisions.</summary>
internal static class AppraisalQueries
{
    public static IQueryable<AppraisalRow> AppraisalsThatAre(this ScoringDb db, AppraisalStatus? status)
    {
        var (all, decisions) = (db.Appraisals, db.DecisionsOn(DecisionKind.Appraisal));
        var approved = all.Where(row => decisions.Any(made => made.ItemId == row.Id && made.Approved));
        var undecided = all.Where(row => !decisions.Any(made => made.ItemId == row.Id));
        return status switch
        {
            null => all,
            AppraisalStatus.Pending => undecided.Where(row => !all.Any(next => next.Replaces == row.Id)),
            AppraisalStatus.Approved => approved.Where(row =>
                !approved.Any(later => later.Origin == (row.Origin ?? row.Id) && later.Id > row.Id)
            ),
            AppraisalStatus.Rejected => all.Where(row =>
                decisions.Any(made => made.ItemId == row.Id && !made.Approved)
            ),
            _ => undecided
                .Where(row => all.Any(next => next.Replaces == row.Id))
                .Concat(
                    approved.Where(row =>
                        approved.Any(later => later.Origin == (row.Origin ?? row.Id) && later.Id > row.Id)
                    )
                ),
        };
    }

    public static IQueryable<AppraisalEntry> EntriesOf(this ScoringDb db, IQueryable<AppraisalRow> rows)
    {
        var decisions = db.DecisionsOn(DecisionKind.Appraisal);
        return from row in rows
            from decision in decisions.Where(made => made.ItemId == row.Id).DefaultIfEmpty()
            select ToEntry(
                row,
                decision,
                db.Appraisals.Where(next => next.Replaces == row.Id).Max(next => (long?)next.Id),
                (
                    from later in db.Appraisals
                    join made in decisions on later.Id equals made.ItemId
                    where later.Origin == (row.Origin ?? row.Id) && later.Id > row.Id && made.Approved
                    select (DateTime?)made.DecidedAt
                ).Min()
            );
    }

    private static AppraisalEntry ToEntry(
        AppraisalRow row,
        DecisionRow? decision,
        long? replacedBy,
        DateTime? supersededAt
    ) =>
        new(row.Id, row.ToFacts(), row.CreatedAt, row.CreatedBy)
        {
            Status = decision switch
            {
                null => replacedBy is null ? AppraisalStatus.Pending : AppraisalStatus.Replaced,
                { Approved: true } => supersededAt is null ? AppraisalStatus.Approved : AppraisalStatus.Replaced,
                _ => AppraisalStatus.Rejected,
            },
            Decision = decision?.ToDecision(),
            ReplacedBy = replacedBy,
            SupersededAt = supersededAt,
        };
}
