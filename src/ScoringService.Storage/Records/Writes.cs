namespace ScoringService.Storage.Records;

public enum WriteOutcome
{
    Created,
    Revised,
    Unchanged,
    PreconditionFailed,

    /// <summary>It would be a correction, and the caller asked for none yet.</summary>
    Withheld,

    /// <summary>What stands was filed later.</summary>
    FiledEarlier,

    /// <summary>It was imported before, and has been corrected since.</summary>
    CorrectedSince,

    /// <summary>Its import is a retry, and the year was changed after the first try.</summary>
    ChangedSinceFirstTry,

    /// <summary>It is the group's, and what stands is the firm's own.</summary>
    OwnKept,

    /// <summary>It is a balance alone, and what stands has its income statement too.</summary>
    IncomeKept,

    /// <summary>It would change a date of a book that is closed.</summary>
    Closed,
}

/// <summary>What became of a filing, and the revision that now stands.</summary>
public readonly record struct WriteResult(WriteOutcome Outcome, int Revision)
{
    /// <summary>For a correction: the fingerprint, as it was sent, of the filing that it replaces.</summary>
    public long? Replaced { get; init; }
}

/// <summary>What wrote a revision: a PUT, an import, a rescore, a withdrawal or the undoing of an import.</summary>
public enum RevisionSource : short
{
    Put = 0,
    Import = 1,
    Rescore = 2,

    /// <summary>The year was taken away. The revision repeats what stood until then.</summary>
    Withdrawal = 3,

    /// <summary>An import was undone, and what stood before it was put back.</summary>
    Undo = 4,
}

/// <summary>What a rescore did.</summary>
/// <param name="Total">The evaluations looked at.</param>
/// <param name="Revised">Those that got a new revision.</param>
/// <param name="Unchanged">Those that were up to date.</param>
public sealed record RescoreResult(int Total, int Revised, int Unchanged);
