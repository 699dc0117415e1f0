using ClosedXML.Excel;

namespace ScoringService.Api.Tests;

public abstract class BookTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const int Borrowers = 70;
    private const int Archived = 2;
    private const int Bankrupt = 3;
    private const int NeverStored = 9000;

    private static readonly int[] Members = [.. Enumerable.Range(1, Borrowers - 1), NeverStored];

    private static readonly string Book =
        "edrpou,exposure\n" + string.Concat(Members.Select(n => $"{Firms.Code(n)},{n}.25\n"));

    [Fact]
    public async Task A_book_is_replaced_whole_and_each_change_is_audited_without_amounts()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var path = "v1/books/" + Uri.EscapeDataString("Малий бізнес");

        var created = (await client.Put(path, "edrpou,exposure\n32129,777.00001\n12345678,5")).Expect(201);
        var read = (await client.Get(created.Response.Headers.Location!.OriginalString)).Expect(200);
        (await client.Put(path, read.Text)).Expect(200);
        (await client.Put(path, "edrpou,exposure\n32129,778\n99000005,x")).Expect(400);
        Assert.Equal(read.Text, (await client.Get(path)).Text);
        (await client.Put(path, "edrpou,exposure\n32129,778\n99000005,6\n99000011,")).Expect(200);
        var listed = Assert.Single((await client.Get("v1/books")).Json.List("items"));
        var unfiled = (await client.Get("v1/portfolio?book=Малий бізнес")).Expect(200).Json;
        (await client.Call(HttpMethod.Delete, path)).Expect(204);
        (await client.Call(HttpMethod.Delete, path)).Expect(404);

        Assert.Equal("777.00001", read.Json.Text("items.0.exposure"));
        Assert.Equal(784, listed.Number("exposure"));
        Assert.Equal(784, unfiled.Number("noRecentFiling.exposure"));
        Assert.Equal("blankExposures", unfiled.Text("warnings.0.code"));
        var audit = (await client.Get("v1/audit?subject=book")).Json.List("items");
        Assert.Equal(["withdrawn", "changed", "created"], audit.Select(entry => entry.Text("action")));
        Assert.Matches(
            """^{"firms":3,"added":2,"removed":1,"changed":1,"asOf":"[-0-9]{10}"}$""",
            audit[1]["after"]!.ToJsonString()
        );
    }

    [Fact]
    public async Task A_tag_guards_a_book_even_after_it_is_deleted_and_made_anew()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var path = "v1/books/" + Uri.EscapeDataString("Філія №2, Київ (МСБ)");
        static string TagOf(Answer answer) => answer.Response.Headers.ETag!.Tag;

        var first = TagOf((await client.Put(path, "[32129]", ("If-None-Match", "*"))).Expect(201));
        (await client.Put(path, "[12345678]", ("If-None-Match", "*"))).Expect(412);
        (await client.Call(HttpMethod.Get, path, null, ("If-None-Match", first))).Expect(304);
        var second = TagOf((await client.Put(path, "[12345678]", ("If-Match", first))).Expect(200));
        (await client.Put(path, "[32129]", ("If-Match", first))).Expect(412);
        (await client.Put(path + "?dryRun=true", "[32129]", ("If-Match", first))).Expect(412);
        (await client.Call(HttpMethod.Delete, path, null, ("If-Match", first))).Expect(412);
        Assert.Equal(second, TagOf(await client.Get(path)));
        (await client.Call(HttpMethod.Delete, path, null, ("If-Match", second))).Expect(204);
        (await client.Put(path, "[32129]", ("If-Match", second))).Expect(412);
        (await client.Put(path, "[32129]")).Expect(201);
        (await client.Put(path, "[12345678]", ("If-Match", first))).Expect(412);

        var twin = await client.Put("v1/books/" + Uri.EscapeDataString("філія №2, київ (мсб)"), "[32129]");
        Assert.Equal("similarName", twin.Expect(201).Json.Text("warnings.0.code"));
    }

    [Fact]
    public async Task Every_borrower_and_hryvnia_is_counted_once_and_the_watch_list_follows_the_ratings()
    {
        await using var service = await StartWithBookAsync();
        var client = service.Client;
        var expected = await ExpectedAsync(client);

        var portfolio = (await client.Get("v1/portfolio?book=main&limit=7")).Expect(200).Json;

        Assert.Equal(Members.Sum(n => n + 0.25), portfolio.Number("borrowers.exposure"));
        Assert.Equal(Borrowers, portfolio.List("byGrade").Sum(group => group.Number("firms")));
        Assert.Equal(60, portfolio.Number("total.firms"));
        Assert.Equal(10, portfolio.Number("noRecentFiling.firms"));
        foreach (var group in portfolio.List("byGrade"))
        {
            var owed = expected.Where(firm => firm.Now == group.Text("grade")).Sum(firm => firm.Exposure);
            Assert.Equal(owed, group.Number("exposure"));
        }

        Assert.Equal(
            expected.CountBy(firm => firm.Before + firm.Now).Select(move => $"{move.Key} {move.Value}").Order(),
            portfolio.List("gradeMoves").Select(move => $"{move["from"]}{move["to"]} {move["firms"]}").Order()
        );
        var watched = portfolio.List("watchList.items");
        for (var cursor = portfolio.Text("watchList.nextCursor"); cursor is not null; )
        {
            var page = (await client.Get($"v1/portfolio/watch-list?book=main&limit=9&cursor={cursor}")).Json;
            watched.AddRange(page.List("items"));
            cursor = page.Text("nextCursor");
        }

        var worstFirst = expected.Where(firm => firm.Rank >= 0).OrderBy(firm => (firm.Rank, -firm.Exposure));
        Assert.Equal(worstFirst.Select(firm => firm.Code), watched.Select(firm => firm.Text("edrpou")));
        Assert.Equal(watched.Count, portfolio.Number("watchList.firms"));
        Assert.Equal("In bankruptcy since 2023-03-01.", watched[0].Text("reason.text"));
        var silent = (await client.Get("v1/portfolio/watch-list?book=main&reason=noRecentFiling&lang=uk")).Json;
        Assert.Equal("false", silent.Text("items.0.stored"));
        Assert.StartsWith("Немає звітності за 2022 рік. Остання", silent.Text("items.1.reason.text"));
    }

    [Fact]
    public async Task Lists_backtests_and_exports_keep_to_the_book_and_refuse_an_unknown_one()
    {
        await using var service = await StartWithBookAsync();
        var client = service.Client;

        Assert.Equal(Borrowers - 2, (await client.Get("v1/enterprises?book=main")).Json.List("items").Count);
        Assert.Equal(59, (await client.Get("v1/enterprises?book=main&year=2022")).Json.List("items").Count);
        Assert.Equal(60, (await client.Get("v1/evaluations?book=main&year=2022")).Lines.Count());
        var backtest = (await client.Post("v1/backtests", """{"year":2022,"book":"main"}""")).Expect(200);
        Assert.Equal(60, backtest.Json.Number("firms"));
        Assert.Equal(backtest.Text, (await client.Post("v1/backtests?book=main", """{"year":2022}""")).Text);
        foreach (var route in new[] { "enterprises", "evaluations", "portfolio", "portfolio/watch-list" })
        {
            (await client.Get($"v1/{route}?book=mian")).IsProblem(404);
            (await client.Get($"v1/{route}?book=")).IsProblem(404);
        }

        (await client.Post("v1/backtests", """{"year":2022,"book":"mian"}""")).IsProblem(404);

        var released = (await client.Get("v1/portfolio?format=csv&lang=uk")).Text.Split("\r\n\r\n");
        Assert.Equal(3, released.Length);
        Assert.StartsWith("division,firms,low,", released[0].TrimStart('\uFEFF'));
        var readable = await client.Get("v1/portfolio?book=main&format=xlsx&headings=readable&lang=uk");
        using var workbook = new XLWorkbook(new MemoryStream(readable.Expect(200).Bytes));
        var sheet = workbook.Worksheet("Позичальники");
        Assert.Equal("Заборгованість, тис. грн", sheet.Cell("F1").GetText());
        Assert.Equal(Members.Sum(n => n + 0.25), sheet.Column("F").CellsUsed().Skip(1).Sum(cell => cell.GetDouble()));
        var export = await client.Get("v1/evaluations?book=main&format=csv&headings=readable&lang=uk");
        Assert.StartsWith("ЄДРПОУ,Рік,", export.Expect(200).Text.TrimStart('\uFEFF'));
    }

    [Fact]
    public async Task The_portfolio_shows_each_change_that_another_replica_makes()
    {
        await using var service = await StartWithBookAsync();
        await using var replica = new Service(service.Settings);
        var firm = Firms.Generate(65);
        Func<Task<Answer>>[] changes =
        [
            () => replica.Client.Store(firm),
            () => replica.Client.Post("v1/outcomes", $"edrpou,date\n{firm.Edrpou},2023-05-01"),
            () => replica.Client.Call(HttpMethod.Delete, $"v1/outcomes/{firm.Edrpou}"),
            () => replica.Client.Call(HttpMethod.Delete, Calls.PathOf(firm)),
            () => replica.Client.Call(HttpMethod.Delete, $"v1/enterprises/{firm.Edrpou}"),
        ];
        async Task<string> GradesAsync() => (await service.Client.Get("v1/portfolio")).Json["byGrade"]!.ToJsonString();

        foreach (var change in changes)
        {
            var before = await GradesAsync();
            await change();
            Assert.NotEqual(before, await GradesAsync());
        }

        (await service.Client.Get("v1/portfolio?book=main")).Expect(200);
        await replica.Client.Put("v1/books/main", $"edrpou,exposure\n{Firms.Code(1)},9000000000");
        var replaced = (await service.Client.Get("v1/portfolio?book=main")).Json;
        Assert.Equal(1, replaced.Number("borrowers.firms"));
        Assert.Equal("implausible", replaced.Text("warnings.0.code"));
    }

    /// <summary>Of the book's firms, 60 filed for 2022 and nine for 2021 alone. Twenty others are not in it.</summary>
    private async Task<Service> StartWithBookAsync()
    {
        var service = await services.StartAsync(engine);
        var others = Enumerable.Range(100, 20).Select(n => Firms.Generate(n));
        var filings = Firms.Many(60).Concat(Firms.Many(Borrowers - 1, 2021).Skip(5)).Concat(others);
        (await service.Client.Post("v1/imports", filings.ToNdjson())).Expect(201);
        await service.Client.Call(HttpMethod.Delete, $"v1/enterprises/{Firms.Code(Archived)}");
        await service.Client.Post("v1/outcomes", $"edrpou,date\n{Firms.Code(Bankrupt)},2023-03-01");
        (await service.Client.Put("v1/books/main", Book)).Expect(201);
        return service;
    }

    private static async Task<List<Expected>> ExpectedAsync(HttpClient client)
    {
        var evaluations = (await client.Get("v1/evaluations")).Lines.ToList();
        string GradeOf(string code, int year)
        {
            var found = evaluations.Find(line => line.Text("edrpou") == code && line.Number("year") == year);
            return found is null ? "noFiling" : found.Text("rating.grade") ?? "notRated";
        }

        return
        [
            .. from n in Members
            let code = Firms.Code(n).ToString()
            select new Expected(
                code,
                GradeOf(code, 2021),
                n == Bankrupt ? "inBankruptcy" : GradeOf(code, 2022),
                n + 0.25
            ),
        ];
    }

    private sealed record Expected(string Code, string Before, string Now, double Exposure)
    {
        public int Rank =>
            (Before, Now) switch
            {
                (_, "inBankruptcy") => 0,
                (_, "E") => 1,
                (_, "D") => 2,
                ("A" or "B", "C") => 3,
                ({ Length: 1 }, "notRated") => 4,
                (_, "noFiling") => 5,
                ("A", "B") => 6,
                _ => -1,
            };
    }

    public sealed class OnPostgres(Services services) : BookTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : BookTests(services, Engine.Sqlite);
}
