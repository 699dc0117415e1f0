using System.Globalization;

namespace ScoringService.Api.Infrastructure.Rendering;

/// <summary>The present, and times as pages show them, by <see cref="KyivCalendar"/>.</summary>
internal static class KyivTime
{
    public static DateOnly Today(this TimeProvider time) => KyivCalendar.DateAt(time.UtcNow());

    public static DateTime UtcNow(this TimeProvider time) => time.GetUtcNow().UtcDateTime;

    public static DateTime From(DateTime utc) => KyivCalendar.TimeAt(utc);

    public static string Clock(DateTime local) => local.ToString("HH:mm", CultureInfo.InvariantCulture);

    /// <summary>The date and the time.</summary>
    public static string Moment(this Language language, DateTime utc) =>
        language.Say("page.moment", ("date", From(utc)), ("time", Clock(From(utc))));
}
