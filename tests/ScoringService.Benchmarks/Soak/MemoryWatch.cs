using System.Globalization;

namespace ScoringService.Benchmarks.Soak;

/// <summary>The surviving replica's resident size each second, and its live heap at the end of each five minutes.</summary>
internal sealed class MemoryWatch(Cluster cluster, SoakClock clock, Imports imports)
{
    private const int ReadingsOfHeap = 5;

    private readonly List<(int Period, double Resident, StartupHook.Heap Heap)> _samples = [];
    private readonly List<double> _live = [];

    private TimeSpan Period => clock.Scaled(300);

    public Task RunAsync() =>
        Task.WhenAll(clock.RepeatAsync(TimeSpan.FromSeconds(1), _ => SampleAsync()), WeighHeapAsync());

    public void Report(Bench bench)
    {
        var periods = _samples.GroupBy(sample => sample.Period).ToList();
        var resident = periods.ConvertAll(period => Bench.Quantile(period.Select(sample => sample.Resident), 0.5));
        var outside = periods.Select(period =>
            Bench.Quantile(period.Select(sample => sample.Resident - sample.Heap.Committed), 0.5)
        );
        var compiled = periods.Select(period => $"{period.Last().Heap.CompiledMethods / 1000.0:F1}");
        var each = $"in each {Period.TotalMinutes:0.##} minutes";
        bench.Report(
            $"soak: the surviving replica's resident memory {each}",
            Megabytes(resident),
            $"outside the heap: {Megabytes(outside)}; thousands of methods compiled: {string.Join(", ", compiled)}",
            LevelsOff(resident)
        );
        bench.Report($"soak: its live heap {each}", Megabytes(_live, "F1"), "", LevelsOff(_live));
    }

    private static string Megabytes(IEnumerable<double> sizes, string format = "F0") =>
        string.Join(", ", sizes.Select(size => size.ToString(format, CultureInfo.InvariantCulture))) + " MB";

    private static Bound LevelsOff(List<double> periods) =>
        Bound.Must(
            "the last within 5% of the third",
            periods is [_, _, var third, _, _, .., var last] && last <= 1.05 * third
        );

    private async Task SampleAsync()
    {
        var period = (int)(clock.Elapsed / Period);
        var heap = await StartupHook.AskAsync(cluster.HeapPipe, collect: false);
        if (clock.IsRunning)
            _samples.Add((period, cluster.Survivor.ResidentMegabytes, heap));
    }

    /// <summary>
    /// Collections are forced only here, so that they do not flatter the resident size. The least reading counts,
    /// since each also holds whatever requests are under way.
    /// </summary>
    private async Task WeighHeapAsync()
    {
        for (var due = Period * 0.9; due < clock.Length; due += Period)
        {
            while (clock.Elapsed < due)
                await Task.Delay(500);
            List<double> readings = [];
            for (; readings.Count < ReadingsOfHeap; await Task.Delay(500))
            {
                // An import's chunks would count as live, and the pause would count against the scores beside it.
                if (imports.BusyOn != 0)
                    readings.Add((await StartupHook.AskAsync(cluster.HeapPipe, collect: true)).Live);
            }

            _live.Add(readings.Min());
        }
    }
}
