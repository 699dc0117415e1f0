using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

/// <summary>An override with its decision and its end, from which its status follows.</summary>
internal sealed class OverrideState
{
    public required OverrideRow Row { get; init; }

    public DecisionRow? Decision { get; init; }

    public OverrideEndRow? End { get; init; }

    public StoredOverride On(DateOnly today) =>
        new(Row.Id, Row.Edrpou, Row.Grade, Row.ModelGrade, Row.Reason, Row.Until, Row.CreatedBy, Row.CreatedAt)
        {
            Decision = Decision?.ToDecision(),
            EndedAt = End?.At,
            Status = End?.Cause switch
            {
                OverrideEnd.Withdrawn => OverrideStatus.Withdrawn,
                OverrideEnd.Replaced => OverrideStatus.Replaced,
                OverrideEnd.Lapsed => OverrideStatus.Lapsed,
                _ when Decision is { Approved: false } => OverrideStatus.Rejected,
                _ when Row.Until < today => OverrideStatus.Expired,
                _ => Decision is null ? OverrideStatus.Pending : OverrideStatus.Active,
            },
        };
}

/// <summary>The same statuses, for the database to filter by.</summary>
internal static class OverrideStates
{
    /// <summary>Pending or active.</summary>
    public static IQueryable<OverrideState> LiveOn(this IQueryable<OverrideState> all, DateOnly today) =>
        all.NotEnded().Where(one => one.Row.Until >= today);

    public static IQueryable<OverrideState> With(
        this IQueryable<OverrideState> all,
        OverrideStatus status,
        DateOnly today
    ) =>
        status switch
        {
            OverrideStatus.Pending => all.LiveOn(today).Where(one => one.Decision == null),
            OverrideStatus.Active => all.LiveOn(today).Where(one => one.Decision != null),
            OverrideStatus.Rejected => all.Where(one => one.Decision != null && !one.Decision.Approved),
            OverrideStatus.Expired => all.NotEnded().Where(one => one.Row.Until < today),
            OverrideStatus.Withdrawn => all.Where(one => one.End!.Cause == OverrideEnd.Withdrawn),
            OverrideStatus.Replaced => all.Where(one => one.End!.Cause == OverrideEnd.Replaced),
            _ => all.Where(one => one.End!.Cause == OverrideEnd.Lapsed),
        };

    /// <summary>At the day's end. A firm has one at most, since an approval ends the one before.</summary>
    public static IQueryable<OverrideState> InForceOn(this IQueryable<OverrideState> all, DateOnly day)
    {
        var end = KyivCalendar.EndOf(day);
        return all.Where(one => one.Decision!.Approved && one.Decision.DecidedAt <= end)
            .Where(one => one.Row.Until >= day && (one.End == null || one.End.At > end));
    }

    private static IQueryable<OverrideState> NotEnded(this IQueryable<OverrideState> all) =>
        all.Where(one => one.End == null && (one.Decision == null || one.Decision.Approved));
}
