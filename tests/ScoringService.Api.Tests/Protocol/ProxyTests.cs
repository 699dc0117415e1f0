namespace ScoringService.Api.Tests.Protocol;

public class ProxyTests(Services services) : IClassFixture<Services>
{
    private const string AdminKey = """{"name":"admin","scopes":["admin","read","write"]}""";

    [Fact]
    [Trait("Category", Slow.Process)]
    public async Task Behind_nginx_the_open_mode_serves_nobody_and_a_key_does()
    {
        await using var service = await ServiceProcess.StartAsync(await services.NewDatabaseAsync(Engine.Sqlite));
        using var nginx = await Nginx.StartAsync(
            $$"""
            location / { proxy_pass {{service.Url}}; }
            location /marked/ {
              proxy_pass {{service.Url}}/; proxy_http_version 1.1; proxy_set_header X-Real-IP $remote_addr;
            }
            """
        );

        (await nginx.Client.Post("v1/keys", AdminKey)).IsProblem(403, "no proxy");
        (await nginx.Client.Post("marked/v1/keys", AdminKey)).IsProblem(403, "no proxy");
        await Shell.UntilAsync(() => Task.FromResult(service.Log.Contains("A proxy or tunnel can hide itself")));

        var key = (await service.Client.Post("v1/keys", AdminKey).Json(201)).Text("key")!;
        (await nginx.Client.Call(HttpMethod.Get, "v1/enterprises", null, ("X-Api-Key", key))).Expect(200);
    }

    [Theory]
    [InlineData("")]
    [InlineData("/")]
    public async Task Links_keep_the_path_base_whether_or_not_the_proxy_strips_it(string upstreamPath)
    {
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        settings["PathBase"] = "/risk/scoring/";
        await using var service = Service.Listening(settings);
        var key = (await service.Client.Post("v1/keys", AdminKey).Json(201)).Text("key")!;
        using var nginx = await Nginx.StartAsync(
            $"location /risk/scoring/ {{ proxy_pass {service.Url}{upstreamPath}; }}"
        );
        var client = nginx.Client;
        client.DefaultRequestHeaders.Add("X-Api-Key", key);

        var made = await client.Put("risk/scoring/v1/enterprises/12345678", "{}");
        var location = made.Expect(201).Response.Headers.Location!.ToString();
        Assert.Equal("/risk/scoring/v1/enterprises/12345678", location);
        (await client.Get(location)).Expect(200);

        Assert.Equal("/risk/scoring/swagger/index.html", EndOf(await client.Get("risk/scoring/swagger")));
        var document = await client.Get("risk/scoring/swagger/v1/swagger.json").Json();
        Assert.Equal("/risk/scoring", document.Text("servers.0.url"));
        using var direct = new HttpClient();
        Assert.Equal("/risk/scoring/", EndOf(await direct.Get(service.Url + "/risk/scoring")));
        (await client.Get("risk/scoring/app.js")).Expect(200);
    }

    private static string EndOf(Answer redirected) =>
        redirected.Expect(200).Response.RequestMessage!.RequestUri!.AbsolutePath;
}
