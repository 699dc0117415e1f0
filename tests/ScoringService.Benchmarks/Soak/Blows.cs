namespace ScoringService.Benchmarks.Soak;

/// <summary>
/// Kills a replica during its import, and crashes the database during the other's. A blow counts only when that import
/// ends on record as interrupted, with some of its filings stored. One that misses is struck again.
/// </summary>
internal sealed class Blows(PostgresServer postgres, Cluster cluster, SoakClock clock, Imports imports)
{
    private static readonly TimeSpan Outage = TimeSpan.FromSeconds(10);

    private readonly Blow[] _blows =
    [
        new("a replica killed", At: 0.3, Importer: 1, cluster.KillOtherAsync, cluster.StartOtherAsync),
        new("the database crashed", At: 0.55, Importer: 0, postgres.CrashAsync, postgres.StartAsync),
    ];

    private readonly List<string> _landed = [];
    private int _struck;

    public Task RunAsync() => clock.RepeatAsync(TimeSpan.FromMilliseconds(50), async _ =>
        {
            var blow = _blows.ElementAtOrDefault(_landed.Count);
            if (blow is not null && clock.Elapsed > clock.Length * blow.At && imports.BusyOn == blow.Importer)
                await StrikeIfImportingAsync(blow);
        });

    public void Report(Bench bench) =>
        bench.Report(
            $"soak: blows that cut short an import of {Imports.Size:N0}",
            string.Join("; ", _landed),
            $"{_struck} struck",
            Bound.Must("both", _landed.Count == _blows.Length)
        );

    private async Task StrikeIfImportingAsync(Blow blow)
    {
        var import = (await cluster.ReadAsync(0, "v1/imports?limit=1")).Json.List("items").FirstOrDefault();
        if (import.Text("state") != "running" || import.Number("total") == 0)
            return;

        var minute = clock.Elapsed.TotalMinutes;
        _struck++;
        await blow.StrikeAsync();
        await Task.Delay(Outage);
        await blow.MendAsync();
        await Shell.UntilAsync(async () =>
        {
            import = (await cluster.ReadAsync(0, $"v1/imports/{import.Text("id")}")).Json;
            return import.Text("state") != "running";
        });
        if (import.Text("state") == "interrupted" && import.Number("total") < Imports.Size)
            _landed.Add($"{blow.Name} at minute {minute:F1}, with {import.Number("total"):N0} stored");
    }

    /// <param name="Name">For the report.</param>
    /// <param name="At">The share of the run after which it is due.</param>
    /// <param name="Importer">The replica whose import it waits for.</param>
    /// <param name="StrikeAsync">Breaks the thing.</param>
    /// <param name="MendAsync">Starts it again.</param>
    private sealed record Blow(string Name, double At, int Importer, Func<Task> StrikeAsync, Func<Task> MendAsync);
}
