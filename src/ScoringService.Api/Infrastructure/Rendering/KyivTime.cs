using System.Globalization;
using ScoringService.Core.Text;

namespace ScoringService.Api.Infrastructure.Rendering;

/// <summary>Pages tell the time in Kyiv, or in UTC on a machine with no time zone data.</summary>
internal static class KyivTime
{
    // The zone's present name, its name before 2022, and its name on Windows.
    private static readonly TimeZoneInfo? Zone = Find("Europe/Kyiv")
        ?? Find("Europe/Kiev")
        ?? Find("FLE Standard Time");

    public static bool IsKnown => Zone is not null;

    public static DateTime From(DateTime utc) => TimeZoneInfo.ConvertTimeFromUtc(utc, Zone ?? TimeZoneInfo.Utc);

    public static string Clock(DateTime local) => local.ToString("HH:mm", CultureInfo.InvariantCulture);

    /// <summary>The date and the time. It names the zone only when that is not Kyiv's.</summary>
    public static string Moment(this Language language, DateTime utc)
    {
        var local = From(utc);
        return language.Say(IsKnown ? "page.moment" : "page.momentUtc", ("date", local), ("time", Clock(local)));
    }

    private static TimeZoneInfo? Find(string id) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone) ? zone : null;
}
