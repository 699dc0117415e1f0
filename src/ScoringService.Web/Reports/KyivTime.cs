namespace ScoringService.Web.Reports;

/// <summary>The time by which reports are dated: Kyiv's, or UTC on a machine with no time zone data.</summary>
internal static class KyivTime
{
    // The zone's present name, its name before 2022, and its name on Windows.
    private static readonly TimeZoneInfo? Zone = Find("Europe/Kyiv")
        ?? Find("Europe/Kiev")
        ?? Find("FLE Standard Time");

    public static bool IsKnown => Zone is not null;

    public static DateTime Of(DateTime utc) => TimeZoneInfo.ConvertTimeFromUtc(utc, Zone ?? TimeZoneInfo.Utc);

    private static TimeZoneInfo? Find(string id) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone) ? zone : null;
}
