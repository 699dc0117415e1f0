using System.Text.Json.Nodes;
using ScoringService.Api.Tests.Risks;

namespace ScoringService.Api.Tests;

public abstract class BookDateTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Book = "v1/books/corporate";
    private const string SoleTrader = "2912345678";

    private const string November = $"""
        Кредитний портфель станом на 30.11.2024
        Позичальник;ЄДРПОУ;№ договору;Валюта;Заборгованість;Невибраний ліміт;Днів прострочення;Клас;№ застави;Вид застави;Вартість застави
        ТОВ «Без звітності»;00032129;К-1;UAH;1 000,5;200;0;4;З-1;Обладнання;3000
        ;;;;;;;;З-2;Квартира;700
        ТОВ «Без звітності»;00032129;К-2;USD;10;1;95;5;З-1;Обладнання;3000
        ФОП Іваненко;{SoleTrader};К-3;UAH;50;;0;;;;
        ТОВ «Друге»;12345678;К-4;UAH;20;;0;2;;;
        """;

    [Fact]
    public async Task Each_date_is_kept_and_the_released_routes_show_the_latest()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;

        var november = (await client.Put(Book + "?rates=USD:41.5", November)).Expect(201).Json;
        var october = (await client.Put(Book + "?asOf=2024-10-31", "edrpou,exposure\n99000005,7")).Expect(200).Json;
        var shown = (await client.Get(Book)).Json;

        Assert.Equal(("2024-11-30", "title"), (november.Text("asOf"), november.Text("asOfSource")));
        Assert.Equal((3, 2, 1435.5), (november.Number("loans"), november.Number("firms"), november.Number("exposure")));
        Assert.Equal(("2024-10-31", 7), (october.Text("asOf"), october.Number("exposure")));
        Assert.Equal([1415.5, 20], shown.List("items").Select(item => item.Number("exposure")));
        Assert.Equal("2024-11-30", (await client.Get("v1/books")).Json.Text("items.0.asOf"));
        var dates = (await client.Get(Book + "/dates?lang=uk")).Json;
        Assert.Equal(["2024-11-30", "2024-10-31"], dates.List("items").Select(date => date.Text("asOf")));
        Assert.Equal(41.5, dates.Number("items.0.rates.USD"));
        Assert.StartsWith("Рядків фізичних осіб — підприємців: 1, на 50", dates.Text("items.0.warnings.0.text"));
        Assert.DoesNotContain(SoleTrader, november.ToJsonString());
        Assert.Equal(3L, await service.SqlAsync("SELECT count(*) FROM book_pledges"));
        var watched = (await client.Get("v1/portfolio/watch-list?book=corporate")).Json;
        Assert.Equal("ТОВ «Без звітності»", watched.Text("items.0.name"));
    }

    [Fact]
    public async Task A_correction_is_a_new_snapshot_and_a_bad_row_leaves_the_last_standing()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        const string Path = Book + "?rates=USD:41.5";
        var first = (await client.Put(Path, November)).Expect(201);

        var again = (await client.Put(Path, November)).Expect(200);
        (await client.Put(Path, November.Replace(";95;", ";95,5;"))).IsProblem(400, "See cell G5");
        (await client.Put(Book, November)).IsProblem(400, "no rate");
        (await client.Put(Book + "?asOf=2999-01-01", "[32129]")).IsProblem(400, "in the future");
        (await client.Put(Book + "?asOf=30.11.2024", "[32129]")).IsProblem(400, "2026-11-30");
        Assert.Equal(first.Response.Headers.ETag, again.Response.Headers.ETag);
        Assert.Equal(first.Response.Headers.ETag, (await client.Get(Book)).Response.Headers.ETag);

        var corrected = (await client.Put(Path, November.Replace(";95;", ";5;"))).Expect(200);
        Assert.NotEqual(first.Response.Headers.ETag, corrected.Response.Headers.ETag);
        Assert.Single((await client.Get(Book + "/dates")).Json.List("items"));
        Assert.Equal(1L, await service.SqlAsync("SELECT count(*) FROM book_loans WHERE days_past_due = 95"));
        var bare = (await client.Put(Book, "Станом на 30.11.2024\nedrpou,exposure\n32129,1")).Json;
        var earlier = (await client.Put(Book, "Станом на 31.10.2024\nedrpou,exposure\n32129,1")).Json;
        var redated = (await client.Put(Book + "?asOf=2024-09-30", "Станом на 31.10.2024\nedrpou\n32129")).Json;
        JsonNode[] answers = [bare, earlier, redated];
        Assert.Equal(["pledgesLost", "notLatest", "dateInDoubt"], answers.Select(one => one.Text("warnings.0.code")));
    }

    [Fact]
    public async Task Lost_groups_pledges_and_arrears_are_warned_of_alike_at_upload_and_in_the_risk()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        const string Full = """
            [{"edrpou":"32129","exposure":9,"group":"Agro","daysPastDue":5,"collateral":[{"kind":"house","value":7}]}]
            """;
        static List<string?> Lost(JsonNode answer) =>
            answer.Codes("warnings").FindAll(code => code!.EndsWith("Lost", StringComparison.Ordinal));
        (await client.Put(Book + "?asOf=2024-09-30", Full)).Expect(201);

        var kept = await client.Put(Book + "?asOf=2024-10-31", Full).Json();
        var bare = await client.Put(Book + "?asOf=2024-11-30", "edrpou,exposure\n32129,9").Json();

        Assert.Empty(Lost(kept));
        Assert.Equal(["groupsLost", "pledgesLost", "arrearsLost"], Lost(bare));
        Assert.Equal(Lost(bare), Lost(await client.Get(Book + "/risk").Json()));
    }

    [Fact]
    public async Task A_list_sent_with_no_date_is_what_the_released_routes_show_whatever_its_title()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        const string October = "Станом на 31.10.2024\nedrpou,exposure\n99000005,7";
        const string Latest = "edrpou,exposure\n12345678,20";
        async Task Shows(string asOf, double owed)
        {
            var book = (await client.Get(Book)).Json;
            Assert.Equal((asOf, owed), (book.Text("asOf"), book.Number("exposure")));
            Assert.Equal(owed, Assert.Single(book.List("items")).Number("exposure"));
            Assert.Equal(asOf, (await client.Get("v1/books")).Json.Text("items.0.asOf"));
        }

        await client.Put(Book + "?asOf=2024-11-30", Latest);
        await client.Put(Book + "?asOf=2024-10-31", October);
        await Shows("2024-11-30", 20);
        var before = await client.Get(Book);
        var put = (await client.Put(Book, October)).Expect(200);
        await Shows("2024-10-31", 7);
        Assert.NotEqual(before.Response.Headers.ETag, put.Response.Headers.ETag);
        Assert.Equal(put.Response.Headers.ETag, (await client.Put(Book, October)).Response.Headers.ETag);
        Assert.Equal(2L, await service.SqlAsync("SELECT count(*) FROM book_snapshots"));
        Assert.Contains("99000005", (await client.Get("v1/portfolio/watch-list?book=corporate")).Text);
        Assert.Equal("12345678", (await client.Get(Book + "/loans")).Json.Text("items.0.edrpou"));

        await client.Put(Book + "?asOf=2024-09-30", "edrpou,exposure\n32129,1");
        await client.Put(Book + "?asOf=2024-10-31", October + "0");
        await Shows("2024-10-31", 70);
        await client.Put(Book + "?asOf=2024-11-30", Latest);
        await Shows("2024-11-30", 20);

        await client.Put(Book, "Станом на 31.08.2024\nedrpou,exposure\n32129,3");
        (await client.Call(HttpMethod.Delete, Book + "/dates/2024-11-30")).Expect(204);
        await Shows("2024-08-31", 3);
        (await client.Call(HttpMethod.Delete, Book + "/dates/2024-08-31")).Expect(204);
        await Shows("2024-10-31", 70);
    }

    [Fact]
    public async Task A_date_that_is_deleted_gives_way_to_the_one_before_unless_it_is_closed()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        Task<Answer> Delete(string path) => client.Call(HttpMethod.Delete, Book + path);
        await client.Put(Book + "?asOf=2024-10-31", "edrpou,exposure\n99000005,7");
        await client.Put(Book + "?rates=USD:41.5", November);
        (await client.Post(Book + "/close?asOf=2024-10-31", "")).Expect(200);

        Answer[] refused =
        [
            await client.Put(Book + "?asOf=2024-10-31", "edrpou,exposure\n99000005,7"),
            await client.Put(Book + "?asOf=2024-10-31&dryRun=true", "[32129]"),
            await Delete("/dates/2024-10-31"),
            await Delete(""),
        ];
        (await Delete("/dates/2024-11-30")).Expect(204);
        (await Delete("/dates/2024-11-30")).Expect(404);

        Assert.All(refused, answer => Assert.Equal("dateClosed", answer.Expect(409).Json.Text("code")));
        Assert.Equal("99000005", Assert.Single((await client.Get(Book)).Json.List("items")).Text("edrpou"));
        Assert.NotNull((await client.Get(Book + "/dates")).Json.Text("items.0.closedAt"));
        (await Delete("/close?asOf=2024-10-31")).Expect(204);
        (await Delete("/dates/2024-10-31")).Expect(204);
        (await client.Get(Book)).Expect(404);
        Assert.Equal(
            0L,
            await service.SqlAsync("SELECT (SELECT count(*) FROM book_loans) + count(*) FROM book_pledges")
        );
    }

    public sealed class OnPostgres(Services services) : BookDateTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : BookDateTests(services, Engine.Sqlite);
}
