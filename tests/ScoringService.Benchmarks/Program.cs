// Run through ./bench.sh. docs/performance.md says what each row measures.
using ScoringService.Benchmarks;
using ScoringService.Benchmarks.Soak;

if (args is ["bare", var size, .. var hostArguments])
{
    return await BareEndpoint.RunAsync(
        int.Parse(size, System.Globalization.CultureInfo.InvariantCulture),
        hostArguments
    );
}

Dictionary<string, Func<Bench, Task>> parts = new()
{
    ["engine"] = ScoringBenchmarks.EngineAsync,
    ["single"] = ScoringBenchmarks.SingleAsync,
    ["batch"] = BatchBenchmark.RunAsync,
    ["import"] = ImportBenchmarks.YearAsync,
    ["correct"] = ImportBenchmarks.CorrectionAsync,
    ["interims"] = ImportBenchmarks.InterimsAsync,
    ["million"] = ImportBenchmarks.MillionAsync,
    ["export"] = ExportBenchmark.RunAsync,
    ["xml"] = XmlBenchmark.RunAsync,
    ["list"] = ListBenchmark.RunAsync,
    ["snapshot"] = SnapshotBenchmark.RunAsync,
    ["analysis"] = AnalysisBenchmark.RunAsync,
    ["appraisal"] = AppraisalBenchmark.RunAsync,
    ["workspace"] = WorkspaceBenchmark.RunAsync,
    ["risk"] = RiskBenchmark.RunAsync,
    ["soak"] = SoakTest.RunAsync,
};
if (args.Except(parts.Keys).Any())
{
    Console.Error.WriteLine($"Usage: ./bench.sh [{string.Join(' ', parts.Keys)}]. The default is all but soak.");
    return 2;
}

await using var bench = await Bench.PrepareAsync();
foreach (var part in args.Length > 0 ? args : [.. parts.Keys.SkipLast(1)])
    await parts[part](bench);
return bench.Failures == 0 ? 0 : 1;
