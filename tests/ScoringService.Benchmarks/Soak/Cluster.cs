namespace ScoringService.Benchmarks.Soak;

/// <summary>Two replicas on one database, and calls that allow for either being down. Replica 0 is never killed.</summary>
internal sealed class Cluster(string database, string heapPipe, Tally tally) : IAsyncDisposable
{
    public const string KeyHeader = "X-Api-Key";

    private readonly ServiceProcess?[] _replicas = new ServiceProcess?[2];
    private string _analyst = "";

    public string Database => database;

    public ServiceProcess Survivor => _replicas[0]!;

    /// <summary>The pipe on which the survivor tells of its heap.</summary>
    public string HeapPipe => heapPipe;

    /// <summary>Two keys that may decide. Calls are otherwise made with an analyst's key.</summary>
    public string[] Approvers { get; private set; } = [];

    public static async Task<Cluster> StartAsync(Bench bench, Tally tally)
    {
        var cluster = new Cluster(await bench.Postgres.NewDatabaseAsync(), bench.PathTo("heap.pipe"), tally);
        try
        {
            await cluster.StartAsync();
            return cluster;
        }
        catch
        {
            await cluster.DisposeAsync();
            throw;
        }
    }

    public Task KillOtherAsync() => _replicas[1]!.KillAsync();

    public async Task StartOtherAsync()
    {
        var started = await ServiceProcess.StartAsync(Settings());
        started.Client.DefaultRequestHeaders.Add(KeyHeader, _analyst);
        if (Interlocked.Exchange(ref _replicas[1], started) is { } killed)
            await killed.DisposeAsync();
    }

    /// <summary>Null when no answer came. A refusal is an error, unless it is a 503 or the one that is allowed.</summary>
    public async Task<Answer?> TryAsync(int replica, Func<HttpClient, Task<Answer>> call, int? allowed = null)
    {
        try
        {
            var answer = await call(_replicas[replica]!.Client);
            if (answer.Status >= 400 && answer.Status != allowed && !AsksToWait(answer))
                tally.CountError($"{answer.Status} from {answer.Response.RequestMessage?.RequestUri}: {answer.Text}");
            return answer;
        }
        catch (Exception fault)
            when (fault is HttpRequestException or OperationCanceledException or ObjectDisposedException)
        {
            return null;
        }
    }

    /// <summary>Resends to the other replica until one gives an outcome, as a batch job would.</summary>
    public async Task<Answer> InsistAsync(int replica, Func<HttpClient, Task<Answer>> call, int? allowed = null)
    {
        Answer? answer = null;
        for (var tries = 0; tries < 120; tries++, replica = 1 - replica)
        {
            answer = await TryAsync(replica, call, allowed);
            if (answer is not null && !AsksToWait(answer))
                return answer;
            await Task.Delay(500);
        }

        throw new TimeoutException($"Neither replica took the request for a minute: {answer?.Text}");
    }

    public Task<Answer> ReadAsync(int replica, string path) => InsistAsync(replica, client => client.Get(path));

    /// <summary>Insists under one Idempotency-Key, so that the write is made once and its outcome is known.</summary>
    public Task<Answer> WriteOnceAsync(int replica, HttpMethod method, string path, string body, int? allowed = null)
    {
        var key = ("Idempotency-Key", Guid.NewGuid().ToString());
        return InsistAsync(
            replica,
            client => client.Call(method, path, new ByteArrayContent(body.Utf8()), key),
            allowed
        );
    }

    public int IndexOf(HttpClient client) => client == Survivor.Client ? 0 : 1;

    public async ValueTask DisposeAsync()
    {
        foreach (var replica in _replicas.OfType<ServiceProcess>())
            await replica.DisposeAsync();
    }

    private static bool AsksToWait(Answer answer) =>
        answer.Status == 503 || (answer.Status == 409 && answer.Json.Text("code") == "requestInProgress");

    private async Task StartAsync()
    {
        var admin = (await ServiceProcess.RunAsync(Settings(), "keys", "create")).OrThrow().Output.Trim();
        var watched = Settings();
        watched["DOTNET_STARTUP_HOOKS"] = typeof(StartupHook).Assembly.Location;
        watched[StartupHook.PipeVariable] = HeapPipe;
        _replicas[0] = await ServiceProcess.StartAsync(watched);

        async Task<string> MakeKeyAsync(string request)
        {
            var body = new ByteArrayContent(request.Utf8());
            var made = await Survivor.Client.Call(HttpMethod.Post, "v1/keys", body, (KeyHeader, admin));
            return made.Expect(201).Json.Text("key")!;
        }

        _analyst = await MakeKeyAsync("""{"name": "analyst", "scopes": ["score", "read", "write"]}""");
        const string Approver = """{"name": "approver", "scopes": ["read"], "mayApprove": true}""";
        Approvers = [await MakeKeyAsync(Approver), await MakeKeyAsync(Approver)];
        Survivor.Client.DefaultRequestHeaders.Add(KeyHeader, _analyst);
        await StartOtherAsync();
    }

    private Dictionary<string, string> Settings()
    {
        // One key stands for a whole bank here, and the last check reads as fast as it can.
        var settings = ServiceProcess.OnPostgres(database);
        settings["Limits__RequestsPerSecond"] = "10000";
        return settings;
    }
}
