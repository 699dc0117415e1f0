using ScoringService.Filings;
using ScoringService.Filings.Drafts;
using ScoringService.Filings.Input;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>What an upload held, sorted against a draft. It keeps only the first few of each kind.</summary>
internal sealed class UploadContents
{
    public const int MaxOffered = 30;

    private const int MaxListed = 10;

    private readonly List<FilingRecord> _fitting = [];
    private readonly List<FilingRecord> _foreign = [];
    private readonly List<Message> _failures = [];
    private readonly List<Message> _skipped = [];
    private int _failedCount;
    private int _skippedCount;

    /// <summary>The latest period of the first firm that fits the draft.</summary>
    public FilingRecord? Best { get; private set; }

    public int StatementCount { get; private set; }

    /// <summary>The best, or else the first that was read.</summary>
    public FilingRecord? First => Best ?? _foreign.FirstOrDefault();

    /// <summary>The other statements, with those that fit the draft first.</summary>
    public IEnumerable<FilingRecord> Rest => _fitting.Concat(_foreign).Where(record => !ReferenceEquals(record, First));

    /// <summary>True when the other statements are all earlier periods of the first one's firm.</summary>
    public bool IsOneHistory =>
        First is { } first
        && Rest.Select(FormReading.IdentityOf).All(other => other.Precedes(FormReading.IdentityOf(first)));

    public IEnumerable<Message> Failures => WithCount(_failures, _failedCount);

    public IEnumerable<Message> Skipped => WithCount(_skipped, _skippedCount);

    /// <summary>An upload that is refused as a whole gives a contents of that one failure.</summary>
    public static UploadContents Of(IEnumerable<FilingRecord> records, FilingIdentity draft)
    {
        var contents = new UploadContents();
        try
        {
            foreach (var record in records)
                contents.Add(record.OnForm(), draft);
            return contents;
        }
        catch (InputException refusal)
        {
            return Refused(refusal.Cause);
        }
    }

    public static UploadContents Refused(Message cause) => new() { _failures = { cause.OnForm() } };

    private static List<Message> WithCount(List<Message> listed, int count) =>
        count > listed.Count ? [.. listed, new Message("assessment.more", ("count", count - listed.Count))] : listed;

    private void Add(FilingRecord record, FilingIdentity draft)
    {
        if (record.Statement is not null)
        {
            AddStatement(record, draft);
        }
        else if (record.SkipReason is { } reason)
        {
            var place = record.Position.ToMessage();
            if (++_skippedCount <= MaxListed)
                _skipped.Add(new Message("assessment.skipped", ("place", place), ("kind", reason)));
        }
        else if (++_failedCount <= MaxListed)
        {
            _failures.Add(record.Position.Describe(record.Error!));
        }
    }

    private void AddStatement(FilingRecord record, FilingIdentity draft)
    {
        StatementCount++;
        var identity = FormReading.IdentityOf(record);
        var fits = identity.Against(draft) is null;
        var alike = fits ? _fitting : _foreign;
        if (alike.Count <= MaxOffered)
            alike.Add(record);
        if (fits && (Best is null || Follows(identity, FormReading.IdentityOf(Best))))
            Best = record;
    }

    private static bool Follows(FilingIdentity next, FilingIdentity best) =>
        !next.IsOfOtherFirm(best) && (next.Year, next.Months).CompareTo((best.Year, best.Months)) >= 0;
}
