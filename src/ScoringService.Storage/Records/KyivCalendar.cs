namespace ScoringService.Storage.Records;

/// <summary>The service's one calendar: days and years begin when they do in Kyiv.</summary>
public static class KyivCalendar
{
    // The zone's present name, its name before 2022, and its name on Windows.
    private static readonly TimeZoneInfo Zone = Find("Europe/Kyiv")
        ?? Find("Europe/Kiev")
        ?? Find("FLE Standard Time")
        ?? ByRule();

    public static DateTime TimeAt(DateTime utc) => TimeZoneInfo.ConvertTimeFromUtc(utc, Zone);

    public static DateOnly DateAt(DateTime utc) => DateOnly.FromDateTime(TimeAt(utc));

    /// <summary>The day's last microsecond, in UTC.</summary>
    public static DateTime EndOf(DateOnly day)
    {
        var local = day.ToDateTime(new TimeOnly(23, 59, 59, 999, 999));
        return DateTime.SpecifyKind(local - Zone.GetUtcOffset(local), DateTimeKind.Utc);
    }

    /// <summary>For a machine with no time zone data: summer time from March's last Sunday to October's.</summary>
    public static TimeZoneInfo ByRule()
    {
        static TimeZoneInfo.TransitionTime LastSunday(int month, int hour) =>
            TimeZoneInfo.TransitionTime.CreateFloatingDateRule(
                DateTime.MinValue.AddHours(hour),
                month,
                5,
                DayOfWeek.Sunday
            );

        var summer = TimeZoneInfo.AdjustmentRule.CreateAdjustmentRule(
            DateTime.MinValue,
            DateTime.MaxValue.Date,
            TimeSpan.FromHours(1),
            LastSunday(3, 3),
            LastSunday(10, 4)
        );
        return TimeZoneInfo.CreateCustomTimeZone("Kyiv", TimeSpan.FromHours(2), "Kyiv", "EET", "EEST", [summer]);
    }

    private static TimeZoneInfo? Find(string id) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone) ? zone : null;
}
