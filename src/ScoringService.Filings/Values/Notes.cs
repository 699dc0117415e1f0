using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Values;

/// <summary>Warnings about what a file held that was not used.</summary>
internal static class Notes
{
    private const int MostListed = 50;

    public static LocalizedText Columns { get; } = new("columns", "стовпці");

    public static LocalizedText Rows { get; } = new("rows", "рядки");

    public static LocalizedText Cells { get; } = new("cells", "поля");

    /// <summary>Empty when everything was recognised.</summary>
    public static IReadOnlyList<LocalizedText> Unrecognised(LocalizedText what, IReadOnlyCollection<string> names)
    {
        var list =
            string.Join(", ", names.Take(MostListed).Select(Spelling.Quote)) + (names.Count > MostListed ? "…" : ".");
        return names.Count == 0
            ? []
            :
            [
                new LocalizedText(
                    $"These {what.En} were not recognised and not used: {list}",
                    $"Ці {what.Uk} не розпізнано й не враховано: {list}"
                ),
            ];
    }

    public static IEnumerable<Warning> AsWarnings(this IEnumerable<LocalizedText> notes, Language language) =>
        notes.Select(note => new Warning { Code = "unknownColumns", Text = note.In(language) });
}
