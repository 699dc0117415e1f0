using System.Net;
using System.Text.RegularExpressions;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Workspace;

public sealed class LoanPageTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task The_form_reads_sums_as_people_type_them_and_points_at_each_mistake()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var analyst = await OpenAsync(service, Applicants.Sound(1));

        string[] sums = ["2500000", "2 500 000,00", "2,500,000", "2,5 млн", "2500 ТИС. грн", "UAH 2.5m", "0,0025 млрд"];
        foreach (var sum in sums)
            Assert.Contains("UAH 2,500,000", await PostAsync(analyst, 1, 200, ("amount", sum)));
        Assert.Contains("If you meant thousands", await PostAsync(analyst, 1, 200, ("amount", "2500")));
        Assert.Contains("type 18", await PostAsync(analyst, 1, 200, ("rate", "0,18")));
        Assert.DoesNotContain("other currencies +", await PostAsync(analyst, 1, 200, ("currency", "грн")));

        (string Field, string Text, string Cause)[] mistakes =
        [
            ("amount", "", "Fill this in"),
            ("amount", "500", "not thousands"),
            ("amount", "1,500 млн", "two ways"),
            ("amount", "5000 USD", "not a sum in hryvnias"),
            ("amount", "-5000", "not a sum in hryvnias"),
            ("amount", "999999999999999 млрд", "at most"),
            ("term", "0", "from 1 to 600"),
            ("grace", "36", "shorter than the term"),
            ("currency", "долар", "three Latin letters"),
            ("assumptions.growthPercent", "150", "between"),
            ("stress.rateRisePoints", "five", "Enter a number"),
            ("rate", "180", "from 0 to 100"),
            ("details", new string('я', 201), "Shorten the text by 1."),
            ("conclusion", new string('я', 1507), "Shorten the text by 7."),
            ("conclusion", string.Join('\n', Enumerable.Repeat("так", 16)), "the text has 16"),
        ];
        foreach (var (field, text, cause) in mistakes)
        {
            var page = await PostAsync(analyst, 1, 400, (field, text), below: "/memo");
            Assert.Matches($"class=\"fault\" id=\"{field}-note\">[^<]*{cause}", page);
            Assert.Contains(text, page);
        }
    }

    [Fact]
    public async Task The_verdict_follows_the_capacity_and_says_what_is_wrong_with_the_firm()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var analyst = await OpenAsync(service, Applicants.Sound(1));
        var capacity = await service
            .Client.Post("v1/scores/what-if", $$"""{"statement":{{Applicants.Sound(1).ToJson()}}}""")
            .Json();
        Task<string> Ask(int firm, string amount = "100000") => PostAsync(analyst, firm, 200, ("amount", amount));

        Assert.Contains(capacity.Text("capacity.text")!, await Ask(1));
        Assert.Matches("(?s)loan-verdict medium.*within the bounds.*Under stress the firm", await Ask(1));
        Assert.Matches("outside the bounds. Debt service cover is", await Ask(1, "4m"));

        await service.Client.Store(Applicants.DebtFree(5));
        Assert.Contains("loan-verdict low", await Ask(5));

        await service.Client.Store(Applicants.DebtFree(2) with { Year = 2020 });
        Assert.Matches("(?s)months old.*loan-verdict high.*gives no grade today", await Ask(2));

        await service.Client.Store(Applicants.Sound(3) with { Income = null });
        Assert.Matches("(?s)does not allow this loan.*Not known", await Ask(3));

        await service.Client.Store(Applicants.Dormant(4));
        Assert.DoesNotMatch(@"<td[^>]*>[\s▲]*[A-E]\s*</td>", await Ask(4));
        Assert.Matches(@"<td[^>]*>[\s▲]*[A-E]\s*</td>", await Ask(1));

        var outcome = $"edrpou,date\n{Firms.Code(1)},{Applicants.Year + 1}-01-15";
        (await service.Client.Post("v1/outcomes", outcome)).Expect(200);
        Assert.Matches(@"(?s)in bankruptcy proceedings, recorded.*No loan can be supported.*UAH 0\b", await Ask(1));

        await service.Client.Store(Applicants.Sound(2) with { Year = 2019 });
        Assert.DoesNotContain("out of date", await Ask(2));

        // As a release left it, which derived nothing from the year before.
        var year = $"edrpou = '{Firms.Code(2)}' AND year = 2020";
        await service.SqlAsync($"UPDATE evaluations SET revision = 1 WHERE {year}");
        await service.SqlAsync($"DELETE FROM revisions WHERE {year} AND revision > 1");
        Assert.Contains("out of date", await Ask(2));
        var earlier = await analyst.Get($"/borrowers/{Firms.Code(2)}/loan?year=2019");
        Assert.Matches("class=\"notice\">[^<]*2020", earlier.Text);
    }

    [Fact]
    public async Task The_capacity_does_not_repeat_what_the_verdict_and_its_warnings_have_said()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var analyst = await OpenAsync(service, Applicants.Sound(1));
        await service.Client.Store(Applicants.Dormant(2));

        Assert.Equal(1, Regex.Count(await PostAsync(analyst, 2, 200, ("amount", "1m")), "no loan capacity can be"));
        var slipped = await analyst.Post(
            $"/borrowers/{Firms.Code(1)}/loan",
            [("amount", "1m"), ("term", "36"), ("rate", "0,18"), ("use", "workingCapital")]
        );
        Assert.Equal(1, Regex.Count(slipped.Text, "type 18"));
        Assert.Equal(1, Regex.Count(slipped.Text, "can carry a new loan"));
    }

    [Fact]
    public async Task Everything_that_the_route_takes_can_be_typed_and_gives_the_same_answer()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var analyst = await OpenAsync(service, Applicants.Sound(1));
        const string Typed =
            "name=Press&amount=3m&term=50&grace=5&rate=17,5&repayment=annuity&use=fixedAssets&currency=eur"
            + "&row4-kind=new&row4-amount=500k&row4-term=12&row4-rate=21&row4-repayment=revolving"
            + "&row2-kind=existing&row2-amount=1.2m&row2-term=9&row2-rate=25&row2-repaidBy=0&row5-kind=existing"
            + "&row3-kind=pledge&row3-asset=house&row3-amount=4m"
            + "&assumptions.growthPercent=-2&assumptions.addedEbitda=600k&assumptions.addedFromYear=2"
            + "&assumptions.upkeep=100k&assumptions.newEquity=250k&bounds.minDebtServiceCover=1,1"
            + "&bounds.maxNetDebtToEbitda=3&bounds.minEquity=-1m&bounds.worstGrade=D&stress.revenueFallPercent=10"
            + "&stress.variableCostPercent=80&stress.rateRisePoints=3&stress.devaluationPercent=35";
        var request = $$$"""
            {"statement":{{{Applicants.Sound(1).ToJson()}}},"facilities":[
              {"name":"Press","amount":3000,"termMonths":50,"graceMonths":5,"ratePercent":17.5,"repayment":"annuity",
               "use":"fixedAssets","currency":"EUR"},
              {"amount":500,"termMonths":12,"ratePercent":21,"repayment":"revolving"},
              {"existing":true,"amount":1200,"termMonths":9,"ratePercent":25,"repaidBy":"Press"}],
             "collateral":[{"kind":"house","value":4000}],
             "assumptions":{"growthPercent":-2,"addedEbitda":600,"addedFromYear":2,"upkeep":100,"newEquity":250},
             "bounds":{"minDebtServiceCover":1.1,"maxNetDebtToEbitda":3,"minEquity":-1000,"worstGrade":"D"},
             "stress":{"revenueFallPercent":10,"variableCostPercent":80,"rateRisePoints":3,"devaluationPercent":35}}
            """;

        var fields = Typed.Split('&').Select(pair => pair.Split('=')).Select(pair => (pair[0], pair[1]));
        var answer = await analyst.Post($"/borrowers/{Firms.Code(1)}/loan", [.. fields]);
        var appraisal = await service.Client.Post("v1/scores/appraisal", request).Json();

        var page = WebUtility.HtmlDecode(answer.Expect(200).Text);
        string?[] texts =
        [
            appraisal.Text("text"),
            .. appraisal.Text("capacity.text")!.Split(". "),
            "D or better",
            "≤ 3",
            "> −UAH 1.0m",
        ];
        Assert.All(texts.Concat(appraisal.List("notes").Select(note => $"{note}")), text =>
            Assert.Contains(text!, page)
        );
        Assert.Contains("17.5% a year · 50 months · 5 of them grace · annuity · EUR", page);
        Assert.Contains("other currencies +35%", page);

        (string, string)[] more = [("revision", "1"), ("row2-name", "Короткострокові кредити")];
        var memo = await analyst.Post($"/borrowers/{Firms.Code(1)}/loan/memo", [.. fields, .. more]);
        Assert.Matches(
            "(?s)Short-term loans.*pay in UAH 250,000.*UAH 4,000,000.*2% a year.*UAH 600,000.*UAH 100,000.*1 / 2",
            WebUtility.HtmlDecode(memo.Expect(200).Text)
        );
    }

    [Fact]
    public async Task A_conclusion_is_kept_but_not_printed_when_the_figures_change_under_it()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var analyst = await OpenAsync(service, Applicants.Sound(1));
        var conclusion = ("conclusion", "Lend it.");
        Assert.Contains("memo-sheet", await PostAsync(analyst, 1, 200, conclusion, below: "/memo"));

        await service.Client.Store(Applicants.Wrecked(1));
        Assert.Matches("(?s)figures changed.*Lend it.", await PostAsync(analyst, 1, 400, conclusion, below: "/memo"));

        await service.Client.Call(HttpMethod.Delete, Calls.PathOf(Applicants.Sound(1)));
        Assert.Matches("(?s)Lend it.*No statement", await PostAsync(analyst, 1, 200, conclusion, below: "/memo"));
    }

    private static async Task<Visitor> OpenAsync(Service service, Statement statement)
    {
        (await service.Client.Store(statement)).Expect(201);
        var analyst = new Visitor(service.Client);
        (await analyst.Get($"/borrowers/{statement.Edrpou}/loan")).Expect(200);
        return analyst;
    }

    /// <summary>A plain loan, with one field changed.</summary>
    private static async Task<string> PostAsync(
        Visitor analyst,
        int firm,
        int status,
        (string, string) changed,
        string below = ""
    )
    {
        (string, string)[] plain = [("amount", "1m"), ("term", "36"), ("rate", "20"), ("use", "workingCapital")];
        var path = $"/borrowers/{Firms.Code(firm)}/loan{below}";
        var answer = await analyst.Post(path, [.. plain, ("revision", "1"), changed]);
        return WebUtility.HtmlDecode(answer.Expect(status).Text);
    }
}
