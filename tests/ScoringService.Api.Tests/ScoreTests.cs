using System.Text;

namespace ScoringService.Api.Tests;

public class ScoreTests(Services services) : IClassFixture<Services>
{
    private readonly HttpClient _client = services.Stateless;

    [Fact]
    public async Task A_statement_gets_a_result_for_each_default_model()
    {
        var evaluation = await _client.Post("v1/scores", SampleStatement).Json();
        Assert.Equal(2025, evaluation.Number("year"));
        Assert.Equal("low", evaluation.Text("summary.risk"));
        Assert.Equal(19, evaluation.List("results").Count);
        var altman = evaluation.Result("altman-private");
        Assert.Equal("scored", altman.Text("status"));
        Assert.Equal("safe", altman.Text("zone"));
        Assert.Equal("low", altman.Text("risk"));
        Assert.Equal("(1195 - 1695) / 1300", altman.Text("explanation.factors.0.formula"));
        Assert.Equal(
            (0.717 * 18020 + 0.847 * 42020 + 3.107 * 13600 + 0.998 * 132000) / 85000 + 0.42 * 52020 / 32980,
            altman.Number("score"),
            tolerance: 1e-12
        );
        Assert.Equal("missingInput", evaluation.Result("altman").Text("reason.code"));
        Assert.Equal("marketValueOfEquity", evaluation.Result("altman").Text("reason.items.0"));
        Assert.Equal(
            evaluation.Result("ukraine-pd").Number("probability"),
            evaluation.Number("summary.bankruptcyProbability")
        );
    }

    [Fact]
    public async Task The_query_chooses_models_prose_and_language()
    {
        var all = await _client.Post("v1/scores?models=all", SampleStatement).Json();
        Assert.Equal(32, all.List("results").Count);
        var two = await _client.Post("v1/scores?models=lis,altman", SampleStatement).Json();
        Assert.Equal(["lis", "altman"], two.List("results").Select(result => result.Text("model")));
        var bare = await _client.Post("v1/scores?explain=false&models=all", Example("failing-firm.json"));
        Assert.DoesNotMatch("\"(text|factors|explanation)\"", bare.Expect(200).Text);

        async Task<string?> Summary(string query, string accepted)
        {
            var body = new StringContent(SampleStatement);
            var answer = await _client.Call(HttpMethod.Post, "v1/scores" + query, body, ("Accept-Language", accepted));
            return answer.Json.Text("summary.text");
        }

        Assert.StartsWith("Голосування опублікованих моделей", await Summary("", "de, uk-UA;q=0.9, en;q=0.8"));
        Assert.StartsWith("The published models vote", await Summary("?lang=en", "uk"));
    }

    [Fact]
    public async Task Without_explanations_the_rating_keeps_all_but_its_prose()
    {
        var full = await _client.Post("v1/scores", Example("failing-firm.json")).Json();
        var bare = await _client.Post("v1/scores?explain=false&models=lis", Example("failing-firm.json")).Json();

        Assert.Equal("negativeEquity", bare.Text("rating.caps.0"));
        foreach (var field in (string[])["status", "grade", "risk", "probability", "typicalProbability"])
            Assert.Equal(full.Text("rating." + field)!, bare.At("rating." + field)!.ToString());
        Assert.Null(bare.At("rating.weaknesses"));
    }

    [Fact]
    public async Task The_latest_version_is_listed_and_the_first_stays_reachable()
    {
        var models = (await _client.Get("v1/models").Json()).List("items");
        var listed = Assert.Single(models, model => model.Text("id") == "ukraine-pd");
        Assert.Equal(3, listed.Number("version"));
        Assert.Equal(5, listed.List("grades").Count);
        Assert.Equal("scorecard", (await _client.Get("v1/models/ukraine-pd?version=1").Json()).Text("kind"));
        var evaluation = await _client.Post("v1/scores?models=ukraine-pd@1", SampleStatement).Json();
        Assert.Equal(1, evaluation.Result("ukraine-pd").Number("version"));
        Assert.Equal(3, evaluation.Number("rating.version"));
    }

    [Fact]
    public async Task Amounts_may_be_strings_and_the_body_may_come_from_Windows()
    {
        var typed = SampleStatement.Replace("7499.5", "\"7 499,5\", \"1166\": null").Replace("101000", "\"(101 000)\"");
        var expected = (await _client.Post("v1/scores", SampleStatement)).Text;
        Assert.Equal(expected, (await _client.Post("v1/scores", typed)).Text);
        byte[] utf16 = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(typed)];
        Assert.Equal(expected, (await _client.Post("v1/scores", utf16)).Text);
    }

    [Theory]
    [InlineData(
        """{"year":2025,"balance":{"end":{"totalAsets":1}}}""",
        "balance.end.totalAsets",
        "nearest valid one is 'totalAssets'"
    )]
    [InlineData("""{"year":2025,"balance":{"end":{"1159":1}}}""", "balance.end.1159", "nearest valid one")]
    [InlineData("""{"year":2025,"balance":{"end":{"1195":1,"1195":null}}}""", "balance.end.1195", "repeated")]
    [InlineData("""{"year":2025,"balance":{"end":{"2000":1}}}""", "balance.end.2000", "belongs in income")]
    [InlineData("""{"year":2025,"balance":{"end":{"1195":"many"}}}""", "balance.end.1195", "'many' is not an amount")]
    [InlineData("""{"year":2025,"balance":{"end":{"1195":"1,234"}}}""", "balance.end.1195", "ambiguous")]
    [InlineData("""{"year":2025,"balance":{"end":{"1195":1e400}}}""", "balance.end.1195", "10^15")]
    [InlineData("""{"year":2025,"balance":{"end":{"1195":[1]}}}""", "balance.end.1195", "number")]
    [InlineData("""{"year":2025,"balance":{"end":{"1195":1""", "balance.end", "cut off")]
    [InlineData("""{"year":2025,"balance":{"end":{}},"incom":{}}""", "incom", "'income'")]
    [InlineData("""{"year":2025,"year":2024,"balance":{"end":{}}}""", "year", "repeated")]
    [InlineData("""{"balance":{"end":{}}}""", "year", "required")]
    [InlineData("""{"year":2025,"balance":{"start":{}}}""", "balance.end", "required")]
    [InlineData("""{"year":2025,"months":0,"balance":{"end":{}}}""", "months", "1 to 15")]
    [InlineData("""{"year":2025,"edrpou":"32673401","balance":{"end":{}}}""", "edrpou", "check digit")]
    [InlineData("""{"year":2025,"name":"a\u0000b","balance":{"end":{}}}""", "name", "control character")]
    [InlineData("""{"year":2025,"name":"\ud800","balance":{"end":{}}}""", "name", "UTF-8")]
    [InlineData(
        """{"year":2025,"balance":{"end":{}},"ratings":{"marketng":"high"}}""",
        "ratings.marketng",
        "'marketing'"
    )]
    [InlineData("""{"year":2025,"balance":{"end":{}},"ratings":{"marketing":"3"}}""", "ratings.marketing", "veryHigh")]
    [InlineData("""{"year":2025,"balance":{"end":{}}} {}""", "$", "malformed")]
    [InlineData("", "$", "empty")]
    public async Task Bad_input_names_the_field_and_the_cause(string body, string field, string cause) =>
        (await _client.Post("v1/scores", body)).IsProblem(400, cause, field);

    [Theory]
    [InlineData("models=altmann", "models", "'altman'")]
    [InlineData("explain=maybe", "explain", "true or false")]
    [InlineData("lang=fr", "lang", "en, uk")]
    public async Task A_bad_query_is_named_too(string query, string field, string cause) =>
        (await _client.Post("v1/scores?" + query, SampleStatement)).IsProblem(400, cause, field);

    [Fact]
    public async Task Every_other_error_is_problem_json()
    {
        var oversized = new string(' ', 1 << 20) + SampleStatement;
        (await _client.Post("v1/scores", oversized)).IsProblem(413, "limit of 1,048,576 bytes");
        (await _client.Get("v1/nothing")).IsProblem(404);
        (await _client.Get("v1/scores")).IsProblem(405);
        (await _client.Get("v1/models/lis?version=2")).IsProblem(404, "no version 2");
        (await _client.Post("v1/scores/batch", [0, 1, 2, 3, 0, 0])).IsProblem(400, "not recognised");
        (await _client.Post("v1/scores/batch?format=csv", "<!DOCTYPE a><DECLAR/>")).IsProblem(400, "DTD");
        var nested = SampleStatement.Utf8().Gzip().Gzip().Gzip().Gzip();
        (await _client.Post("v1/scores/batch", nested)).IsProblem(413, "nested deeper");
        var cutShort = new StringContent(
            "--x\r\nContent-Disposition: form-data; name=files; filename=a\r\n\r\n{",
            System.Net.Http.Headers.MediaTypeHeaderValue.Parse("multipart/form-data; boundary=x")
        );
        (await _client.Call(HttpMethod.Post, "v1/scores/batch", cutShort)).IsProblem(400, "cut short");
    }

    [Fact]
    public async Task Models_and_lines_are_listed()
    {
        var models = await _client.Get("v1/models").Json();
        Assert.Equal(32, models.List("items").Count);
        string[] fields = ["formula", "zones.0.id", "source", "notes.0.uk", "version", "measured.coverage"];
        foreach (var model in models.List("items"))
            Assert.All(fields, field => Assert.NotNull(model.At(field)));

        var twoFactor = await _client.Get("v1/models/two-factor").Json();
        Assert.StartsWith("-0.3877 - 1.0736 × currentAssets / currentLiabilities + ", twoFactor.Text("formula"));

        var lines = await _client.Get("v1/lines").Json();
        var inventories = lines.List("items").Single(line => line.Text("key") == "1100");
        Assert.Equal("Запаси", inventories.Text("name.uk"));
    }
}
