using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace ScoringService.Testing;

public sealed record CommandResult(int ExitCode, string Output, string Error)
{
    public CommandResult OrThrow() =>
        ExitCode == 0 ? this : throw new InvalidOperationException($"Exit code {ExitCode}:\n{Output}\n{Error}");
}

/// <summary>Runs other programs.</summary>
public static class Shell
{
    /// <summary>The headless shell draws no window around a page, which saves a third of the time.</summary>
    public static string? Chromium =>
        Environment.GetEnvironmentVariable("SCORING_TEST_CHROMIUM")
        ?? Find("chromium-headless-shell")
        ?? Find("chromium")
        ?? Find("chromium-browser")
        ?? Find("google-chrome");

    public static ProcessStartInfo Command(
        string program,
        IEnumerable<string> arguments,
        IReadOnlyDictionary<string, string>? environment = null,
        string? folder = null
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder ?? Path.GetTempPath(),
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
            start.Environment[name] = value;
        return start;
    }

    public static async Task<CommandResult> RunAsync(this ProcessStartInfo command)
    {
        using var process = Process.Start(command)!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(10));
        await using var stop = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        return new CommandResult(process.ExitCode, await output, await error);
    }

    public static string? Find(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);

    /// <summary>
    /// A port that nothing listens on. A closed connection is left waiting on it, so for a minute the system gives it
    /// to no other test, while a server that asks for it by number still gets it.
    /// </summary>
    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var address = (IPEndPoint)listener.LocalEndpoint;
        using var client = new TcpClient(AddressFamily.InterNetwork);
        client.Connect(address);
        listener.AcceptSocket().Dispose();
        return address.Port;
    }

    /// <summary>The deadline is a guard against hanging, not a measure of speed.</summary>
    public static async Task UntilAsync(Func<Task<bool>> condition)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        while (!await condition())
            await Task.Delay(50, patience.Token);
    }
}

/// <summary>A temporary folder that goes when it is disposed.</summary>
public sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("scoring-test-").FullName;

    public string Write(string name, byte[] bytes)
    {
        var path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
