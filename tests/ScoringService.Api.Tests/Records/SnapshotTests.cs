using System.Globalization;
using Npgsql;

namespace ScoringService.Api.Tests.Records;

/// <summary>An answer shows one state of the database, and reading it keeps no write waiting.</summary>
public sealed class SnapshotTests(Services services) : IClassFixture<Services>
{
    private const string Export = "v1/evaluations";

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task A_book_and_its_portfolio_never_mix_two_versions_of_the_book(Engine engine)
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Post("v1/imports", Firms.Many(60).ToNdjson());
        static string BookOf(int firms) =>
            "edrpou,exposure\n" + string.Concat(Enumerable.Range(1, firms).Select(n => $"{Firms.Code(n)},{firms}\n"));
        (await client.Put("v1/books/loans", BookOf(20))).Expect(201);

        var replacing = Task.Run(async () =>
        {
            for (var firms = 21; firms <= 60; firms++)
                (await client.Put("v1/books/loans", BookOf(firms))).Expect(200);
        });
        do
        {
            var book = await client.Get("v1/books/loans").Json();
            var portfolio = await client.Get("v1/portfolio?book=loans").Json();

            var borrowers = portfolio.Number("borrowers.firms");
            Assert.Equal(book.Number("firms"), book.List("items").Count);
            Assert.Equal(borrowers, portfolio.Number("total.firms"));
            Assert.Equal(borrowers * borrowers, portfolio.Number("borrowers.exposure"));
        } while (!replacing.IsCompleted);

        await replacing;
        Assert.Equal(60, (await client.Get("v1/portfolio?book=loans").Json()).Number("borrowers.firms"));
    }

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task An_export_shows_nothing_that_changes_while_it_is_read(Engine engine)
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var firms = Firms.Many(1100).ToList();
        var last = firms[^1];
        await client.Post("v1/imports", firms.ToNdjson());
        var before = await client.Get(Export);

        using var paused = await client.GetAsync(Export, HttpCompletionOption.ResponseHeadersRead);
        (await client.Post("v1/outcomes", $"edrpou,date\n{last.Edrpou},2024-01-01\n")).Expect(200);
        (await client.Store(firms[0] with { Edrpou = last.Edrpou, Year = last.Year - 1 })).Expect(201);
        (await client.Call(HttpMethod.Delete, Calls.PathOf(firms[^2]))).Expect(204);

        Assert.Equal(before.Text, await paused.Content.ReadAsStringAsync());
        Assert.Equal("inBankruptcy", (await client.Get(Export)).Lines.Last().Text("rating.status"));
    }

    [Fact]
    public async Task Polls_and_pages_pass_a_write_in_progress_and_the_next_poll_looks_back_to_its_start()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        await client.Post("v1/imports", Firms.Many(3).ToNdjson());

        // As another replica's write of one firm does, it shares the lock on all firms.
        await using var writer = new NpgsqlConnection(service.Settings["ConnectionStrings__Scoring"]);
        await writer.OpenAsync();
        await using var writing = await writer.BeginTransactionAsync();
        await using var command = new NpgsqlCommand($"SELECT pg_advisory_xact_lock_shared({0x5C0_0002}, 0)", writer);
        await command.ExecuteNonQueryAsync();
        var lockedAt = DateTime.UtcNow;

        (await client.Get("/")).Expect(200);
        (await client.Get("v1/portfolio?format=csv")).Expect(200);
        (await client.Store(Firms.Generate(9))).Expect(201);
        var poll = (await client.Get(Export + "?changedSince=2020-01-01")).Expect(200);

        var next = DateTimeOffset.Parse(
            poll.Response.Headers.GetValues("Next-Changed-Since").Single(),
            CultureInfo.InvariantCulture
        );
        Assert.Equal(4, poll.Lines.Count());
        Assert.InRange(next.UtcDateTime, lockedAt.AddMinutes(-1), lockedAt.AddSeconds(-5));
    }

    [Fact]
    public async Task Callers_that_stop_reading_exports_leave_connections_for_the_rest_and_are_cut_off()
    {
        var settings = await services.NewDatabaseAsync(Engine.Postgres);
        settings["ConnectionStrings__Scoring"] += ";Maximum Pool Size=3";
        var time = new ManualTimeouts();
        await using var service = new Service(settings, time);
        var client = service.Client;
        await client.Post("v1/imports", Firms.Many(200).ToNdjson());

        using var stalled = await client.GetAsync(Export, HttpCompletionOption.ResponseHeadersRead);
        var waiting = Enumerable.Range(0, 3).Select(_ => client.Get(Export)).ToList();
        (await client.Get("v1/enterprises")).Expect(200);
        (await client.Store(Firms.Generate(1) with { Name = "ТОВ «Інша назва»" })).Expect(200);
        Assert.DoesNotContain(waiting, export => export.IsCompleted);

        time.Expire();

        Assert.All(await Task.WhenAll(waiting), export => Assert.Equal(200, export.Lines.Count()));
        await Assert.ThrowsAnyAsync<HttpRequestException>(() => stalled.Content.ReadAsStringAsync());
    }

    /// <summary>The real clock, whose timers of five minutes the test can make fire.</summary>
    private sealed class ManualTimeouts : TimeProvider
    {
        private readonly List<ITimer> _timers = [];

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            var timer = base.CreateTimer(callback, state, dueTime, period);
            if (dueTime == TimeSpan.FromMinutes(5))
                _timers.Add(timer);
            return timer;
        }

        public void Expire() => _timers[0].Change(TimeSpan.Zero, Timeout.InfiniteTimeSpan);
    }
}
