using System.Globalization;
using ScoringService.Core.Text;

namespace ScoringService.Web.Reports;

/// <summary>Says which stored revision a report shows.</summary>
internal static class Provenance
{
    /// <summary>Who writes while the service asks for no key. It names nobody.</summary>
    private const string Anonymous = "local";

    // The zone's present name, its name before 2022, and its name on Windows.
    private static readonly TimeZoneInfo? Kyiv = Find("Europe/Kyiv")
        ?? Find("Europe/Kiev")
        ?? Find("FLE Standard Time");

    public static Message Of(int revision, DateTime writtenUtc, string author)
    {
        var written = TimeZoneInfo.ConvertTimeFromUtc(writtenUtc, Kyiv ?? TimeZoneInfo.Utc);
        var time = written.ToString("HH:mm", CultureInfo.InvariantCulture);
        var when = new Message(
            Kyiv is null ? "report.revisionUtc" : "report.revision",
            ("revision", revision),
            ("date", written),
            ("time", time)
        );
        return author == Anonymous ? when : Message.Join(when, new Message("report.author", ("author", author)));
    }

    private static TimeZoneInfo? Find(string id) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone) ? zone : null;
}
