using ScoringService.Core.Text;

namespace ScoringService.Filings.Pairing;

/// <summary>What an upload held that could not be read, and so may be the form that another lacks.</summary>
internal sealed class UnreadForms
{
    private const int MaxKept = 100;
    private const int MaxNamed = 3;

    private readonly List<FilingRecord> _records = [];

    /// <summary>True when a whole file was refused, or was a scan.</summary>
    public bool HasFile { get; private set; }

    public void Notice(FilingRecord record)
    {
        var isFile = record.Refusal is not null || record.IsIllegible;
        HasFile |= isFile;

        // A failed form that gives its firm and year finds its pair as a sound one does.
        var isStray = record is { Error: not null, Half: { } half } && (record.Edrpou is null || half.Year is null);
        if ((isFile || isStray || record.Advice is not null) && _records.Count < MaxKept)
            _records.Add(record);
    }

    /// <summary>Names the files that may hold a lone form's pair, with the fault of each. Null when none may.</summary>
    public Message? Explain(FilingRecord form)
    {
        var half = form.Half!;
        bool MayBePair(FilingRecord other) =>
            other.Half is not { } its
            || (
                its.IsIncome != half.IsIncome
                && (its.Year ?? half.Year) == half.Year
                && (other.Edrpou is null || (form.Statement!.Edrpou ?? other.Edrpou) == other.Edrpou)
            );

        // A form that failed is likelier than a file that was refused, and that than one which seemed to hold no form.
        var suspects = _records
            .Where(MayBePair)
            .GroupBy(other => (IsVague: other.Half is null, IsLegible: other is { Error: null, IsIllegible: false }))
            .MinBy(likely => likely.Key);
        if (suspects is null)
            return null;
        var causes = suspects.DistinctBy(other => other.Position).Take(MaxNamed).Select(other => Cause(half, other));
        return Message.Join(causes);
    }

    private static Message Cause(Half half, FilingRecord unread)
    {
        var place = unread.Position.ToMessage();
        var cause = unread.Error ?? unread.Advice ?? unread.SkipReason;
        return half.IsIncome
            ? new Message("pair.unreadBalanceFile", ("place", place), ("cause", cause))
            : new Message("pair.unreadFile", ("place", place), ("cause", cause));
    }
}
