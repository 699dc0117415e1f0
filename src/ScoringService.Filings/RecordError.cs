using ScoringService.Core.Text;

namespace ScoringService.Filings;

/// <summary>A record that could not be read or stored.</summary>
/// <param name="Position">The file, and the sheet and row where it has them.</param>
/// <param name="File">The file's name, with its path inside any archives.</param>
/// <param name="Row">The row, line or array element, counted from 1.</param>
/// <param name="Edrpou">The enterprise's code, when that much could be read.</param>
/// <param name="Error">The cause.</param>
/// <param name="Code">
/// The kind of failure: `invalidInput`, `unreadableFile`, `missingBalance`, `missingIncome`, `unpairedForm`,
/// `missingEdrpou`, `tooLarge`, `unavailable`, or `notRecorded` in an old import. More may be added.
/// </param>
/// <param name="Year">The statement's year, when that much could be read.</param>
public sealed record RecordError(
    string Position,
    string File,
    int? Row,
    string? Edrpou,
    string Error,
    string Code,
    int? Year
)
{
    public static RecordError From(FilingRecord record, Language language) =>
        new(
            record.Position.In(language),
            record.Position.File,
            record.Position.Row,
            record.Edrpou?.ToString(),
            record.Error!.In(language),
            record.ErrorCode.CamelCase(),
            record.Year
        );
}
