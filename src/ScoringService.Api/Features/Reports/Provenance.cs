namespace ScoringService.Api.Features.Reports;

/// <summary>Says which stored revision a report shows.</summary>
internal static class Provenance
{
    public static Message Of(int revision, DateTime writtenUtc, string author)
    {
        var written = KyivTime.From(writtenUtc);
        var when = new Message(
            "report.revision",
            ("revision", revision),
            ("date", written),
            ("time", KyivTime.Clock(written))
        );
        return author == Authors.Anonymous
            ? when
            : Message.Join(when, new Message("report.author", ("author", Authors.Describe(author))));
    }
}
