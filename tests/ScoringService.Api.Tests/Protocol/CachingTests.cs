namespace ScoringService.Api.Tests.Protocol;

public class CachingTests(Services services) : IClassFixture<Services>
{
    private const string Firm = "v1/enterprises/12345678";
    private const string Year = Firm + "/evaluations/2025";

    [Fact]
    public async Task An_enterprises_tag_follows_its_rating_while_If_Match_guards_only_its_details()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var client = service.Client;
        await client.Put(Firm, """{"name":"Приклад","kved":"10.71"}""");
        await client.Put(Year, SampleStatement);
        var sound = TagOf(await client.Get(Firm));
        var unchanged = await ReadAsync(client, Firm, $"\"0\", W/{sound}");
        Assert.Equal(sound, TagOf(unchanged.Expect(304)));
        Assert.Empty(unchanged.Bytes);
        Assert.Equal("no-cache, private", unchanged.Response.Headers.CacheControl!.ToString());
        Assert.Contains("Accept-Language", unchanged.Response.Headers.Vary);

        (await client.Put(Year, """{"year":2025,"balance":{"end":{"1165":10,"1420":-90,"1615":100}}}""")).Expect(200);
        var failing = TagOf((await ReadAsync(client, Firm, sound)).Expect(200));
        await client.Post("v1/outcomes", "edrpou,date\n12345678,2026-03-02");
        (await ReadAsync(client, Firm, failing)).Expect(200);

        var renamed = await client.Put(Firm, """{"name":"Нова"}""", ("If-Match", sound));
        (await client.Put(Firm, """{"name":"Стара"}""", ("If-Match", sound))).IsProblem(412);
        var versionAlone = TagOf(renamed.Expect(200)).Split('-')[0] + '"';
        (await client.Put(Firm, """{"name":"Третя"}""", ("If-Match", versionAlone))).Expect(200);
    }

    [Fact]
    public async Task An_evaluation_is_304_only_while_its_answer_is_the_same()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var client = service.Client;
        var tag = TagOf(await client.Put(Year, SampleStatement));
        (await ReadAsync(client, Year, tag)).Expect(304);
        (await ReadAsync(service.ClientWith(("Accept-Language", "uk")), Year, tag)).Expect(200);
        var missing = await ReadAsync(client, Firm + "/evaluations/2020", "*");
        Assert.True(missing.Expect(404).Response.Headers.CacheControl!.NoStore);

        await client.Post("v1/outcomes", "edrpou,date\n12345678,2026-03-02");
        var bankrupt = TagOf((await ReadAsync(client, Year, tag)).Expect(200));
        (await ReadAsync(client, Year, bankrupt)).Expect(304);
        await client.Call(HttpMethod.Delete, "v1/outcomes/12345678");
        (await ReadAsync(client, Year, bankrupt)).Expect(200);

        await using var otherRater = new Service(new(service.Settings) { ["Rating__Model"] = "bank.pd" });
        var stale = await ReadAsync(otherRater.Client, Year, tag);
        Assert.Equal("true", stale.Expect(200).Json.Text("rating.stale"));
        Assert.True(stale.Response.Headers.CacheControl!.NoStore);
    }

    private static string TagOf(Answer answer) => answer.Response.Headers.ETag!.Tag;

    private static Task<Answer> ReadAsync(HttpClient client, string path, string held) =>
        client.Call(HttpMethod.Get, path, null, ("If-None-Match", held));
}
