namespace ScoringService.Filings.Tables;

/// <summary>The lines of delimited text, mended so that a quote that never closes spoils its own row alone.</summary>
internal sealed class CsvLines(TextReader source, char separator, int longestRow)
{
    /// <summary>The cell that is added to the end of such a row.</summary>
    public const string OpenQuote = "#OPEN QUOTE";

    private const int MaxLinesInRow = 200;

    private readonly List<string> _ahead = [];
    private int _linesToPass;
    private string _lastWhole = "";

    public string? ReadLine()
    {
        var line = _ahead.Count > 0 ? _ahead[0] : source.ReadLine();
        if (_ahead.Count > 0)
            _ahead.RemoveAt(0);
        if (line is null || _linesToPass-- > 0)
            return line;

        _linesToPass = 0;
        if (UnclosedQuote(line, 0) is not { } quote)
        {
            _lastWhole = line.Contains(separator, StringComparison.Ordinal) ? line : _lastWhole;
            return line;
        }

        _linesToPass = LinesToEndOfRow(line[quote..]);
        return _linesToPass > 0 ? line : $"{line.Remove(quote, 1)}{separator}{OpenQuote}";
    }

    /// <summary>Where a quoted cell starts that is still open at the end of the line.</summary>
    private int? UnclosedQuote(string line, int from)
    {
        for (var at = line.IndexOf('"', from); at >= 0; at = line.IndexOf('"', at + 1))
        {
            if (at > 0 && line[at - 1] != separator)
                continue;
            var end = ClosingQuote(line, at + 1);
            if (end < 0)
                return at;
            at = end;
        }

        return null;
    }

    private static int ClosingQuote(string line, int from)
    {
        var at = line.IndexOf('"', from);
        while (at >= 0 && at + 1 < line.Length && line[at + 1] == '"')
            at = line.IndexOf('"', at + 2);
        return at;
    }

    /// <summary>Zero unless the cell closes at its end, on a later line, without having swallowed a row.</summary>
    private int LinesToEndOfRow(string opened)
    {
        var separators = opened.AsSpan().Count(separator);
        var length = opened.Length;
        for (var count = 1; count <= MaxLinesInRow && length <= longestRow && Ahead(count) is { } line; count++)
        {
            var end = ClosingQuote(line, 0);
            separators += line.AsSpan(0, end < 0 ? line.Length : end).Count(separator);
            length += line.Length;
            if (end < 0)
                continue;
            var endsCell = line.AsSpan(end + 1).TrimStart(' ') is var rest && (rest.IsEmpty || rest[0] == separator);
            if (!endsCell || (HoldsNumbers(opened) && separators >= _lastWhole.AsSpan().Count(separator)))
                return 0;
            if (UnclosedQuote(line, end + 1) is null)
                return count;
        }

        return 0;
    }

    private bool HoldsNumbers(string text) =>
        text.Split(separator).Skip(1).Any(cell => cell is [>= '0' and <= '9', ..]);

    private string? Ahead(int count)
    {
        if (_ahead.Count < count && source.ReadLine() is { } line)
            _ahead.Add(line);
        return _ahead.Count < count ? null : _ahead[count - 1];
    }
}
