using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;
using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>
/// A child process that takes the words out of PDFs. A file that crashes it, or runs it out of time or memory, costs
/// the service nothing more than a new one. It is kept for the next file, and ends when the service does.
/// </summary>
internal sealed class TextProcess : IDisposable
{
    private const int MaxAtOnce = 2;
    private const int HeapBytes = 192 << 20;

    // SIGKILL, which the system sends when the machine or the container is out of memory. A crash ends otherwise.
    private const int Killed = 128 + 9;

    // PdfPig keeps every name that it has seen.
    private const int MaxFiles = 2000;

    // The process watches its own processor time. This is for one that is stuck and uses none.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private static readonly SemaphoreSlim Turns = new(MaxAtOnce);
    private static readonly ConcurrentStack<TextProcess> Idle = new();

    private readonly Process _process = Process.Start(Command())!;
    private readonly BinaryWriter _requests;
    private readonly BinaryReader _replies;
    private int _files;

    private TextProcess()
    {
        _requests = new BinaryWriter(_process.StandardInput.BaseStream);
        _replies = new BinaryReader(new BufferedStream(_process.StandardOutput.BaseStream));
        _process.BeginErrorReadLine();
    }

    /// <summary>The pages are whole only when the ending is <see cref="Reply.Done"/>.</summary>
    public static (Reply Ending, List<PageText> Pages) Read(Request request, CancellationToken cancellation)
    {
        Turns.Wait(cancellation);
        TextProcess? process = null;
        try
        {
            process = Take();
            List<PageText> pages = [];
            var ending = process.Exchange(request, pages, cancellation);
            cancellation.ThrowIfCancellationRequested();
            if (ending != Reply.TooMuchContent && ++process._files < MaxFiles)
            {
                Idle.Push(process);
                process = null;
            }

            return (ending, pages);
        }
        finally
        {
            process?.Dispose();
            Turns.Release();
        }
    }

    public void Dispose()
    {
        Stop();
        _replies.Dispose();
        _requests.Dispose();
        _process.Dispose();
    }

    private static TextProcess Take()
    {
        while (Idle.TryPop(out var idle))
        {
            if (!idle._process.HasExited)
                return idle;
            idle.Dispose();
        }

        return new TextProcess();
    }

    private static ProcessStartInfo Command()
    {
        // The runtime lives in shared/Microsoft.NETCore.App/VERSION, under the folder of the dotnet command.
        var dotnet = Path.GetFullPath("../../../dotnet", RuntimeEnvironment.GetRuntimeDirectory());
        var command = new ProcessStartInfo(dotnet, ["exec", typeof(Wire).Assembly.Location])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };

        // The service's settings hold keys and passwords, which a parser of strangers' files has no use for.
        foreach (var name in command.Environment.Keys.Where(name => !IsNeeded(name)).ToList())
            command.Environment.Remove(name);
        command.Environment["DOTNET_GCHeapHardLimit"] = $"{HeapBytes:X}";
        command.Environment["DOTNET_EnableDiagnostics"] = "0";
        return command;
    }

    private static bool IsNeeded(string variable) =>
        variable.ToUpperInvariant() is "HOME" or "SYSTEMROOT" or "WINDIR" or "LD_LIBRARY_PATH" or "DOTNET_ROLL_FORWARD";

    private Reply Exchange(Request request, List<PageText> pages, CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(Patience + TimeSpan.FromSeconds(request.MaxSeconds));
        using var stop = patience.Token.Register(_process.Kill);
        try
        {
            _requests.Write(request);
            _requests.Flush();
            Reply reply;
            while ((reply = (Reply)_replies.ReadByte()) == Reply.Page)
                pages.Add(_replies.ReadPage());
            return reply;
        }
        catch (IOException)
        {
            _process.WaitForExit();
            var isSlow = patience.IsCancellationRequested || _process.ExitCode == (int)Reply.TooSlow;
            if (!isSlow && _process.ExitCode == Killed)
                throw new InsufficientMemoryException("The system killed the process that reads PDFs.");
            return isSlow ? Reply.TooSlow : Reply.Damaged;
        }
    }

    private void Stop()
    {
        _process.Kill();
        _process.WaitForExit();
    }
}
