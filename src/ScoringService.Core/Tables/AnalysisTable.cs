using ScoringService.Core.Explanations;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tables;

/// <summary>
/// The columns of a plain table that a batch and the export share. Each adds its own after them. Threads can share one.
/// </summary>
internal abstract class AnalysisTable
{
    private static readonly string[] Identity = ["heading.edrpou", "heading.name", "heading.year", "heading.months"];

    private int Width => field == 0 ? field = Headings(readableIn: null).Length : field;

    /// <summary>For people, in a language, or else for programs.</summary>
    public string[] Headings(Language? readableIn) =>
        [.. Named(Identity, readableIn), .. OwnHeadings(readableIn), .. Named(["heading.warnings"], readableIn)];

    /// <summary>Writes one period's rows, and leaves the last for the caller to end.</summary>
    /// <param name="scores">The period.</param>
    /// <param name="name">The firm's name.</param>
    /// <param name="notes">Warnings beside those of the figures.</param>
    /// <param name="cells">Where they go.</param>
    /// <param name="addCells">Adds the caller's columns to a row.</param>
    public void Write(Scores scores, string? name, IEnumerable<Warning> notes, ICellWriter cells, Action addCells)
    {
        var statement = scores.Figures.Statement;
        var codes = Warnings.For(scores.Figures, prose: null).Concat(notes).Select(warning => warning.Code);
        var warnings = string.Join(' ', codes.Distinct());
        foreach (var (row, writeOwn) in Rows(scores).Index())
        {
            if (row > 0)
                cells.NextRow();
            WriteIdentity(statement.Edrpou, name, statement.Year, statement.Months, cells);
            writeOwn(cells);
            cells.Text(warnings);
            addCells();
        }
    }

    /// <summary>For a record that failed, or a year that was withdrawn.</summary>
    public void WriteEmpty(Edrpou? edrpou, string? name, int? year, int? months, ICellWriter cells)
    {
        WriteIdentity(edrpou, name, year, months, cells);
        cells.Blanks(Width - Identity.Length);
    }

    /// <summary>For programs, a column is named by the last part of its key in the catalogue.</summary>
    protected static IEnumerable<string> Named(string[] keys, Language? readableIn) =>
        keys.Select(key => readableIn?.Say(key) ?? key.Split('.')[^1]);

    protected static string Flag(bool isSet) => isSet ? "true" : "false";

    protected abstract IEnumerable<string> OwnHeadings(Language? readableIn);

    /// <summary>For each of a period's rows, what writes the cells under <see cref="OwnHeadings"/>.</summary>
    protected abstract IEnumerable<Action<ICellWriter>> Rows(Scores scores);

    private static void WriteIdentity(Edrpou? edrpou, string? name, int? year, int? months, ICellWriter cells)
    {
        cells.Code(edrpou?.ToString());
        cells.Text(name);
        cells.Number(year);
        cells.Number(months);
    }
}
