using Microsoft.Extensions.DependencyInjection;
using ScoringService.Api.Features.Portfolios;
using ScoringService.Api.Tests.Records;

namespace ScoringService.Api.Tests.Risks;

public class BookRiskTests(Services services) : IClassFixture<Services>
{
    private const string Risk = "v1/books/main/risk";

    private static readonly DateOnly May = new(2023, 5, 31);

    [Fact]
    public async Task The_policys_numbers_decide_and_an_answer_follows_every_change()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var code = await client.StoreGraded(1, 2022, "A");
        await client.Upload("main", May.AddDays(-61), new PlainLoan(code, "K-1", 1000) { DaysPastDue = 100 });
        await client.Upload("main", May, new PlainLoan(code, "K-1", 1000) { Undrawn = 200, DaysPastDue = 20 });
        async Task<string> AfterAsync(string policy)
        {
            var version = (await client.Put("v1/policy", policy).Json()).Text("version");
            var list = await client.Get("v1/books/main/loans").Json();
            Assert.Equal(version, list.Text("policyVersion"));
            return $"{list.Text("items.0.finalGrade")} {list.Text("items.0.decidedBy")} {list.Number("items.0.expectedLoss")}";
        }

        Assert.Equal("default pastDueDefault 1100", await AfterAsync("""{"cureDays": 61}"""));
        Assert.Equal("A model 13.2", await AfterAsync("""{"cureDays": 60}"""));
        Assert.Equal("A model 14.4", await AfterAsync("""{"undrawnShare": 1, "tier1Capital": 4000}"""));
        Assert.Equal("B pastDue 51.6", await AfterAsync("""{"pastDue": {"caps": [{"overDays": 10, "grade": "B"}]}}"""));
        await client.StoreGraded(1, 2022, "E");
        Assert.Equal("E model 447.6", await AfterAsync("{}"));
        Assert.Equal("unrated model 447.6", await AfterAsync("""{"maxStatementAgeMonths": 4}"""));
        await AfterAsync(
            """{"defaultProbability": {"A": 0.01, "B": 0.02, "C": 0.03, "D": 0.1, "E": 0.2, "unrated": 0.1}}"""
        );

        var risk = await client.Get(Risk).Json();
        Assert.Equal(0.25m, risk.Amount("largest.0.shareOfTier1Capital"));
        Assert.Equal(["notIfrs9"], risk.Codes("notices"));
        Assert.Equal(
            ["oldStatements", "noCollateral"],
            risk.Codes("warnings").Where(warning => warning != "implausible")
        );
    }

    [Fact]
    public async Task A_rough_grade_is_named_until_a_firm_one_replaces_it()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var scaled = Firms.Generate(1) with { Year = 2022, Months = 9 };
        var code = scaled.Edrpou.ToString()!;
        (await client.Put($"v1/enterprises/{code}/interims/2022/9", scaled.ToJson())).Expect(201);
        await client.Upload("main", May, new PlainLoan(code, "K-1", 1000));

        var warning = (await client.Get(Risk).Json()).Warning("roughGrades").Text("text")!;
        Assert.Contains("1 borrower with an exposure of UAH 1.0m", warning);
        Assert.Contains(code, warning);

        await client.StoreGraded(1, 2022, "A");
        Assert.Null((await client.Get(Risk).Json()).Warning("roughGrades"));
    }

    [Fact]
    public async Task A_firm_has_one_final_grade_in_every_book_that_is_in_use()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var (code, other) = (await client.StoreGraded(1, 2022, "A"), $"{Firms.Code(2)}");
        var pledge = new PlainPledge("P-1", "cash", 400);
        await client.Upload(
            "main",
            May,
            new PlainLoan(code, "K-1", 1000) { Collateral = [pledge] },
            new PlainLoan(other, "K-2", 3000) { Collateral = [pledge] }
        );
        await client.Upload("leasing", May, new PlainLoan(code, "L-1", 50) { DaysPastDue = 45 });

        var loan = (await client.Get($"v1/books/main/loans?edrpou={code}").Json())["items"]![0];
        var later = await client.Get($"v1/books/main/loans?edrpou={code}&asOf=2023-12-31").Json();

        Assert.Equal(("A", "C", 900), (loan.Text("grade"), loan.Text("finalGrade"), loan.Amount("unsecured")));
        Assert.EndsWith("A loan in another book is 45 days past due.", loan.Text("text"), StringComparison.Ordinal);
        Assert.Equal("A", later.Text("items.0.finalGrade"));
        Assert.Contains("oldSnapshot", later.Codes("warnings"));

        await using var then = new Service(
            service.Settings,
            new ShiftedClock(new DateTimeOffset(2023, 6, 5, 9, 0, 0, default))
        );
        await using var scope = then.Parts.CreateAsyncScope();
        var firm = await scope
            .ServiceProvider.GetRequiredService<BookRiskService>()
            .OfFirmAsync(Firms.Code(1), default);
        Assert.Equal(("C", 1050), ($"{firm.Firm.FinalGrade}", firm.Firm.Exposure));
        Assert.Equal(
            loan.Amount("expectedLoss"),
            firm.Books.Single(book => book.Snapshot.Book == "main").Risk.ExpectedLoss
        );
    }

    [Fact]
    public async Task An_interim_counts_from_the_day_that_it_ends_and_is_the_one_stressed()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var code = await client.StoreGraded(1, 2022, "A");
        var weak = RiskCalls.Graded(2023, "C") with { Edrpou = Firms.Code(1), Months = 9 };
        var interim = await client.Put($"v1/enterprises/{code}/interims/2023/9", weak.ToJson()).Json(201);
        await client.Upload("main", May, new PlainLoan(code, "K-1", 10));

        var eve = await client.Get("v1/books/main/loans?asOf=2023-09-29").Json();
        var end = await client.Get("v1/books/main/loans?asOf=2023-09-30").Json();
        var terms = """{"asOf": "2023-09-30", "scenario": {"type": "costShock", "percent": 900}}""";
        var stress = await client.Post("v1/books/main/stress", terms).Json();

        Assert.Equal(("A", "2022-12-31"), (eve.Text("items.0.grade"), eve.Text("items.0.periodEnd")));
        Assert.NotEqual("A", interim.Text("rating.grade"));
        Assert.Equal(
            (interim.Text("rating.grade"), "2023-09-30"),
            (end.Text("items.0.grade"), end.Text("items.0.periodEnd"))
        );
        Assert.Equal((interim.Text("rating.grade"), "E"), (stress.Text("moves.0.from"), stress.Text("moves.0.to")));
    }

    [Fact]
    public async Task Disagreements_over_a_default_come_first_and_then_the_widest()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        (string Grade, int Class)[] firms = [("A", 3), ("A", 4), ("E", 1), ("E", 10), ("C", 6), ("A", 9)];
        List<PlainLoan> loans = [new($"{Firms.Code(9)}", "unrated", 1) { RegulatoryClass = 1 }];
        foreach (var (n, (grade, number)) in firms.Index())
        {
            var code = await client.StoreGraded(n + 1, 2022, grade);
            loans.Add(new PlainLoan(code, $"K-{n}", 1) { RegulatoryClass = number });
        }

        await client.Upload("main", May, [.. loans]);

        var risk = await client.Get(Risk).Json();

        Assert.Equal(
            ["E 10 -1", "E 1 8", "A 9 -7", "A 4 -2"],
            risk.List("disagreements")
                .Select(row => $"{row.Text("finalGrade")} {row.Text("regulatoryClass")} {row.Text("gap")}")
        );
        Assert.Contains("defaultNotRecorded", risk.Codes("warnings"));
    }

    [Fact]
    public async Task What_cannot_be_answered_is_refused_or_warned_of()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var code = await client.StoreGraded(1, 2022, "B");
        (await client.Put("v1/books/main?asOf=2023-05-31", $"""["{code}"]""")).Expect(201);
        Task<Answer> Stress(string terms) => client.Post("v1/books/main/stress", terms);

        Assert.Equal(["blankExposures"], (await client.Get(Risk).Json()).Codes("warnings"));
        Assert.Contains("noShock", (await Stress("{}").Json()).Codes("warnings"));
        var impossible = await Stress("""{"scenario": {"type": "writeOff", "amount": 900000000}}""").Json();
        Assert.Contains("notStressed", impossible.Codes("warnings"));
        (await client.Get("v1/books/other/risk")).IsProblem(404, "other");
        (await client.Get(Risk + "?asOf=2023-05-30")).IsProblem(404, "Its first date is 2023-05-31");
        (await client.Get(Risk + "?asOf=01/06/2023")).IsProblem(400, "2026-11-30", "asOf");
        (await client.Get(Risk + "?asOf=9999-12-31")).Expect(200);
        (await client.Get(Risk + "?date=2023-05-31")).Expect(400);
        (await client.Get("v1/books/main/loans?finalGrade=F")).IsProblem(400, "unrated", "finalGrade");
        (await client.Get("v1/books/main/loans?cursor=YWJj")).IsProblem(400, field: "cursor");
        (await Stress("""{"asOf": "31.05.2023"}""")).IsProblem(400, "2026-11-30", "asOf");
        (await Stress("""{"collateralFallPercent": -5}""")).IsProblem(400, field: "collateralFallPercent");
        (await Stress("""{"scenario": {"type": "revenueShock"}}""")).IsProblem(400, field: "scenario.percent");
    }
}
