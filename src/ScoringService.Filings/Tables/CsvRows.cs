using System.Text;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using Sylvan.Data.Csv;

namespace ScoringService.Filings.Tables;

/// <summary>Reads delimited text in whatever encoding and with whatever separator it was saved.</summary>
internal sealed class CsvRows : IGrid
{
    private const int SampleLines = 60;

    // Commas come last, because they also turn up as decimal marks.
    private static readonly char[] Separators = ['\t', ';', '|', ','];

    private readonly InputFile _file;
    private readonly int _longestRow;
    private readonly Encoding _encoding;

    public CsvRows(InputFile file, ReadLimits limits)
    {
        _file = file;
        _longestRow = limits.MaxStatementBytes;
        _encoding = TextEncoding.Detect(file, limits.MaxStatementBytes);
        Separator = FindSeparator(_encoding.GetString(file.Head).TrimStart('\uFEFF'));
    }

    public char Separator { get; }

    char? IGrid.Separator => Separator;

    public IEnumerable<Row> Read()
    {
        using var text = new StreamReader(_file.Open(), _encoding, detectEncodingFromByteOrderMarks: true);

        // Lax, since names such as ТОВ "Фірма "Ромашка" are often written without any escaping.
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = Separator,
            CsvStyle = CsvStyle.Lax,

            // By default a row that starts with #, as #N/A does, would vanish as a comment.
            Comment = '\0',
            MaxBufferSize = _longestRow,
        };
        var lines = new CsvLines(text, Separator, _longestRow);
        using var csv = Guarded(() => CsvDataReader.Create(new EveryLineReader(lines), options), 1);
        Func<bool> next = csv.Read;
        for (var number = 1; Guarded(next, number); number++)
        {
            var cells = new Cell[csv.RowFieldCount];
            for (var i = 0; i < cells.Length; i++)
                cells[i] = new Cell(Unpadded(csv.GetFieldSpan(i)));
            if (!Array.TrueForAll(cells, cell => cell.IsEmpty))
                yield return new Row(null, number, cells);
        }
    }

    /// <summary>A space after the separator hides a field's quotes from the parser.</summary>
    private static string Unpadded(ReadOnlySpan<char> field) =>
        field is [' ', ..] && field.Trim() is ['"', .. var quoted, '"']
            ? quoted.Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
            : field.Trim().Trim("\uFEFF\u200B\x1A").ToString();

    private T Guarded<T>(Func<T> read, int row)
    {
        try
        {
            return read();
        }
        catch (CsvRecordTooLargeException)
        {
            throw new InputException(
                new Message("table.rowTooLong", ("row", row), ("limit", _longestRow)),
                Refusal.TooLarge
            );
        }
        catch (CsvFormatException fault)
        {
            throw new InputException(new Message("table.damaged", ("row", row), ("cause", fault.Message)));
        }
    }

    /// <summary>
    /// The separator that splits the most lines into the same number of fields, unless a "sep=" line names it.
    /// </summary>
    private static char FindSeparator(string head)
    {
        if (
            head.TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var named, ..]
            && Separators.Contains(named)
        )
        {
            return named;
        }

        var unquoted = string.Concat(head.Split('"').Where((_, index) => index % 2 == 0));
        var lines = new[] { unquoted, head }
            .SelectMany(text => text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Take(SampleLines))
            .ToList();
        int Agreement(char separator) =>
            lines
                .Select(line => line.AsSpan().Count(separator))
                .Where(count => count > 0)
                .CountBy(count => count)
                .Select(group => group.Value)
                .DefaultIfEmpty()
                .Max();
        int Reach(char separator) => lines.Count(line => line.Contains(separator, StringComparison.Ordinal));

        // A tab or semicolon on most lines is the separator even when rows differ in length.
        return Separators
            .SkipLast(1)
            .Where(separator => Reach(separator) * 2 > lines.Count)
            .DefaultIfEmpty(Separators.MaxBy(Agreement))
            .MaxBy(Reach);
    }
}
