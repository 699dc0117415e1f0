using System.Diagnostics;
using System.IO.Compression;
using ScoringService.Core.Statements;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Filings.Readers;

namespace ScoringService.Benchmarks;

/// <summary>The filings, the database server and the table of results that all the benchmarks share.</summary>
internal sealed class Bench : IAsyncDisposable
{
    private const int GeneratedCount = 95_530;

    private readonly Scratch _scratch = new();

    private Bench(PostgresServer postgres, string? dataFolder)
    {
        Postgres = postgres;
        DataFolder = dataFolder;
    }

    public PostgresServer Postgres { get; }

    /// <summary>Null when the filings are generated.</summary>
    public string? DataFolder { get; }

    /// <summary>One year's filings as NDJSON.</summary>
    public string FilingsPath => PathTo("filings.ndjson");

    public int Count { get; private set; }

    /// <summary>The rows that fell through a floor.</summary>
    public int Failures { get; private set; }

    public static async Task<Bench> PrepareAsync()
    {
        var folder = Path.Combine(
            Environment.GetEnvironmentVariable("SCORING_DATA") ?? Repository.PathTo("../shared/data"),
            "ukraine"
        );
        var postgres = await PostgresServer.CreateAsync(ComposeFile.PostgresSettings);
        var bench = new Bench(postgres, Directory.Exists(folder) ? folder : null);
        await using (var file = File.Create(bench.FilingsPath))
        {
            await using Stream source = bench.DataFolder is null
                ? new MemoryStream(Firms.Many(GeneratedCount).ToNdjson())
                : new GZipStream(
                    File.OpenRead(Path.Combine(folder, "filings-2022.ndjson.gz")),
                    CompressionMode.Decompress
                );
            await source.CopyToAsync(file);
        }

        bench.Count = File.ReadLines(bench.FilingsPath).Count();
        Console.WriteLine(
            $"{bench.Count:N0} {(bench.DataFolder is null ? "generated" : "real")} filings, {Environment.ProcessorCount} cores, .NET {Environment.Version}\n"
        );
        Console.WriteLine("| work | measured | baseline | floor | goal | result |\n|---|---|---|---|---|---|");
        return bench;
    }

    public string PathTo(string name) => Path.Combine(_scratch.Folder, name);

    public IEnumerable<Statement> Statements() =>
        FilingReader
            .Read([InputFile.Of(new FileInfo(FilingsPath), "filings")], new ReadOptions())
            .Select(record => record.Statement!);

    /// <summary>
    /// The filings over and over under new codes: rising, as the real file's do, or each pass falling between those of
    /// the last.
    /// </summary>
    public IEnumerable<Statement> Repeated(int count, bool inOrder = false) =>
        Enumerable
            .Repeat(0, count / Count + 1)
            .SelectMany(_ => Statements())
            .Take(count)
            .Select(
                (statement, index) =>
                    statement with
                    {
                        Edrpou = Firms.Code(1 + (inOrder ? index : index % Count * 100 + index / Count)),
                    }
            );

    /// <summary>Gives the path of a new NDJSON file.</summary>
    public string Write(string name, IEnumerable<Statement> statements)
    {
        File.WriteAllLines(PathTo(name), statements.Select(statement => statement.ToJson()));
        return PathTo(name);
    }

    public string WriteRepeated(int count, bool inOrder = false)
    {
        var path = PathTo($"{count}-{inOrder}.ndjson");
        if (File.Exists(path))
            return path;

        // Flushed, so that writing it out does not compete with the run that reads it.
        using var file = new StreamWriter(File.Create(path));
        foreach (var statement in Repeated(count, inOrder))
            file.WriteLine(statement.ToJson());
        file.Flush();
        ((FileStream)file.BaseStream).Flush(flushToDisk: true);
        return path;
    }

    public async Task<(ServiceProcess Service, string Database)> StartAsync()
    {
        var database = await Postgres.NewDatabaseAsync();
        return (await ServiceProcess.StartAsync(ServiceProcess.OnPostgres(database)), database);
    }

    public void Report(string work, string measured, string baseline, params Bound[] bounds)
    {
        var floors = string.Join(", ", bounds.Select(bound => bound.Floor));
        var goals = string.Join(", ", bounds.Select(bound => bound.Goal));
        var fails = !bounds.All(bound => bound.KeepsFloor);
        var passed = bounds.All(bound => bound.MeetsGoal) ? "goal met" : "goal missed";
        Console.WriteLine(
            $"| {work} | {measured} | {baseline} | {floors} | {goals} | {(fails ? "**fails**" : passed)} |"
        );
        Failures += fails ? 1 : 0;
    }

    /// <summary>The medians of two measures taken in turns, so that a slow spell of the machine hits both.</summary>
    public static async Task<(double Ours, double Baseline)> InTurnsAsync(
        int warmUps,
        int turns,
        Func<Task<double>> ours,
        Func<Task<double>> baseline
    )
    {
        List<(double Ours, double Baseline)> taken = [];
        while (taken.Count < warmUps + turns)
            taken.Add((await ours(), await baseline()));
        return (
            Quantile(taken[warmUps..].Select(turn => turn.Ours), 0.5),
            Quantile(taken[warmUps..].Select(turn => turn.Baseline), 0.5)
        );
    }

    public static async Task<double> SecondsAsync(Func<Task> work)
    {
        var started = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(started).TotalSeconds;
    }

    public static async Task<double> MillisecondsAsync(ServiceProcess service, string path) =>
        1000 * await SecondsAsync(async () => (await service.Client.Get(path)).Expect(200));

    /// <summary>Posts with curl, which takes little of the two cores, and throws the answer away.</summary>
    public static Task<double> PostFileAsync(ServiceProcess service, string route, string path) =>
        SecondsAsync(async () =>
            (
                await Shell
                    .Command("curl", ["-sSf", "-o", "/dev/null", "-X", "POST", "-T", path, $"{service.Url}/{route}"])
                    .RunAsync()
            ).OrThrow()
        );

    public static double Quantile(IEnumerable<double> values, double share) =>
        values.Order().ToList() is var sorted ? sorted[(int)(share * (sorted.Count - 1))] : 0;

    public static async Task<double> MedianAsync(int runs, Func<Task<double>> measure)
    {
        List<double> results = [];
        while (results.Count < runs)
            results.Add(await measure());
        return Quantile(results, 0.5);
    }

    public async ValueTask DisposeAsync()
    {
        await Postgres.DisposeAsync();
        _scratch.Dispose();
    }
}
