using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests.Risks;

public abstract class WatchListTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string List = "v1/books/main/watch-list";

    [Fact]
    public async Task The_worst_come_first_each_with_all_its_reasons()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.StoreGraded(3, 2021, "A");
        await client.StoreGraded(4, 2021, "B");
        PlainLoan[] loans =
        [
            new(await client.StoreGraded(1, 2022, "A"), "sound", 900),
            new(await client.StoreGraded(2, 2022, "E"), "weak and late", 10) { DaysPastDue = 5 },
            new(await client.StoreGraded(3, 2022, "B"), "fell to B", 800),
            new(await client.StoreGraded(4, 2022, "C"), "fell to C", 20),
            new(await client.StoreGraded(5, 2020, "D"), "silent", 30),
            new(await client.StoreGraded(6, 2022, "A"), "defaulted", 5) { DaysPastDue = 91 },
            new($"{Firms.Code(7)}", "never filed", 40) { Restructured = true },
        ];
        await client.Upload("main", new DateOnly(2023, 5, 31), loans);

        var entries = await client.AllPages(List + "?limit=2");
        var late = await client.Get(List + "?reason=pastDue&lang=uk").Json();

        string Line(JsonNode entry) =>
            $"{loans.Single(loan => loan.Edrpou == entry.Text("edrpou")).Loan}: {string.Join(' ', entry.Codes("reasons"))}";
        Assert.Equal(
            [
                "defaulted: inDefault pastDue",
                "weak and late: pastDue gradeE",
                "never filed: restructured noRecentFiling",
                "fell to C: fell",
                "silent: noRecentFiling",
                "fell to B: fell",
            ],
            entries.Select(Line)
        );
        Assert.Equal(
            "The latest statement, to 2020-12-31, is too old. The last grade was D.",
            entries[4].Text("reasons.0.text")
        );
        Assert.Equal((2, 15), (late.Number("total.borrowers"), late.Amount("total.exposure")));
        Assert.Equal("Кредит прострочено на 5 днів.", late.Text("items.1.reasons.0.text"));
        Assert.Equal(["notIfrs9", "standIn"], late.Codes("notices"));
        (await client.Put($"{List}/{loans[0].Edrpou}/review", "{}")).IsProblem(404, "is not on this book's watch list");
    }

    [Fact]
    public async Task A_review_holds_until_the_reasons_change_or_come_back()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var code = await client.StoreGraded(1, 2022, "B");
        var review = $"{List}/{code}/review";
        async Task<string?> NoteAfterAsync(int month, int days)
        {
            await client.Upload(
                "main",
                new DateOnly(2023, month, 28),
                new PlainLoan(code, "K-1", 100 + month) { DaysPastDue = days }
            );
            return (await client.Get(List).Json()).List("items").SingleOrDefault().Text("review.note");
        }

        Assert.Null(await NoteAfterAsync(1, days: 5));
        var first = await client.Put(review, """{"note": " <b>Pays</b> on Friday "}""").Json();
        Assert.Equal("<b>Pays</b> on Friday", await NoteAfterAsync(2, days: 20));
        Assert.Empty((await client.Get(List + "?reviewed=false").Json()).List("items"));
        Assert.Null(await NoteAfterAsync(3, days: 50));
        (await client.Put(review, $$"""{"reasonKey": "{{first.Text("reasonKey")}}"}""")).IsProblem(409, "have changed");

        (await client.Put(review, """{"note": "Second call"}""")).Expect(200);
        Assert.Equal("Second call", await NoteAfterAsync(4, days: 55));
        Assert.Null(await NoteAfterAsync(5, days: 0));
        Assert.Null(await NoteAfterAsync(7, days: 40));
        Assert.Equal("Second call", (await client.Get(List + "?asOf=2023-04-28").Json()).Text("items.0.review.note"));

        (await client.Put(review, "{}")).Expect(200);
        Assert.Equal("local", (await client.Get(List + "?reviewed=true").Json()).Text("items.0.review.reviewedBy"));
        (await client.Call(HttpMethod.Delete, review)).Expect(204);
        Assert.Empty((await client.Get(List + "?reviewed=true").Json()).List("items"));
        (await client.Put(review, $$"""{"note": "{{new string('x', 1001)}}"}""")).IsProblem(400, "1000", "note");

        var audited = (await client.Get($"v1/audit?subject=review&subjectId={code}").Json()).List("items");
        Assert.Equal(
            ["withdrawn", "withdrawn", "created", "created", "created"],
            audited.Select(entry => entry.Text("action"))
        );
        Assert.Equal(("local", "main"), (audited[3].Text("by"), audited[3].Text("after.book")));
        Assert.Equal("Second call", audited[3].Text("after.note"));
        Assert.DoesNotContain("review", (await client.Get("v1/audit")).Text);
    }

    public sealed class OnPostgres(Services services) : WatchListTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : WatchListTests(services, Engine.Sqlite);
}
