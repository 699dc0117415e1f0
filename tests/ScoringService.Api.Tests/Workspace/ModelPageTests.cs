using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Modeling.Fitting;

namespace ScoringService.Api.Tests.Workspace;

public sealed class ModelPageTests(Services services) : IClassFixture<Services>
{
    private const string Backtest = "/models/backtest?year=2022&horizonMonths=36";
    private const string Fit = "/models/fit?year=2022&horizonMonths=36&id=bank.pd";

    [Fact]
    public async Task A_sample_that_is_too_small_gets_its_cause_or_a_warning()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var client = service.Client;
        Assert.Contains("No filings are stored yet", (await client.Get(Backtest)).Expect(200).Text);
        await client.Post("v1/imports", Repository.Sample("walkthrough/book.csv"));
        Assert.Contains("No outcomes are stored yet", (await client.Get(Fit)).Expect(200).Text);

        await client.Post("v1/outcomes", "edrpou,date\n12345678,2023-05-05\n");
        var unanswered = (await client.Get(Backtest)).Expect(400).Text;
        Assert.Contains("None of them has an outcome", unanswered);
        Assert.DoesNotContain("<svg", unanswered);
        var otherYear = await client.Get("/models/backtest?year=2020&horizonMonths=36");
        Assert.Contains("No filings are stored for 2020", otherYear.Expect(400).Text);

        await client.Post("v1/outcomes", "edrpou,date\n99000005,2023-05-05\n");
        Assert.Contains("failures among them: 1.", (await client.Get(Backtest)).Expect(400).Text);
        Assert.Contains("too few events", (await client.Get(Fit + "&method=scorecard")).Expect(400).Text);

        await client.Post(
            "v1/outcomes",
            "edrpou,date\n" + string.Concat(Codes(6).Select(code => code + ",2023-05-05\n"))
        );
        var rough = (await client.Get(Backtest)).Expect(200).Text;
        Assert.Contains("better than a coin toss", rough);
        Assert.Contains("the figures are rough", rough);
        Assert.Contains("cannot be measured here", (await client.Get(Backtest + "&models=altman")).Expect(400).Text);
        var shorter = await client.Get("/models/backtest?year=2022&horizonMonths=12");
        Assert.Contains("are not comparable", shorter.Expect(200).Text);
    }

    [Theory]
    [InlineData("rating")]
    [InlineData("summary")]
    public async Task A_backtests_own_names_are_refused_as_new_ids_but_a_model_that_has_one_goes_on(string id)
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var definition = JsonNode.Parse(Example("model-linear.json"))!;
        var usual = definition.Text("id");
        (await service.Client.Post("v1/models", definition.ToString())).Expect(201);
        definition["id"] = id;

        (await service.Client.Post("v1/models", definition.ToString())).IsProblem(409, "is reserved");

        // As a release would have stored it.
        await service.SqlAsync($"UPDATE models SET id = '{id}', definition = replace(definition, '{usual}', '{id}')");
        await using var upgraded = new Service(service.Settings);
        definition["intercept"] = 7;
        Assert.Equal(2, (await upgraded.Client.Post("v1/models", definition.ToString()).Json(201)).Number("version"));
    }

    [Fact]
    public async Task Screens_name_their_own_controls_and_none_of_the_APIs_parameters()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var client = service.Client;

        // Firms with the same figures leave a fit nothing to go on.
        var twins = Enumerable.Range(1, 60).Select(number => Applicants.Sound(number) with { Year = 2022 }).ToList();
        await client.Post("v1/imports", twins.Append(Applicants.Wrecked(61)).Append(Applicants.Dormant(62)).ToNdjson());
        await client.Post("v1/outcomes", "edrpou,date" + string.Concat(twins[..20].Select(Failure)));
        static string Failure(Statement firm) => $"\n{firm.Edrpou},2023-05-05";
        async Task<string> TextOf(string path)
        {
            var main = (await client.Get(path)).Text.Split("<main")[1].Split('>', 2)[1];
            return WebUtility.HtmlDecode(Regex.Replace(main, "<[^>]*>", " "));
        }

        string[] fits = ["logistic&missing=median", "logistic&missing=median&select=false", "logistic", "scorecard"];
        string[] tabs = ["", "/loan", "/trail", "/report"];
        string[] pages =
        [
            "/?year=2022",
            "/models",
            "/models/outcomes/stored",
            Backtest,
            .. fits.Select(method => $"{Fit}&method={method}"),
            .. from firm in (int[])[30, 61, 62] from tab in tabs select $"/borrowers/{Firms.Code(firm)}{tab}",
        ];
        foreach (var page in pages)
        {
            foreach (var language in (string[])["en", "uk"])
            {
                var text = await TextOf($"{page}{(page.Contains('?') ? '&' : '?')}lang={language}");
                Assert.Equal((page, ""), (page, Regex.Match(text, @"[a-z]=\w+|/v1/|\b[a-z]+[A-Z][a-z]+\b").Value));
            }
        }

        var refused = (await client.Get($"{Fit}&method={fits[1]}")).Expect(400).Text;
        Assert.Matches("(?s)<details open.*id=\"select-note\">[^<]*Keep only those that matter", refused);
        Assert.Contains(
            "is reserved",
            await TextOf("/models/fit?year=2022&horizonMonths=36&method=scorecard&id=rating")
        );
    }

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task A_backtest_opens_on_the_latest_year_with_enough_failures_or_else_the_most(Engine engine)
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var filings = Firms.Many(80, 2019).Concat(Firms.Many(40, 2020)).Concat(Firms.Many(2, 2021));
        (await client.Post("v1/imports", filings.ToNdjson())).Expect(201);
        async Task ExpectAsync(int year, int failed)
        {
            var rows = Enumerable.Range(3, failed).Select(n => $"{Firms.Code(n)},2022-05-05\n");
            await client.Post("v1/outcomes", $"edrpou,date\n{Firms.Code(1)},2024-05-05\n" + string.Concat(rows));
            Assert.Contains($"value=\"{year}\" selected", (await client.Get("/models/backtest")).Text);
        }

        await ExpectAsync(2020, failed: 8);
        await ExpectAsync(2020, failed: 70);
    }

    [Fact]
    public async Task A_backtest_on_a_book_keeps_to_its_borrowers_and_says_how_many_it_lacks()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        await client.Post("v1/imports", Repository.Sample("walkthrough/book.csv"));
        await client.Post("v1/outcomes", Repository.Sample("walkthrough/outcomes.csv"));
        (await client.Put("v1/books/retail", "edrpou\n12345678\n" + string.Join('\n', Codes(100)))).Expect(201);

        var page = (await client.Get(Backtest + "&book=retail")).Expect(200).Text;

        Assert.Matches(@"id=""firms"">\s*<span>Firms</span>\s*<b>100</b>", page);
        Assert.Contains("no filing for 2022, and are left out: 1.", page);
        Assert.Contains("models=summary&amp;year=2022&amp;horizonMonths=36&amp;book=retail", page);
        Assert.Contains("id=\"book-note\"", (await client.Get(Backtest + "&book=gone")).Expect(400).Text);
    }

    [Fact]
    public async Task Each_kind_of_model_and_method_has_a_page_and_only_an_administrator_is_offered_registration()
    {
        await using var service = await services.StartAsync(Engine.Sqlite, ("Rating__Model", "bank.pd"));
        var client = service.Client;
        await client.Post("v1/imports", Repository.Sample("walkthrough/book.csv"));
        await client.Post("v1/outcomes", Repository.Sample("walkthrough/outcomes.csv"));
        Assert.Contains("is set to rate, but it is not registered", (await client.Get("/models")).Text);

        foreach (var model in new[] { "summary", "chesser", "taffler", "ukraine-pd@1" })
            Assert.Contains("<polyline", (await client.Get($"{Backtest}&lang=uk&models={model}")).Expect(200).Text);
        foreach (var method in Enum.GetValues<FitMethod>())
        {
            var page = (await client.Get($"{Fit}&folds=2&method={method.CamelCase()}")).Expect(200).Text;
            Assert.Contains(method == FitMethod.Additive ? "will come from this fit" : "no firm will be rated", page);
            Assert.DoesNotContain("NaN", page);
        }

        var root = await client.Post("v1/keys", """{"name":"root","scopes":["admin"]}""").Json(201);
        var admin = service.ClientWith(("X-Api-Key", root.Text("key")!));
        var reader = await Visitor.WithScopeAsync(service, admin, "read");
        var fitted = (await reader.Get(Fit + "&method=logistic")).Expect(200).Text;
        Assert.Contains("Only an administrator", fitted);
        Assert.DoesNotContain("/models/register", fitted);
        Assert.DoesNotContain("type=\"file\"", (await reader.Get("/models/outcomes")).Expect(200).Text);
    }

    private static IEnumerable<string> Codes(int count) =>
        File.ReadLines(Repository.PathTo("samples/walkthrough/book.csv")).Skip(1).Take(count).Select(row => row[..8]);
}
