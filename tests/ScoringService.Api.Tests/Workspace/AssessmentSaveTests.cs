using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Api.Tests.Workspace;

public sealed class AssessmentSaveTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task Any_stored_statement_goes_through_the_form_and_back_unchanged()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        foreach (var seed in Enumerable.Range(1, 40))
        {
            var statement = Unusual(seed);
            (await service.Client.Store(statement)).Expect(201);
            var language = seed % 2 == 0 ? Language.Uk : Language.En;
            var form = await AssessmentForm.OpenAsync(service.Client, $"{CorrectionOf(statement)}?lang={language}");

            // Any difference would be stored as a second revision.
            var saved = (await form.PressAsync(language.Say("assessment.save"))).Expect(302);
            Assert.Equal($"/borrowers/{statement.Edrpou}?year=2022&saved=1", $"{saved.Response.Headers.Location}");
        }
    }

    [Fact]
    public async Task A_groups_statement_keeps_its_mark_and_replaces_the_firms_own_only_when_asked()
    {
        const string Stored = "v1/enterprises/12345678/evaluations/2025";
        await using var service = await services.StartAsync(Engine.Postgres);
        (await service.Client.Post("v1/imports", Repository.Case("forms/own.csv"))).Expect(201);
        var form = await AssessmentForm.OpenAsync(service.Client);
        await form.AddAsync(("group.csv", Repository.Case("forms/group.csv")));

        (await form.PressAsync("Save")).Expect(409);
        Assert.Contains("graded on the group’s figures", form.Text);
        Assert.Equal(9000, (await service.Client.Get(Stored)).Json.Number("statement.balance.end.1300"));
        (await form.PressAsync(Language.En.Say("assessment.saveAnyway"))).Expect(302);

        Assert.Equal("true", (await service.Client.Get(Stored)).Json.Text("statement.consolidated"));
    }

    [Fact]
    public async Task Nothing_stored_is_replaced_unawares_and_a_correction_starts_from_what_was_sent()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var sent = Firms.Generate(3) with { Start = null, Kved = null };
        var path = Calls.PathOf(sent);
        (await client.Store(Firms.Generate(3, 2021))).Expect(201);
        (await client.Store(sent)).Expect(201);
        var correction = await AssessmentForm.OpenAsync(client, CorrectionOf(sent));
        Assert.Equal(("", ""), (correction["start.1300"], correction["kved"]));

        var fresh = await AssessmentForm.OpenAsync(client, $"/assessments/new?edrpou={sent.Edrpou}");
        fresh["year"] = "2021";
        fresh["end.1300"] = "5";
        (await fresh.PressAsync("Save")).Expect(409);
        Assert.Contains("already has a statement for 2021 (revision 1)", fresh.Text, StringComparison.Ordinal);
        Assert.Contains("would be left with none", fresh.Text, StringComparison.Ordinal);

        // Consent to one year is no consent to another.
        fresh["year"] = "2022";
        (await fresh.PressAsync("Save as a new revision")).Expect(409);
        (await fresh.PressAsync("Save as a new revision")).Expect(302);

        correction["end.1425"] = "(12,5)";
        (await correction.PressAsync("Save")).Expect(409);
        Assert.Contains("was changed while you worked", correction.Text, StringComparison.Ordinal);
        Assert.Equal(5, (await client.Get(path)).Json.Number("statement.balance.end.1300"));

        (await client.Call(HttpMethod.Delete, path)).Expect(204);
        (await correction.PressAsync("Save as a new revision")).Expect(409);
        Assert.Contains("was withdrawn while you worked", correction.Text, StringComparison.Ordinal);
        (await correction.PressAsync("Save as a new revision")).Expect(302);
        Assert.Equal(12.5, (await client.Get(path)).Json.Number("statement.balance.end.1425"));
    }

    [Theory]
    [InlineData("edrpou", "", "saved under the firm’s EDRPOU")]
    [InlineData("edrpou", "12345679", "wrong check digit")]
    [InlineData("year", "", "The year is required")]
    [InlineData("year", "2099", "has not begun")]
    [InlineData("months", "7", "Only a statement of 3, 6, 9 or 12 months")]
    [InlineData("kved", "bakery", "bakery")]
    [InlineData("end.1195", "1,500", "could be read in two ways")]
    [InlineData("previousIncome.2460", "1O0", "is not an amount")]
    [InlineData("inflationPercent", "-100", "Inflation is a percentage")]
    public async Task A_mistake_is_pointed_at_and_all_else_is_kept(string field, string text, string fault)
    {
        var form = await AssessmentForm.OpenAsync(services.Stateless, "/assessments/new?edrpou=12345678");
        form["year"] = "2024";
        form["end.1300"] = "1 234,5";
        form[field] = text;
        var typed = form.Draft.Where(pair => pair.Value.Length > 0).ToDictionary();

        (await form.PressAsync("Save")).Expect(400);
        Assert.Equal(field, Assert.Single(form.All("[aria-invalid][autofocus]")).Id);
        Assert.Contains(fault, form.TextOf(".fault"), StringComparison.Ordinal);
        Assert.Equal(typed, form.Draft);
    }

    [Fact]
    public async Task Assessing_stores_nothing_and_a_blank_income_is_not_one_of_zeros()
    {
        var client = services.Stateless;
        var form = await AssessmentForm.OpenAsync(client);
        await form.AddAsync(("form1.xml", Repository.Sample("xml/s01-form1.xml")));
        (await form.PressAsync("Assess")).Expect(200);
        var unknown = form.TextOf("#result");
        Assert.Contains("Not rated", unknown, StringComparison.Ordinal);

        form["incomeBlank"] = "true";
        (await form.PressAsync("Assess")).Expect(200);
        Assert.NotEqual(unknown, form.TextOf("#result"));
        (await client.Get("v1/enterprises/12345678")).Expect(404);
        (await client.Get("borrowers/12345678/evaluations/2025/correct")).Expect(404);
    }

    private static string CorrectionOf(Statement statement) =>
        $"/borrowers/{statement.Edrpou}/evaluations/{statement.Year}/correct";

    /// <summary>With names, foreign lines, zeros, blank forms, and amounts of any size, sign and precision.</summary>
    private static Statement Unusual(int seed)
    {
        var random = new Random(seed);
        decimal Amount() => random.NextInt64(-9, 10) * random.NextInt64(1L << random.Next(1, 45)) / Power();
        decimal Power() => (decimal)Math.Pow(10, random.Next(7));
        Section SectionOf(bool isBalance)
        {
            var share = random.Next(4) / 3.0;
            var keys = SectionKey.All.Where(key => key.IsBalance == isBalance && random.NextDouble() < share);
            return new Section([.. keys.Select(key => new Entry(key, Amount()))]);
        }

        T? Maybe<T>(T? value) => random.Next(3) == 0 ? default : value;
        return new Statement
        {
            Edrpou = Firms.Code(seed),
            Name = Maybe("ТОВ \"<b>Об'єкт</b>\" & Ко"),
            Kved = Maybe(Kved.Parse("01.11")),
            Year = 2022,
            Form = Maybe<Form?>((Form)random.Next(3)),
            Start = Maybe(SectionOf(isBalance: true)),
            End = SectionOf(isBalance: true),
            Income = Maybe(SectionOf(isBalance: false)),
            PreviousIncome = Maybe(SectionOf(isBalance: false)),
            InflationPercent = Maybe<decimal?>(random.Next(-9999, 99_999) / 1000m),
            Ratings = Maybe(new Dictionary<string, Level> { ["marketing"] = (Level)random.Next(5) }),
        };
    }
}
