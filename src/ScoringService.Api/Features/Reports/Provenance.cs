using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Reports;

/// <summary>Says which stored revision a report shows.</summary>
internal static class Provenance
{
    public static Message Of(Revision revision)
    {
        var written = Of(revision.Number, revision.CreatedAt, revision.CreatedBy);
        return revision is { IsPast: true, Release: { } release }
            ? Message.Join(written, new Message("report.release", ("release", release)))
            : written;
    }

    /// <summary>A report on a past revision must not be taken for today's.</summary>
    public static IEnumerable<Message> NoticesOf(Revision revision)
    {
        if (!revision.IsPast)
            yield break;
        var written = KyivTime.From(revision.CreatedAt);
        yield return new Message(
            "report.asItWas",
            ("revision", revision.Number),
            ("date", written),
            ("time", KyivTime.Clock(written))
        );
        if (revision.Source == RevisionSource.Withdrawal)
            yield return new Message("report.ofWithdrawal");
        if (!revision.IsReproduced)
            yield return new Message("report.notReproduced");
    }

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
