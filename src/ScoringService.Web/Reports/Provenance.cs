using System.Globalization;
using ScoringService.Core.Text;

namespace ScoringService.Web.Reports;

/// <summary>Says which stored revision a report shows.</summary>
internal static class Provenance
{
    /// <summary>Who writes while the service asks for no key. It names nobody.</summary>
    private const string Anonymous = "local";

    public static Message Of(int revision, DateTime writtenUtc, string author)
    {
        var written = KyivTime.Of(writtenUtc);
        var time = written.ToString("HH:mm", CultureInfo.InvariantCulture);
        var when = new Message(
            KyivTime.IsKnown ? "report.revision" : "report.revisionUtc",
            ("revision", revision),
            ("date", written),
            ("time", time)
        );
        return author == Anonymous ? when : Message.Join(when, new Message("report.author", ("author", author)));
    }
}
