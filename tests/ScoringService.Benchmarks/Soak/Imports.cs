using ScoringService.Core.Statements;

namespace ScoringService.Benchmarks.Soak;

/// <summary>Imports five years in turn, each with some half-years, and undoes each before it comes round again.</summary>
internal sealed class Imports(Bench bench, Cluster cluster, SoakClock clock, Ledger ledger)
{
    public const int Size = FullYears + HalfYears;
    public const int FirstYear = 2000;
    public const int Years = 5;

    private const int FullYears = 30_000;
    private const int HalfYears = 3000;

    private readonly string _lines = string.Join('\n', File.ReadLines(bench.FilingsPath).Take(FullYears));
    private readonly List<Statement> _withHalfYears = [.. bench.Statements().Take(HalfYears)];
    private readonly Queue<List<string>> _standing = [];
    private readonly HashSet<string> _seen = [];
    private volatile int _busyOn = -1;

    /// <summary>The replica that is importing or undoing, or -1.</summary>
    public int BusyOn => _busyOn;

    public Task RunAsync() => clock.RepeatAsync(clock.Scaled(15), async round =>
        {
            if (_standing.Count == Years)
                await UndoAsync(round % 2, _standing.Dequeue());
            await ImportAsync(round % 2, FirstYear + round % Years);
        });

    public async Task ReportAsync()
    {
        Task<long> CountAsync(string rows) =>
            PostgresServer.QueryAsync<long>(cluster.Database, $"SELECT count(*) FROM {rows}");

        // A revision that is derived from another period has the source 2.
        var written = await CountAsync($"revisions WHERE year <= {FirstYear + Years} AND source <> 2");
        var standing = await CountAsync($"evaluations WHERE year <= {FirstYear + Years}");
        var (imports, undos) = ((long)ledger.Count(Ledger.Imports), ledger.Count(Ledger.Undos));
        bench.Report(
            "soak: imported and undone filings",
            $"{written:N0} revisions, {standing:N0} standing",
            $"{Size * (imports + undos):N0} sent, {Size * (imports - undos):N0} not undone",
            Bound.Must("each once", written == Size * (imports + undos) && standing == Size * (imports - undos))
        );
    }

    private static string IsUndone(Answer import) =>
        $"{import.Json["undoneAt"] is not null && import.Json["undoUnfinished"] is null}";

    private async Task ImportAsync(int replica, int year)
    {
        byte[] file =
        [
            .. _lines.Replace("\"year\":2022", $"\"year\":{year}", StringComparison.Ordinal).Utf8(),
            (byte)'\n',
            .. _withHalfYears.Select(firm => (firm with { Year = year }).NextInterim(6)).ToNdjson(),
        ];
        var import = await SendAsync(replica, "v1/imports?interims=store", file);
        var path = $"v1/imports/{import.Json.Text("id")}";
        ledger.Add(Ledger.Imports, Reading.Fields(path, import, "state", "total", "created", "revised", "unchanged"));

        // An import that was interrupted and resent has two ids.
        var latest = await cluster.ReadAsync(replica, "v1/imports");
        _standing.Enqueue([.. latest.Json.List("items").Select(item => item.Text("id")!).Where(_seen.Add)]);
    }

    private async Task UndoAsync(int replica, List<string> ids)
    {
        foreach (var id in ids)
            await SendAsync(replica, $"v1/imports/{id}/undo", []);
        ledger.Add(Ledger.Undos, [.. ids.Select(id => new Reading($"v1/imports/{id}", IsUndone, bool.TrueString))]);
    }

    private async Task<Answer> SendAsync(int replica, string path, byte[] body)
    {
        var answer = await cluster.InsistAsync(replica, async client =>
        {
            _busyOn = cluster.IndexOf(client);
            try
            {
                return await client.Post(path, body);
            }
            finally
            {
                _busyOn = -1;
            }
        });
        return answer.Status == 201 ? answer : answer.Expect(200);
    }
}
