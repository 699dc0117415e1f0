namespace ScoringService.Filings.Tables;

/// <summary>
/// Ends every line with a line feed, and puts a space on empty ones. The CSV parser passes over empty lines
/// without counting them, and an error must name the row that a spreadsheet shows.
/// </summary>
internal sealed class EveryLineReader(CsvLines source) : TextReader
{
    private string _line = "";
    private int _position = 1;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        var written = 0;
        while (written < buffer.Length)
        {
            if (_position > _line.Length)
            {
                if (source.ReadLine() is not { } next)
                    break;
                _line = next.Length == 0 ? " " : next;
                _position = 0;
            }

            var part =
                _position == _line.Length
                    ? "\n"
                    : _line.AsSpan(_position, Math.Min(_line.Length - _position, buffer.Length - written));
            part.CopyTo(buffer[written..]);
            written += part.Length;
            _position += part.Length;
        }

        return written;
    }
}
