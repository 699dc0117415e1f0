namespace ScoringService.Benchmarks.Soak;

/// <summary>
/// Half an hour of every kind of work on two replicas, with one replica killed and the database crashed on the way.
/// All that was acknowledged is then read back.
/// </summary>
internal static class SoakTest
{
    public static async Task RunAsync(Bench bench)
    {
        var tally = new Tally();
        await using var cluster = await Cluster.StartAsync(bench, tally);
        var ledger = new Ledger(cluster);
        var clock = new SoakClock(tally);
        var corrections = new Corrections(cluster, clock, ledger);
        var imports = new Imports(bench, cluster, clock, ledger);
        var months = new MonthEnds(cluster, clock, ledger);
        var decisions = new Decisions(cluster, clock, ledger);
        var readers = new Readers(bench, cluster, clock, tally, imports);
        var blows = new Blows(bench.Postgres, cluster, clock, imports);
        var memory = new MemoryWatch(cluster, clock, imports);

        await corrections.StoreFirmsAsync();
        clock.Start();
        await Task.WhenAll(
            corrections.RunAsync(),
            imports.RunAsync(),
            months.RunAsync(),
            decisions.RunAsync(),
            readers.RunAsync(),
            blows.RunAsync(),
            memory.RunAsync()
        );

        blows.Report(bench);
        await ledger.ReportAsync(bench);
        await imports.ReportAsync();
        await corrections.ReportAsync(bench);
        readers.Report();
        tally.Report(bench);
        memory.Report(bench);
    }
}
