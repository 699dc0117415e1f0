using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Imports;

/// <summary>A record that an import revised, skipped or warned of.</summary>
/// <param name="Position">The file, and the sheet and row where it has them.</param>
/// <param name="File">The file's name, with its path inside any archives.</param>
/// <param name="Row">The row, line or array element, counted from 1.</param>
/// <param name="Edrpou">The enterprise's code, when that much was read.</param>
/// <param name="Year">The statement's year, unless it was skipped for its period.</param>
/// <param name="Months">The length of an interim period, in an import that stores them.</param>
/// <param name="Reason">Why it is in this list.</param>
internal sealed record ImportRecordView(
    string Position,
    string File,
    int? Row,
    string? Edrpou,
    int? Year,
    int? Months,
    string Reason
)
{
    public static ImportRecordView From(ImportRecord record, Language language) =>
        new(
            record.Position.In(language),
            record.Position.File,
            record.Position.Row,
            record.Edrpou,
            record.Year,
            record.Months,
            record.Reason?.In(language) ?? language.Say("import.differs", ("period", PeriodOf(record)))
        );

    private static Message PeriodOf(ImportRecord record) => new Period(record.Year!.Value, record.Months ?? 12).InWords;
}
