using System.Collections.Concurrent;

namespace ScoringService.Benchmarks.Soak;

/// <summary>What the service has acknowledged, as the addresses that must show it at the end.</summary>
internal sealed class Ledger(Cluster cluster)
{
    public const string Years = "years";
    public const string Quarters = "quarters";
    public const string Withdrawals = "withdrawals";
    public const string Imports = "imports";
    public const string Undos = "undos";
    public const string Snapshots = "snapshots";
    public const string Overrides = "overrides";
    public const string Appraisals = "appraisals";
    public const string Closes = "closed months";
    public const string OverrideDecisions = "decided overrides";
    public const string AppraisalDecisions = "decided appraisals";

    private const int MaxShown = 20;

    private static readonly string[] Writes =
    [
        Years,
        Quarters,
        Withdrawals,
        Imports,
        Undos,
        Snapshots,
        Overrides,
        Appraisals,
    ];
    private static readonly string[] Frozen = [Closes, OverrideDecisions, AppraisalDecisions];

    private readonly ConcurrentQueue<Entry> _entries = [];
    private int _shown;

    /// <summary>Notes one write, which stands as long as each of its readings does.</summary>
    public void Add(string kind, params Reading[] readings) => _entries.Enqueue(new Entry(kind, readings));

    public int Count(string kind) => _entries.Count(entry => entry.Kind == kind);

    public async Task ReportAsync(Bench bench)
    {
        await ReportAsync(bench, "acknowledged writes", Writes, "lost", replicas: [0]);
        await ReportAsync(bench, "closed months and decisions, on both replicas", Frozen, "changed", replicas: [0, 1]);
    }

    private async Task ReportAsync(Bench bench, string work, string[] kinds, string fault, int[] replicas)
    {
        var faults = 0;
        await Parallel.ForEachAsync(_entries.Where(entry => kinds.Contains(entry.Kind)), async (entry, _) =>
        {
            if (!await StandsAsync(entry, replicas))
                Interlocked.Increment(ref faults);
        });

        bench.Report(
            $"soak: {work}",
            $"{faults} {fault} of " + string.Join(", ", kinds.Select(kind => $"{Count(kind):N0} {kind}")),
            "",
            Bound.Must($"none {fault}", faults == 0),
            Bound.Must("some of each", kinds.All(kind => Count(kind) > 0))
        );
    }

    private async Task<bool> StandsAsync(Entry entry, int[] replicas)
    {
        foreach (var reading in entry.Readings)
        {
            foreach (var replica in replicas)
            {
                var answer = await cluster.TryAsync(replica, client => client.Get(reading.Path));
                if (answer?.Status == 200 && reading.Matches(answer))
                    continue;
                if (Interlocked.Increment(ref _shown) <= MaxShown)
                    Console.Error.WriteLine($"Not as acknowledged, among {entry.Kind} on {replica}: {reading.Path}");
                return false;
            }
        }

        return true;
    }

    private sealed record Entry(string Kind, Reading[] Readings);
}
