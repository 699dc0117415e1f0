using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace ScoringService.Api.Tests.Workspace;

public sealed partial class LoanBookPageTests(Services services) : IClassFixture<Services>
{
    private const string Risk = "v1/books/Sample book/risk";

    [Fact]
    public async Task Every_count_opens_a_list_of_that_many_and_the_report_and_workbook_agree_with_the_API()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var visitor = new Visitor(client);
        await visitor.Get("/");
        (await visitor.Post("/portfolio/samples")).Expect(302);
        var risk = (await client.Get(Risk)).Expect(200).Json;
        var date = $"?book=Sample book&asOf={risk["asOf"]}";

        var overview = (await visitor.Get("/" + date)).Expect(200).Text;
        var change = (await visitor.Get("/portfolio/change" + date)).Expect(200).Text;
        var counts = LinkedCount().Matches(overview + change);
        Assert.InRange(counts.Count, 35, 100);
        foreach (Match count in counts)
        {
            var list = (await visitor.Get(WebUtility.HtmlDecode(count.Groups["link"].Value))).Expect(200).Text;
            Assert.Matches(
                count.Groups["count"].Value == "0" ? "Nobody is on this list" : $@"1–\d+ of {count.Groups["count"]}\b",
                list
            );
            Assert.Contains("not an allowance under IFRS 9", list);
        }

        var worst = (await client.AllPages("v1/books/Sample book/loans?limit=1000")).MaxBy(loan =>
            loan.Number("expectedLoss")
        )!;
        var byLoss = (await visitor.Get($"/portfolio/loans{date}&sort=expectedLoss")).Text;
        Assert.Contains(worst.Text("loan") + ";", byLoss.Split("<tr>")[2]);

        foreach (var language in (string[])["en", "uk"])
        {
            var report = (await client.Get($"{Risk}?format=html&lang={language}")).Expect(200).Text;
            var notices = (await client.Get($"{Risk}?lang={language}")).Json;
            List<string> cautions =
            [
                .. notices.List("notices").Concat(notices.List("warnings")).Select(one => one.Text("text")!),
            ];
            Assert.All(cautions, caution => Assert.Contains(caution, WebUtility.HtmlDecode(report)));
            Assert.DoesNotMatch("<(a|script|form) ", report);

            var file = (await client.Get($"{Risk}?format=xlsx&lang={language}")).Expect(200).Bytes;
            using var workbook = new XLWorkbook(new MemoryStream(file));
            var summary = workbook.Worksheet(1).CellsUsed().Select(cell => cell.GetString()).ToList();
            Assert.All(cautions.Append("Sample book"), text => Assert.Contains(text, summary));
            var losses = workbook.Worksheets.Last().Column("T").CellsUsed(cell => cell.Value.IsNumber).ToList();
            Assert.Equal(risk.Number("total.loans"), losses.Count);
            Assert.Equal(risk.Number("total.expectedLoss"), losses.Sum(cell => cell.GetDouble()), 4);
            Assert.Equal("#,##0.0", losses[0].Style.NumberFormat.Format);
        }

        var millions = (risk.Number("total.expectedLoss") / 1000).ToString("F1", CultureInfo.InvariantCulture);
        Assert.Contains($"<b>UAH {millions}m</b>", (await client.Get(Risk + "?format=html")).Text);
        (await client.Get(Risk + "?format=pdf")).IsProblem(400, "json, html");
    }

    [Fact]
    public async Task A_refused_review_keeps_its_note_and_a_list_of_codes_alone_is_counted_by_borrowers()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var client = service.Client;
        var visitor = new Visitor(client);
        (await client.Put("v1/books/main?asOf=2025-01-31", $"edrpou\n{Firms.Code(1)}\n{Firms.Code(2)}")).Expect(201);

        Assert.Contains("100.0% · 2 borrowers", (await visitor.Get("/?book=main")).Expect(200).Text);
        Assert.Contains("its first date is shown", (await visitor.Get("/?book=main&asOf=2024-01-31")).Expect(200).Text);
        (await visitor.Get("/portfolio/watch-list")).Expect(200);
        (string, string)[] review = [("edrpou", $"{Firms.Code(1)}"), ("reasons", "others"), ("note", "Rang them")];
        var refused = (await visitor.Post("/portfolio/watch-list?book=main", review)).Expect(400).Text;

        Assert.Contains("have changed since they were shown", refused);
        Assert.Contains("value=\"Rang them\"", refused);
        (await visitor.Get("/portfolio/loans?by=industry&key=zz")).Expect(200);
        (await visitor.Get("/portfolio/loans?by=colour")).Expect(400);
        (await client.Get("v1/books/main/risk?format=html")).Expect(200);
        (await client.Get("v1/books/main/risk?format=xlsx")).Expect(200);
    }

    [Fact]
    public async Task A_closed_report_keeps_its_reviews_and_says_what_it_leaves_out()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var visitor = new Visitor(client);
        var rows = Enumerable
            .Range(1, 30)
            .Select(n => $"{Firms.Code(n)},{(n == 30 ? 1 : 900)},{(n == 30 ? 95 : 40)},10");
        var late = Enumerable.Range(1, 30).Select(n => $"{Firms.Code(n)},900,95,1");
        const string Header = "edrpou,exposure,daysPastDue,regulatoryClass\n";
        (await client.Put("v1/books/main?asOf=2025-01-31", Header + string.Join('\n', rows))).Expect(201);
        await visitor.Get("/portfolio/watch-list?book=main");
        const string Date = "?book=main&asOf=2025-01-31";
        var entry = (await client.Get("v1/books/main/watch-list")).Json.List("items").First();
        (string, string)[] review = [("edrpou", $"{Firms.Code(30)}"), ("reasons", entry.Text("reasonKey")!)];
        (await visitor.Post("/portfolio/watch-list" + Date, [.. review, ("note", "Rang them")])).Expect(302);
        (await visitor.Post("/portfolio/close" + Date)).Expect(302);
        (await visitor.Post("/portfolio/watch-list" + Date, [.. review, ("note", "Said later")])).Expect(302);

        var report = (await client.Get("v1/books/main/risk?format=html")).Expect(200).Text;
        Assert.Contains("Rang them", report);
        Assert.Contains("Left out: 5.", report);
        Assert.DoesNotContain("Record the defaults", report);
        using var workbook = new XLWorkbook(
            new MemoryStream((await client.Get("v1/books/main/risk?format=xlsx")).Bytes)
        );
        Assert.Contains("Rang them", workbook.Worksheet("Watch list").CellsUsed().Select(cell => cell.GetString()));
        var screen = (await visitor.Get("/" + Date)).Text;
        Assert.Contains("must first reopen the month", screen);
        Assert.DoesNotContain("Open the policy", screen);

        await client.Put("v1/books/main?asOf=2025-02-28", Header + string.Join('\n', late));
        var risk = (await client.Get("v1/books/main/risk")).Json;
        Assert.Equal(30, risk.Number("disagreementCount"));
        Assert.Matches(@"1–\d+ of 30\b", (await visitor.Get("/portfolio/borrowers?book=main&by=disagreement")).Text);

        await client.Put("v1/books/main?asOf=2025-03-31", $"edrpou,exposure\n{Firms.Code(1)},900");
        Assert.Contains("arrearsLost", (await client.Get("v1/books/main/risk")).Text);
    }

    [Theory]
    [InlineData("Група ПК")]
    [InlineData("ГПК")]
    [InlineData("Група пов'язаних контрагентів")]
    public async Task A_group_is_read_under_its_usual_headings_and_missed_when_it_goes(string heading)
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var code = Firms.Code(1);
        (await client.Put("v1/books/main?asOf=2025-01-31", $"edrpou,exposure,{heading}\n{code},9,Agro")).Expect(201);
        await client.Put("v1/books/main?asOf=2025-02-28", $"edrpou,exposure\n{code},9");

        Assert.Contains("groupsLost", (await client.Get("v1/books/main/risk")).Text);
    }

    [Fact]
    public async Task A_borrower_named_only_in_a_list_has_that_name_on_its_pages_until_it_has_its_own()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var (client, code) = (service.Client, Firms.Code(1));
        await client.Store(Applicants.Sound(1));
        (await client.Put("v1/books/main?asOf=2025-01-31", $"edrpou,name,exposure\n{code},Listed Mill,9")).Expect(201);

        foreach (var page in (string[])[$"/{code}", $"/{code}/trail", $"/{code}/loan", $"/{code}/report", $"?q={code}"])
            Assert.Contains(">Listed Mill<", (await client.Get("/borrowers" + page)).Expect(200).Text);
        Assert.Null((await client.Get($"v1/enterprises/{code}").Json())["name"]);

        (await client.Put($"v1/enterprises/{code}", """{"name":"Own Mill"}""")).Expect(200);
        Assert.Contains("<h1>Own Mill<", (await client.Get($"/borrowers/{code}")).Text);
    }

    [Fact]
    public async Task A_refused_list_names_its_faulty_details_too()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var list = $"edrpou,exposure,daysPastDue\n{Firms.Code(1)},lots,0\n{Firms.Code(2)},9,soon";

        var refusal = (await service.Client.Put("v1/books/main", list)).Expect(400).Text;

        Assert.Contains("B2", refusal);
        Assert.Contains("C3", refusal);
    }

    [GeneratedRegex("""<td class="number">\s*<a href="(?<link>[^"]+)">(?<count>\d+)</a>""")]
    private static partial Regex LinkedCount();
}
