using System.Globalization;

namespace ScoringService.Api.Infrastructure.Rendering;

/// <summary>The service's one calendar: days and years begin when they do in Kyiv.</summary>
internal static class KyivTime
{
    // The zone's present name, its name before 2022, and its name on Windows.
    private static readonly TimeZoneInfo Zone = Find("Europe/Kyiv")
        ?? Find("Europe/Kiev")
        ?? Find("FLE Standard Time")
        ?? ByRule();

    public static DateOnly Today(this TimeProvider time) => DateOnly.FromDateTime(From(time.UtcNow()));

    public static DateTime UtcNow(this TimeProvider time) => time.GetUtcNow().UtcDateTime;

    public static DateTime From(DateTime utc) => TimeZoneInfo.ConvertTimeFromUtc(utc, Zone);

    public static string Clock(DateTime local) => local.ToString("HH:mm", CultureInfo.InvariantCulture);

    /// <summary>The date and the time.</summary>
    public static string Moment(this Language language, DateTime utc) =>
        language.Say("page.moment", ("date", From(utc)), ("time", Clock(From(utc))));

    /// <summary>For a machine with no time zone data: summer time from March's last Sunday to October's.</summary>
    internal static TimeZoneInfo ByRule()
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
