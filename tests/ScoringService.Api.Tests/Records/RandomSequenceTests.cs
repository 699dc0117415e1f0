using System.Collections.Concurrent;
using System.Globalization;

namespace ScoringService.Api.Tests.Records;

public abstract class RandomSequenceTests(Services services, Engine engine) : IClassFixture<Services>
{
    private static readonly int Sequences = int.Parse(
        Environment.GetEnvironmentVariable("SCORING_SEQUENCES") ?? "200",
        CultureInfo.InvariantCulture
    );

    [Fact]
    [Trait("Category", Slow.Bulk)]
    public async Task Random_writes_some_cut_short_leave_what_a_plain_model_says()
    {
        await using var first = await services.StartAsync(engine, ("Serilog:MinimumLevel:Default", "Fatal"));
        (await first.Client.Post("v1/models", Example("model-linear.json"))).Expect(201);
        var steady = await KeyAsync(first.Client, "steady");
        var doomed = await KeyAsync(first.ClientWith(steady), "doomed");
        await first.SqlAsync(Failure());
        await using var second = new Service(
            new(first.Settings) { ["Storage__ChunkSize"] = "1", ["Rating__Model"] = "bank.linear" }
        );
        HttpClient[] replicas = [first.ClientWith(steady), second.ClientWith(steady)];
        var doomedClient = second.ClientWith(doomed);

        // Two processes that write to one SQLite file wait for each other by sleeping.
        var options = new ParallelOptions { MaxDegreeOfParallelism = engine == Engine.Postgres ? 4 : 1 };
        ConcurrentDictionary<string, bool> seen = [];
        using var follower = new GradeFollower();
        await Parallel.ForAsync(1, Sequences + 1, options, async (seed, _) =>
        {
            var sequence = new RandomSequence(seed, replicas, doomedClient, follower);
            var fault = await Record.ExceptionAsync(sequence.RunAsync);
            Assert.True(fault is null, $"Seed {seed}:\n{string.Join('\n', sequence.Log)}\n{fault}");
            foreach (var step in sequence.Log.Where(step => !step.Any(char.IsDigit)))
                seen[step] = true;
        });

        string[] causes = ["correction", "model", "outcome", "statement", "withdrawal"];
        Assert.Equal(
            [.. causes.Select(cause => "cause " + cause), "cut import", "cut undo", "rescored", "scaled", "trailing"],
            seen.Keys.Order()
        );
    }

    private static async Task<(string, string)> KeyAsync(HttpClient admin, string name)
    {
        var key = await admin.Post("v1/keys", $$"""{"name":"{{name}}","scopes":["read","write","admin"]}""").Json(201);
        return ("X-Api-Key", key.Text("key")!);
    }

    /// <summary>The database itself refuses a revision, in the middle of a job's transaction.</summary>
    private string Failure()
    {
        var when = $"substr(NEW.edrpou, 7, 1) = '{StoreModel.FatalFirm}' AND NEW.created_by LIKE 'key:doomed:%'";
        var trigger = $"CREATE TRIGGER cut BEFORE INSERT ON revisions FOR EACH ROW WHEN ({when})";
        return engine == Engine.Postgres
            ? "CREATE FUNCTION cut() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''cut''; END';"
                + $"{trigger} EXECUTE FUNCTION cut()"
            : $"{trigger} BEGIN SELECT RAISE(ABORT, 'cut'); END";
    }

    public sealed class OnPostgres(Services services) : RandomSequenceTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : RandomSequenceTests(services, Engine.Sqlite);
}
