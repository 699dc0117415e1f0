using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Values;

/// <summary>Warnings about what a file held that was not used. Each is empty when everything was recognised.</summary>
internal static class Notes
{
    private const int MaxListed = 50;

    public static IReadOnlyList<Message> UnknownColumns(List<string> names) =>
        Unknown(names, list => new Message("reading.unknownColumns", ("names", list)));

    public static IReadOnlyList<Message> UnknownRows(List<string> names) =>
        Unknown(names, list => new Message("reading.unknownRows", ("names", list)));

    public static IReadOnlyList<Message> UnusedSheets(List<string> names) =>
        Unknown(names, list => new Message("reading.unusedSheets", ("names", list)));

    public static IReadOnlyList<Message> UnknownCells(List<string> names) =>
        Unknown(names, list => new Message("reading.unknownCells", ("names", list)));

    public static IReadOnlyList<Message> HiddenRows(List<int> rows) =>
        rows.Count == 0
            ? []
            :
            [
                new Message("workbook.hiddenRows", ("count", rows.Count), ("rows", rows.Take(MaxListed).ToList()))
                {
                    Code = "hiddenRows",
                },
            ];

    public static IEnumerable<Warning> AsWarnings(this IEnumerable<Message> notes, Language language) =>
        notes.Select(note => new Warning { Code = note.Code ?? "unknownColumns", Text = note.In(language) });

    private static IReadOnlyList<Message> Unknown(List<string> names, Func<Message, Message> note)
    {
        if (names.Count == 0)
            return [];
        var list = new Message(
            names.Count > MaxListed ? "reading.someNames" : "reading.allNames",
            ("names", names.Take(MaxListed).ToList())
        );

        // Worded once, since a table's note is repeated for every row.
        return [Message.Verbatim(note(list).ToText())];
    }
}
