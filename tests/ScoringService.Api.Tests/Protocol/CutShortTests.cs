using System.IO.Compression;
using Npgsql;

namespace ScoringService.Api.Tests.Protocol;

/// <summary>A default nginx speaks HTTP/1.0, in which a closed connection passes for an answer's end.</summary>
[Trait("Category", Slow.Process)]
public sealed class CutShortTests(Services services) : IClassFixture<Services>
{
    private const string Export = "v1/evaluations";

    [Theory]
    [InlineData("30")]
    [InlineData("0")]
    public async Task A_whole_answer_comes_through_as_it_is_sent_directly(string holdSeconds)
    {
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        settings["Limits__MaxHoldSeconds"] = holdSeconds;
        await using var service = Service.Listening(settings);
        var key = await FillAsync(service.Client, firms: 100);
        using var nginx = await Nginx.StartAsync($"location / {{ proxy_pass {service.Url}; }}");
        var file = Firms.Many(50).ToNdjson();
        (HttpMethod Method, string Path)[] calls =
        [
            (HttpMethod.Get, Export),
            (HttpMethod.Get, Export + "?format=csv"),
            (HttpMethod.Get, Export + "?year=2001"),
            (HttpMethod.Get, "v1/portfolio"),
            (HttpMethod.Get, "v1/portfolio?format=csv"),
            (HttpMethod.Post, "v1/scores/batch"),
            (HttpMethod.Post, "v1/statements"),
        ];
        foreach (var (method, path) in calls)
        {
            HttpContent? Body() => method == HttpMethod.Post ? new ByteArrayContent(file) : null;
            var direct = (await service.Client.Call(method, path, Body())).Expect(200).Bytes;

            var plain = await nginx.Client.Call(method, path, Body(), key);
            var packed = await nginx.Client.Call(method, path, Body(), key, ("Accept-Encoding", "gzip"));

            Assert.Equal(direct, plain.Expect(200).Bytes);
            Assert.Equal(direct, Unpacked(packed.Expect(200)));
            if (holdSeconds != "0" && path.StartsWith(Export, StringComparison.Ordinal))
                Assert.All([plain, packed], answer => Assert.Null(answer.Response.Headers.TransferEncodingChunked));
        }

        var workbook = await nginx.Client.Call(HttpMethod.Get, Export + "?format=xlsx", null, key);
        Assert.Equal(101, new ClosedXML.Excel.XLWorkbook(new MemoryStream(workbook.Bytes)).Worksheet(1).Rows().Count());
        (await nginx.Client.Call(HttpMethod.Head, Export, null, key)).Expect(200);
    }

    [Theory]
    [InlineData("30", "503", "502")]
    [InlineData("0", "broken", "broken")]
    public async Task An_export_that_loses_its_database_or_its_replica_never_looks_whole(
        string holdSeconds,
        string withoutDatabase,
        string withoutReplica
    )
    {
        var settings = await services.NewDatabaseAsync(Engine.Postgres);
        settings["Limits__MaxHoldSeconds"] = holdSeconds;
        var database = settings["ConnectionStrings__Scoring"];
        await using var service = await ServiceProcess.StartAsync(settings);
        var key = await FillAsync(service.Client, firms: 1100);
        using var nginx = await Nginx.StartAsync($"location / {{ proxy_pass {service.Url}; }}");
        await using var barrier = await StopSecondChunkAsync(database);
        const string Stopped = "FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'";
        Task<long> CountAsync(string what) =>
            PostgresServer.QueryAsync<long>(database, $"SELECT count({what}) {Stopped}");

        async Task<string> CutAsync(string path, string encoding, Func<Task> cut)
        {
            await Shell.UntilAsync(async () => await CountAsync("*") == 0);
            var export = nginx.Client.Call(HttpMethod.Get, path, null, key, ("Accept-Encoding", encoding));
            await Shell.UntilAsync(async () => export.IsCompleted || await CountAsync("*") == 1);
            await cut();
            try
            {
                var answer = await export;
                Assert.False(answer.Response.Headers.Contains("Next-Changed-Since"));
                return $"{answer.Status}";
            }
            catch (HttpRequestException)
            {
                return "broken";
            }
        }

        Task EndConnectionAsync() => CountAsync("pg_terminate_backend(pid)");
        Assert.Equal(withoutDatabase, await CutAsync(Export, "identity", EndConnectionAsync));
        Assert.Equal(withoutDatabase, await CutAsync(Export, "gzip", EndConnectionAsync));
        Assert.Equal(withoutDatabase, await CutAsync(Export + "?format=csv", "identity", EndConnectionAsync));
        Assert.Equal(withoutReplica, await CutAsync(Export, "identity", service.KillAsync));
    }

    /// <summary>Makes a read of the last firm's outcome wait until the returned connection is closed.</summary>
    private static async Task<NpgsqlConnection> StopSecondChunkAsync(string database)
    {
        var barrier = new NpgsqlConnection(database + ";Pooling=false");
        await barrier.OpenAsync();
        await using var command = barrier.CreateCommand();
        command.CommandText = """
            ALTER TABLE outcomes RENAME TO stored_outcomes;
            INSERT INTO stored_outcomes (edrpou, date) SELECT max(edrpou), '2024-01-01' FROM enterprises;
            CREATE FUNCTION slowly(day date) RETURNS date LANGUAGE plpgsql STABLE
                AS 'BEGIN PERFORM pg_advisory_xact_lock_shared(1); RETURN day; END';
            CREATE VIEW outcomes AS SELECT edrpou, slowly(date) AS date FROM stored_outcomes;
            SELECT pg_advisory_lock(1)
            """;
        await command.ExecuteNonQueryAsync();
        return barrier;
    }

    private static async Task<(string, string)> FillAsync(HttpClient client, int firms)
    {
        (await client.Post("v1/imports", Firms.Many(firms).ToNdjson())).Expect(201);
        var made = await client.Post("v1/keys", """{"name":"a","scopes":["score","read","admin"]}""").Json(201);
        client.DefaultRequestHeaders.Add("X-Api-Key", made.Text("key"));
        return ("X-Api-Key", made.Text("key")!);
    }

    private static byte[] Unpacked(Answer answer)
    {
        if (answer.Bytes.Length == 0)
            return [];
        Assert.Equal(["gzip"], answer.Response.Content.Headers.ContentEncoding);
        using var packed = new GZipStream(new MemoryStream(answer.Bytes), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        return bytes.ToArray();
    }
}
