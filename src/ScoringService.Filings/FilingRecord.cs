using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings;

/// <summary>One thing found in an upload: a statement, a failure, or something passed over on purpose.</summary>
public sealed record FilingRecord(SourcePosition Position)
{
    public static Message Superseded { get; } = new("skip.superseded");

    private static Message NotVerified { get; } = new("signed.notVerified") { Code = "signatureNotVerified" };

    public Statement? Statement { get; init; }

    /// <summary>Notes on how the statement was read, such as columns that were not recognised.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    /// <summary>Every place that the statement was read from, such as the files of its two forms.</summary>
    public IReadOnlyList<SourcePosition> Sources
    {
        get => field ?? [Position];
        init;
    }

    /// <summary>True for a statement from the service's own export, which has inherited all that it should.</summary>
    public bool IsExported { get; init; }

    /// <summary>When it was filed, where the file says so. Of two forms, the later counts.</summary>
    public DateOnly? FiledOn { get; init; }

    public Message? Error { get; init; }

    /// <summary>The kind of its <see cref="Error"/>, when it has one.</summary>
    public ErrorCode ErrorCode { get; init; }

    /// <summary>Set when the failure is of a whole file, or of a limit.</summary>
    public Refusal? Refusal { get; init; }

    /// <summary>The failed record's code, when that much could be read.</summary>
    public Edrpou? Edrpou { get; init; }

    /// <summary>The failed record's year, when that much could be read.</summary>
    public int? Year { get; init; }

    /// <summary>A label rather than a sentence, since it is shown after a count.</summary>
    public Message? SkipReason { get; init; }

    /// <summary>Set while the record awaits the other form of its filing.</summary>
    internal Half? Half { get; init; }

    /// <summary>True for a statement read from lines down the side, and not as one record of a list.</summary>
    internal bool IsFromForms { get; init; }

    /// <summary>The unit of amounts that were not given in thousands.</summary>
    internal Unit? ConvertedFrom { get; init; }

    /// <summary>What to send instead, for when the upload holds nothing but what was skipped.</summary>
    internal Message? Advice { get; init; }

    /// <summary>True for a skipped file that may hold a form all the same, as a scan may.</summary>
    internal bool IsIllegible { get; init; }

    public static FilingRecord Failed(
        SourcePosition position,
        Message error,
        Edrpou? edrpou = null,
        int? year = null
    ) =>
        new(position)
        {
            Error = error,
            ErrorCode = ErrorCode.InvalidInput,
            Edrpou = edrpou,
            Year = year,
        };

    public static FilingRecord Failed(SourcePosition position, InputException fault) =>
        new(position)
        {
            Error = fault.Cause,
            ErrorCode = fault.Code(),
            Refusal = fault.Refusal,
        };

    public static FilingRecord Skipped(SourcePosition position, Message reason) =>
        new(position) { SkipReason = reason };

    /// <summary>The failure of a record whose statement was read.</summary>
    public FilingRecord Fail(ErrorCode code, Message error) =>
        Failed(Position, error, Statement!.Edrpou, Statement.Year) with
        {
            ErrorCode = code,
        };

    /// <summary>Adds what the file's wrapping obliges its statements to say.</summary>
    internal FilingRecord TakenFrom(InputFile file) =>
        file.IsSigned && Statement is not null ? this with { Notes = [.. Notes.Union([NotVerified])] } : this;

    internal static FilingRecord From(
        SourcePosition position,
        Statement? statement,
        StatementDraft draft,
        IReadOnlyList<Message>? notes = null
    ) =>
        statement is not null
            ? new(position)
            {
                Statement = statement,
                Notes = notes ?? [],
                ConvertedFrom = draft.ConvertedFrom,
            }
            : Failed(position, Message.Join(draft.Errors.Select(error => error.Describe())), draft.Edrpou, draft.Year);
}
