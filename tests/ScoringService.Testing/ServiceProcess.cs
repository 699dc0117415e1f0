using System.Diagnostics;

namespace ScoringService.Testing;

/// <summary>The service as a real process on loopback, which can be killed and measured.</summary>
public sealed class ServiceProcess : IAsyncDisposable
{
    private readonly Process _process;
    private readonly string _logPath;

    private ServiceProcess(Process process, string logPath, Uri address)
    {
        _process = process;
        _logPath = logPath;
        Client = new HttpClient { BaseAddress = address, Timeout = TimeSpan.FromMinutes(10) };
    }

    public static string Assembly => Repository.Assembly("ScoringService.Api");

    public int Id => _process.Id;

    public HttpClient Client { get; }

    public string Url => Client.BaseAddress!.ToString().TrimEnd('/');

    public string Log => File.ReadAllText(_logPath);

    /// <summary>macOS keeps no peak, so there it is the present size.</summary>
    public double PeakMegabytes => Megabytes(process => Math.Max(process.PeakWorkingSet64, process.WorkingSet64));

    public double ResidentMegabytes => Megabytes(process => process.WorkingSet64);

    public static Dictionary<string, string> OnPostgres(string connectionString) =>
        new() { ["ConnectionStrings__Scoring"] = connectionString };

    public static Dictionary<string, string> OnSqlite(string folder) =>
        new() { ["ConnectionStrings__Scoring"] = "", ["Storage__Directory"] = folder };

    /// <summary>
    /// <paramref name="program"/> replaces the service's assembly and command, for a benchmark's baseline.
    /// <paramref name="launcher"/> is a command that prepares the process and then runs its arguments.
    /// </summary>
    public static async Task<ServiceProcess> StartAsync(
        IReadOnlyDictionary<string, string> settings,
        int? port = null,
        string[]? program = null,
        string[]? launcher = null
    )
    {
        // The log goes straight to a file, so that nothing in this process slows the service down.
        var url = $"http://127.0.0.1:{port ?? Shell.FreePort()}";
        var log = Path.GetTempFileName();
        var process = Process.Start(
            Shell.Command(
                "sh",
                [
                    "-c",
                    "exec \"$@\" >\"$0\" 2>&1",
                    log,
                    .. launcher ?? [],
                    "dotnet",
                    .. program ?? [Assembly],
                    "--urls",
                    url,
                ],
                settings
            )
        )!;
        var service = new ServiceProcess(process, log, new Uri(url));
        await Shell.UntilAsync(async () =>
            process.HasExited
                ? throw new InvalidOperationException(service.Log)
                : await service.AnswersAsync("health/live")
        );
        return service;
    }

    /// <summary>Runs one of the service's commands to its end.</summary>
    public static Task<CommandResult> RunAsync(
        IReadOnlyDictionary<string, string> settings,
        params string[] arguments
    ) => Shell.Command("dotnet", [Assembly, .. arguments], settings).RunAsync();

    public async Task<bool> AnswersAsync(string path)
    {
        try
        {
            using var response = await Client.GetAsync(path);
            return response.IsSuccessStatusCode;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }

    /// <summary>As kill -9 does.</summary>
    public Task KillAsync()
    {
        _process.Kill();
        return _process.WaitForExitAsync();
    }

    /// <summary>Sends SIGTERM, and returns the exit code.</summary>
    public async Task<int> StopAsync()
    {
        await Shell.Command("sh", ["-c", $"kill {_process.Id}"]).RunAsync();
        await _process.WaitForExitAsync();
        return _process.ExitCode;
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        _process.Dispose();
        Client.Dispose();
        File.Delete(_logPath);
    }

    private double Megabytes(Func<Process, long> bytes)
    {
        _process.Refresh();
        return bytes(_process) / (1024.0 * 1024);
    }
}
