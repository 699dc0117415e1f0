using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Filings.Json;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Export;

/// <summary>How an upload was read.</summary>
/// <param name="Items">The statements in it.</param>
/// <param name="Errors">What looked like a filing and could not be read.</param>
/// <param name="Skipped">The files, sheets and rows that were passed over on purpose.</param>
public sealed record UploadReading(
    IReadOnlyList<ReadStatement> Items,
    IReadOnlyList<RecordError> Errors,
    IReadOnlyList<SkippedPart> Skipped
);

/// <summary>One statement of an upload.</summary>
/// <param name="Statement">It in thousands of hryvnias, ready to post to /v1/scores.</param>
/// <param name="Sources">Where it was read from.</param>
/// <param name="Warnings">What was not used, and what is wrong with its figures.</param>
public sealed record ReadStatement(
    StatementDocument Statement,
    IReadOnlyList<SourcePlace> Sources,
    IReadOnlyList<Warning> Warnings
)
{
    internal static ReadStatement From(FilingRecord record, Language language)
    {
        var ofFigures = Core.Explanations.Warnings.For(new Figures(record.Statement!), language);
        return new ReadStatement(
            StatementDocument.From(record.Statement!),
            [
                .. record.Sources.Select(place => new SourcePlace(
                    place.In(language),
                    place.File,
                    place.Sheet,
                    place.Row
                )),
            ],
            [.. record.Notes.AsWarnings(language), .. ofFigures]
        );
    }
}

/// <summary>A place in an upload.</summary>
/// <param name="Position">It in words.</param>
/// <param name="File">The file's name, with its path inside any archives.</param>
/// <param name="Sheet">The sheet, in a workbook.</param>
/// <param name="Row">The row, line or array element, counted from 1; or the year of a column.</param>
public sealed record SourcePlace(string Position, string File, string? Sheet, int? Row);

/// <summary>Something that was passed over.</summary>
/// <param name="Position">The file, and the sheet and row where it has them.</param>
/// <param name="File">The file's name, with its path inside any archives.</param>
/// <param name="Reason">What it was taken for.</param>
public sealed record SkippedPart(string Position, string File, string Reason)
{
    internal static SkippedPart From(FilingRecord record, Language language) =>
        new(record.Position.In(language), record.Position.File, record.SkipReason!.In(language));
}
