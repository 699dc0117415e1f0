using System.Globalization;
using System.Text;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting;

namespace ScoringService.Api.Infrastructure.Hosting;

/// <summary>
/// Writes log lines to standard output ten times a second. A write and a thread switch for each line cost a sixth of a
/// score, and a reader of the log that stalls must never stall requests: lines are dropped then, and counted.
/// </summary>
internal sealed class BufferedConsoleSink : ILogEventSink, IDisposable
{
    private const int MaxPendingCharacters = 4 << 20;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    [ThreadStatic]
    private static StringWriter? _line;

    private readonly ITextFormatter _formatter;
    private readonly Thread _writer;
    private readonly Lock _gate = new();
    private readonly TaskCompletionSource _closed = new();
    private StringBuilder _pending = new();
    private int _dropped;

    public BufferedConsoleSink(ITextFormatter formatter)
    {
        _formatter = formatter;
        _writer = new Thread(WriteUntilClosed) { IsBackground = true, Name = "Log writer" };
        _writer.Start();
    }

    public void Emit(LogEvent logEvent)
    {
        var line = _line ??= new StringWriter(CultureInfo.InvariantCulture);
        line.GetStringBuilder().Clear();
        _formatter.Format(logEvent, line);
        lock (_gate)
        {
            if (_pending.Length < MaxPendingCharacters)
                _pending.Append(line.GetStringBuilder());
            else
                _dropped++;
        }
    }

    public void Dispose()
    {
        _closed.TrySetResult();
        _writer.Join(TimeSpan.FromSeconds(2));
    }

    private void WriteUntilClosed()
    {
        using var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: 64 * 1024);
        var spare = new StringBuilder();
        var isClosed = false;
        while (!isClosed)
        {
            try
            {
                isClosed = _closed.Task.Wait(Interval);
                (spare, var dropped) = TakePending(spare.Clear());
                Write(output, spare, dropped);
            }
            catch (OutOfMemoryException)
            {
                // A request took the memory and will be refused. A fault on this thread would end the process.
            }
        }
    }

    private (StringBuilder Lines, int Dropped) TakePending(StringBuilder replacement)
    {
        lock (_gate)
        {
            var taken = (_pending, _dropped);
            _pending = replacement;
            _dropped = 0;
            return taken;
        }
    }

    private static void Write(StreamWriter output, StringBuilder lines, int dropped)
    {
        try
        {
            output.Write(lines);
            if (dropped > 0)
            {
                var warning = $"{dropped} log lines were dropped, because standard output was not being read";
                output.WriteLine($$"""{"@l":"Warning","@mt":"{{warning}}"}""");
            }

            output.Flush();
        }
        catch (IOException)
        {
            // A full disk under the log is no reason to stop scoring.
        }
    }
}
