namespace ScoringService.Api.Tests;

public class LanguageTests(Services services) : IClassFixture<Services>
{
    [Theory]
    [InlineData("?lang=uk", null, "uk")]
    [InlineData("?lang=UK", "en", "uk")]
    [InlineData("", "uk-UA,uk;q=0.9,en;q=0.8", "uk")]
    [InlineData("", "de, en;q=0.5, uk;q=0.7", "uk")]
    [InlineData("?lang=de", "uk", "uk")]
    [InlineData("?lang=en", "uk", "en")]
    [InlineData("", "uk;q=0", "en")]
    [InlineData("", ";;;", "en")]
    [InlineData("", null, "en")]
    public async Task An_unknown_route_is_answered_by_lang_and_then_by_Accept_Language(
        string query,
        string? accepted,
        string language
    )
    {
        var answer = await Send(HttpMethod.Get, "v1/nothing" + query, accepted);

        answer.IsProblem(404, language == "uk" ? "Маршруту GET /v1/nothing не існує" : "There is no route");
        Assert.Equal(language == "uk" ? "Не знайдено" : "Not Found", answer.Json.Text("title"));
        Assert.Equal([language], answer.Response.Content.Headers.ContentLanguage);
    }

    [Theory]
    [InlineData("?lang=uk", null)]
    [InlineData("", "uk-UA")]
    public async Task A_typo_in_a_statement_is_answered_in_Ukrainian(string query, string? accepted)
    {
        const string Statement = """{"year":2025,"balance":{"end":{"totalAsets":1}}}""";

        var answer = await Send(HttpMethod.Post, "v1/scores" + query, accepted, Statement);

        answer.IsProblem(400, "Найближчий правильний варіант — «totalAssets».", "balance.end.totalAsets");
        Assert.DoesNotMatch("[A-Za-z]+ [A-Za-z]+", answer.Json.Text("detail"));
    }

    [Fact]
    public async Task A_refused_caller_is_answered_in_Ukrainian()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var first = await service.Client.Post("v1/keys", """{"name":"admin","scopes":["admin"]}""").Json(201);
        var admin = service.ClientWith(("X-Api-Key", first.Text("key")!));
        var made = await admin.Post("v1/keys", """{"name":"analyst","scopes":["read"]}""").Json(201);
        var analyst = service.ClientWith(("X-Api-Key", made.Text("key")!));

        var anonymous = await service.Client.Get("v1/models?lang=uk");
        var outOfScope = await analyst.Get("v1/keys?lang=uk");

        Assert.Matches(@"^\p{IsCyrillic}", anonymous.Expect(401).Json.Text("detail"));
        Assert.Matches(@"^\p{IsCyrillic}", outOfScope.Expect(403).Json.Text("detail"));
    }

    [Fact]
    public async Task A_parameter_that_does_not_bind_is_answered_in_Ukrainian()
    {
        var answer = await services.Stateless.Get("v1/enterprises?limit=ten&lang=uk");
        answer.IsProblem(400, "«ten» не є числом.", "limit");
    }

    [Fact]
    public async Task An_unknown_lang_is_refused_by_a_route_that_scores_and_passed_over_by_others()
    {
        var answer = await Send(HttpMethod.Post, "v1/scores?lang=de", "uk", SampleStatement);
        answer.IsProblem(400, "Можливі значення: en, uk.", "lang");
        (await services.Stateless.Get("v1/models?lang=de")).Expect(200);
    }

    [Theory]
    [InlineData(
        """{"type":"newLoan","amount":1,"termMonths":0}""",
        "termMonths",
        "'Term Months' must be between 1 and 600. You entered 0.",
        "Значення «termMonths» має бути від 1 до 600, а вказано 0."
    )]
    [InlineData(
        """{"type":"dividend"}""",
        "amount",
        "'Amount' must not be empty.",
        "Поле «amount» потрібно заповнити."
    )]
    [InlineData(
        """{"type":"dividend","amount":1,"percent":5}""",
        "percent",
        "This type of event does not take this field.",
        "Для події цього типу таке поле не передбачено."
    )]
    [InlineData("""{"type":"dividend","amount":"1"}""", "amount", "Expected a number.", "Потрібне число.")]
    public async Task A_body_that_breaks_a_rule_is_answered_in_either_language(
        string scenario,
        string field,
        string english,
        string ukrainian
    )
    {
        var body = $$"""{"statement":{{SampleStatement}},"scenarios":[{{scenario}}]}""";
        var path = "scenarios[0]." + field;

        (await services.Stateless.Post("v1/scores/what-if", body)).IsProblem(400, english, path);
        (await services.Stateless.Post("v1/scores/what-if?lang=uk", body)).IsProblem(400, ukrainian, path);
    }

    [Fact]
    public async Task Every_route_documents_lang_once()
    {
        var operations = await OpenApiTests.OperationsAsync(services.Stateless);
        foreach (var route in operations.Where(route => route.Path.StartsWith("/v1/", StringComparison.Ordinal)))
            Assert.Single(route.Operation.List("parameters"), parameter => parameter.Text("name") == "lang");
    }

    private Task<Answer> Send(HttpMethod method, string path, string? accepted, string? body = null)
    {
        var content = body is null ? null : new ByteArrayContent(body.Utf8());
        return services.Stateless.Call(method, path, content, accepted is null ? [] : [("Accept-Language", accepted)]);
    }
}
