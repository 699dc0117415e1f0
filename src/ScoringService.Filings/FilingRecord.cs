using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings;

/// <summary>Where a record came from. Rows count from 1; a record that is a whole file has none.</summary>
internal readonly record struct Position(string File, int? Row = null, string Unit = "row", string? Sheet = null)
{
    public override string ToString() =>
        File + (Sheet is null ? "" : $", sheet '{Sheet}'") + (Row is null ? "" : $", {Unit} {Row}");
}

/// <summary>One thing found in an upload: a statement, a failure, or something passed over on purpose.</summary>
internal sealed record FilingRecord(Position Position)
{
    public const string Superseded = "replaced by a later version in the upload";

    public Statement? Statement { get; init; }

    /// <summary>Notes on how the statement was read, such as columns that were not recognised.</summary>
    public IReadOnlyList<LocalizedText> Notes { get; init; } = [];

    public string? Error { get; init; }

    /// <summary>Set when the failure is of a whole file, or of a limit.</summary>
    public Refusal? Refusal { get; init; }

    /// <summary>The failed record's code, when that much could be read.</summary>
    public Edrpou? Edrpou { get; init; }

    public string? SkipReason { get; init; }

    public static FilingRecord From(
        Position position,
        Statement? statement,
        StatementDraft draft,
        IReadOnlyList<LocalizedText>? notes = null
    ) =>
        statement is not null
            ? new(position) { Statement = statement, Notes = notes ?? [] }
            : Failed(position, string.Join(" ", draft.Errors.Select(error => error.Describe())), draft.Edrpou);

    public static FilingRecord Failed(Position position, string error, Edrpou? edrpou = null) =>
        new(position) { Error = error, Edrpou = edrpou };

    public static FilingRecord Failed(Position position, InputException fault) =>
        new(position) { Error = fault.Message, Refusal = fault.Refusal };

    public static FilingRecord Skipped(Position position, string reason) => new(position) { SkipReason = reason };
}
