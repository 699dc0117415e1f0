using System.IO.Compression;
using System.Net.Sockets;

namespace ScoringService.Api.Tests.Protocol;

/// <summary>What only Kestrel and a real connection show: HEAD, gzip and slow senders.</summary>
public class WireTests(Services services) : IClassFixture<Services>
{
    [Fact]
    [Trait("Category", Slow.Process)]
    public async Task HEAD_gives_the_status_and_headers_of_GET_on_every_route()
    {
        await using var service = await ServiceProcess.StartAsync(await services.NewDatabaseAsync(Engine.Sqlite));
        var client = service.Client;
        await client.Put("v1/enterprises/12345678/evaluations/2025", SampleStatement);
        var reads = (await OpenApiTests.OperationsAsync(client)).Where(route => route.Method == HttpMethod.Get);
        string[] others =
        [
            "/",
            "/swagger/index.html",
            "/swagger/v1/swagger.json",
            "/v1/portfolio?format=xlsx",
            "/v1/portfolio?format=csv",
        ];
        foreach (var path in reads.Select(route => route.Path).Concat(others))
            Assert.Equal(Headers(await client.Get(path)), Headers(await client.Call(HttpMethod.Head, path)));

        var refused = await client.Post("v1/lines");
        Assert.Equal(["GET", "HEAD"], refused.Expect(405).Response.Content.Headers.Allow);
        (await client.Call(HttpMethod.Head, "v1/rescores")).Expect(405);
        Assert.DoesNotContain("\"@l\":\"Error\"", service.Log);
    }

    [Fact]
    [Trait("Category", Slow.Bulk)]
    public async Task Bodies_and_answers_may_be_gzipped_and_limits_count_the_unpacked_bytes()
    {
        await using var service = await StartAsync(("Limits__MaxUploadBytes", "40000000"));
        var client = service.Client;
        foreach (var route in new[] { "v1/scores", "v1/scores/batch", "v1/scores/batch?format=csv" })
        {
            var plain = await client.Post(route, SampleStatement);
            Assert.Empty(plain.Response.Content.Headers.ContentEncoding);
            var packed = await PostAsync(client, route, Pack(SampleStatement));
            Assert.Equal(plain.Expect(200).Text, Unpack(packed.Expect(200)));
        }

        // Past Kestrel's own limit of 30 MB, which an upload lifts.
        (await PostAsync(client, "v1/scores/batch", Pack(Padded(35_000)))).Expect(200);
        Assert.Contains(
            "40,000,000",
            Unpack((await PostAsync(client, "v1/imports", Pack(Padded(45_000)))).Expect(413))
        );
        (await PostAsync(client, "v1/scores", Pack(Padded(2_000)))).Expect(413);

        foreach (var route in new[] { "v1/scores", "v1/imports" })
        {
            foreach (var damaged in new[] { SampleStatement.Utf8(), Pack(SampleStatement)[..^4] })
                Assert.Contains("Content-Encoding", Unpack((await PostAsync(client, route, damaged)).Expect(400)));
        }
    }

    [Fact]
    [Trait("Category", Slow.Timeout)]
    public async Task A_body_may_pause_for_longer_than_Kestrel_would_wait()
    {
        await using var service = await StartAsync();
        var pause = Task.Delay(TimeSpan.FromSeconds(8));
        var answers = await Task.WhenAll(
            SendSlowlyAsync(service, "imports", pause),
            SendSlowlyAsync(service, "scores", pause)
        );
        Assert.Equal(["HTTP/1.1 201 Created", "HTTP/1.1 200 OK"], answers);
    }

    [Fact]
    [Trait("Category", Slow.Timeout)]
    public async Task An_upload_that_falls_silent_is_a_408()
    {
        await using var service = await StartAsync(("Limits__MaxPauseSeconds", "2"));
        var never = new TaskCompletionSource().Task;
        Assert.Equal("HTTP/1.1 408 Request Timeout", await SendSlowlyAsync(service, "imports", never));
    }

    private static string Headers(Answer answer)
    {
        var headers = answer.Response.Headers;
        var content = answer.Response.Content.Headers;
        var path = answer.Response.RequestMessage!.RequestUri;
        return $"{path} {answer.Status} {content.ContentType} {headers.ETag} {headers.CacheControl} {headers.Vary}";
    }

    private static string Padded(int kilobytes) =>
        Firms.Generate(1).ToJson() + string.Concat(Enumerable.Repeat("\n" + new string(' ', 999), kilobytes));

    private static byte[] Pack(string text)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(text.Utf8());
        return packed.ToArray();
    }

    private static string Unpack(Answer answer)
    {
        using var gzip = new GZipStream(new MemoryStream(answer.Bytes), CompressionMode.Decompress);
        using var unpacked = new MemoryStream();
        gzip.CopyTo(unpacked);
        return (answer with { Bytes = unpacked.ToArray() }).Text;
    }

    private static Task<Answer> PostAsync(HttpClient client, string route, byte[] packed)
    {
        var body = new ByteArrayContent(packed) { Headers = { ContentEncoding = { "gzip" } } };
        return client.Call(HttpMethod.Post, route, body, ("Accept-Encoding", "gzip"));
    }

    /// <summary>Sends ten bytes, and the rest after the pause. Returns the status line.</summary>
    private static async Task<string> SendSlowlyAsync(Service service, string route, Task pause)
    {
        var body = SampleStatement.Utf8();
        using var connection = new TcpClient("127.0.0.1", new Uri(service.Url).Port);
        var stream = connection.GetStream();
        await stream.WriteAsync(
            $"POST /v1/{route} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {body.Length}\r\n\r\n".Utf8()
        );
        await stream.WriteAsync(body.AsMemory(0, 10));
        using var reader = new StreamReader(stream);
        var status = reader.ReadLineAsync();
        if (await Task.WhenAny(pause, status) == pause)
            await stream.WriteAsync(body.AsMemory(10));
        return await status ?? "";
    }

    private async Task<Service> StartAsync(params (string Name, string Value)[] extra)
    {
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        foreach (var (name, value) in extra)
            settings[name] = value;
        return Service.Listening(settings);
    }
}
