using ScoringService.Core.Statements;

namespace ScoringService.Benchmarks.Soak;

/// <summary>
/// Both replicas correct and withdraw the same firms' last year and the quarters that follow it, each time with other
/// figures. The books and the decisions are about these firms, so what they rest on never stops changing.
/// </summary>
internal sealed class Corrections(Cluster cluster, SoakClock clock, Ledger ledger)
{
    public const int FirmCount = 200;

    // Seeds this far apart give a firm other figures on the same form, in the same industry.
    private const int SeedStep = 1200;

    /// <summary>The next year's quarters have all ended, and are recent enough to give a grade.</summary>
    private int Year => clock.Today.Year - 2;

    /// <summary>A year that is never withdrawn, so that each firm always has one.</summary>
    public async Task StoreFirmsAsync()
    {
        foreach (var statement in Firms.Many(FirmCount, Year - 1))
            Note(statement, (await cluster.Survivor.Client.Store(statement)).Expect(201));
    }

    public Task RunAsync() => Task.WhenAll(WriteAsync(0), WriteAsync(1));

    /// <summary>A revision that survived is no use if its period shows an older one.</summary>
    public async Task ReportAsync(Bench bench)
    {
        var behind = await PostgresServer.QueryAsync<long>(
            cluster.Database,
            """
            SELECT count(*)
            FROM (SELECT DISTINCT ON (edrpou, year, months) edrpou, year, months, revision, source
                  FROM revisions ORDER BY edrpou, year, months, revision DESC) AS latest
            FULL JOIN evaluations USING (edrpou, year, months)
            WHERE evaluations.revision IS DISTINCT FROM
                CASE WHEN latest.source <> 3 /* a withdrawal */ THEN latest.revision END
            """
        );
        bench.Report(
            "soak: periods that do not show their latest revision",
            $"{behind}",
            "",
            Bound.Must("none", behind == 0)
        );
    }

    private static string AddressIn(Answer answer) => answer.Response.Content.Headers.ContentLocation!.ToString();

    private Task WriteAsync(int replica)
    {
        var random = new Random(replica);
        return clock.RepeatAsync(TimeSpan.FromMilliseconds(40), async n =>
        {
            var firm = n % FirmCount + 1;
            var year = Firms.Generate(firm + SeedStep * random.Next(1000), Year) with
            {
                Edrpou = Firms.Code(firm),
                Name = $"Write {n} through {replica}",
            };
            var statement = random.Next(2) == 0 ? year : year.NextInterim(3 * random.Next(1, 4));
            if (await cluster.TryAsync(replica, client => client.Store(statement)) is { Status: 200 or 201 } stored)
                Note(statement, stored);
            if (n % 7 == 0)
                await WithdrawAsync(replica, Calls.PathOf(statement));
        });
    }

    private async Task WithdrawAsync(int replica, string path)
    {
        // The other writer may have withdrawn it first, and a write that met the outage may not be there.
        var answer = await cluster.TryAsync(replica, client => client.Call(HttpMethod.Delete, path), allowed: 404);
        if (answer?.Status == 204)
            ledger.Add(Ledger.Withdrawals, Reading.Field(AddressIn(answer) + "?explain=false", "source", "withdrawal"));
    }

    private void Note(Statement sent, Answer answer)
    {
        if (answer.Json.Text("statement.name") != sent.Name)
            throw new InvalidOperationException($"«{sent.Name}» was answered with another statement: {answer.Text}");
        ledger.Add(
            sent.Months == 12 ? Ledger.Years : Ledger.Quarters,
            Reading.Fields(AddressIn(answer) + "?explain=false", answer, "createdAt", "statement", "rating", "results")
        );
    }
}
