namespace ScoringService.Api.Features.Overrides;

internal static class OverrideWords
{
    public static Message Summary(StoredOverride one)
    {
        var (grade, from, until) = ($"{one.Grade}", $"{one.ModelGrade}", one.Until);
        if (one.ModelGrade is null)
            return new Message("override.unratedSummary", ("grade", grade), ("date", until));
        return one.IsDowngrade
            ? new Message("override.downgradeSummary", ("from", from), ("grade", grade), ("date", until))
            : new Message("override.upgradeSummary", ("from", from), ("grade", grade), ("date", until));
    }

    /// <summary>Null while it is pending or in force, and when it was rejected.</summary>
    public static Message? Ending(StoredOverride one)
    {
        var date = one.EndedAt is { } end ? KyivCalendar.DateAt(end) : one.Until;
        return one.Status switch
        {
            OverrideStatus.Expired => new Message("override.expired", ("date", date)),
            OverrideStatus.Withdrawn => new Message("override.withdrawn", ("date", date)),
            OverrideStatus.Replaced => new Message("override.replaced", ("date", date)),
            OverrideStatus.Lapsed => new Message("override.lapsed", ("date", date)),
            _ => null,
        };
    }
}
