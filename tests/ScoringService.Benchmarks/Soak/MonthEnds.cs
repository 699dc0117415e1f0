using System.Text.Json;

namespace ScoringService.Benchmarks.Soak;

/// <summary>
/// Stores a book's months one after another. Three in four are closed by both replicas at once, while a corrected
/// list for the same date races them.
/// </summary>
internal sealed class MonthEnds(Cluster cluster, SoakClock clock, Ledger ledger)
{
    private const int Loans = 1000;
    private const int DatesInBook = 11;

    public Task RunAsync() => clock.RepeatAsync(clock.Scaled(20), StoreAndCloseAsync);

    private static string Terms(IEnumerable<(string? Loan, decimal Exposure, int DaysPastDue)> loans) =>
        string.Join('\n', loans.Select(loan => $"{loan.Loan} {loan.Exposure:F2} {loan.DaysPastDue}").Order());

    private static string TermsIn(Answer page) =>
        Terms(
            page.Json.List("items")
                .Select(loan => (loan.Text("loan"), (decimal)loan["exposure"]!, (int)loan["daysPastDue"]!))
        );

    /// <summary>Each version has other amounts.</summary>
    private static (string Json, string Terms) LoanList(int version)
    {
        var loans = Enumerable
            .Range(1, Loans)
            .Select(n => new
            {
                edrpou = $"{Firms.Code(n % Corrections.FirmCount + 1)}",
                loan = $"K-{n}",
                exposure = 10.25m + n * 37 % 500 + version,
                daysPastDue = (n + version) % 97 == 0 ? n % 120 : 0,
                collateral = new[] { new { kind = "equipment", value = 100 + n } },
            })
            .ToList();
        return (
            JsonSerializer.Serialize(loans),
            Terms(loans.Select(loan => ((string?)loan.loan, loan.exposure, loan.daysPastDue)))
        );
    }

    private async Task StoreAndCloseAsync(int round)
    {
        var (book, asOf) = ($"v1/books/soak-{round / DatesInBook}", $"asOf={DateOf(round % DatesInBook):O}");
        var (replica, isLeftOpen) = (round % 2, round % 4 == 3);
        var (list, corrected) = (LoanList(2 * round), LoanList(2 * round + 1));
        var stored = await cluster.WriteOnceAsync(replica, HttpMethod.Put, $"{book}?{asOf}", list.Json);
        stored.Expect(round % DatesInBook == 0 ? 201 : 200);

        // The list is refused if a close comes first, and a close if the list comes while it is worked out.
        var correcting = cluster.WriteOnceAsync(1 - replica, HttpMethod.Put, $"{book}?{asOf}", corrected.Json, 409);
        var close = $"{book}/close?{asOf}";
        var closes = isLeftOpen ? [] : await Task.WhenAll(CloseAsync(0, close), CloseAsync(1, close));
        var standing = (await correcting).Status == 200 ? corrected : list;
        var loans = $"{book}/loans?{asOf}&limit={Loans}";
        ledger.Add(Ledger.Snapshots, new Reading(loans, TermsIn, standing.Terms));
        if (isLeftOpen)
            return;

        List<Reading> readings = [.. closes.Select(risk => Reading.Whole($"{book}/risk?{asOf}", risk))];
        foreach (var path in new[] { loans, $"{book}/watch-list?{asOf}" })
            readings.Add(Reading.Whole(path, (await cluster.ReadAsync(replica, path)).Expect(200)));
        ledger.Add(Ledger.Closes, [.. readings]);
    }

    private async Task<Answer> CloseAsync(int replica, string path)
    {
        var first = await cluster.WriteOnceAsync(replica, HttpMethod.Post, path, "", allowed: 409);
        return (first.Status == 409 ? await cluster.WriteOnceAsync(replica, HttpMethod.Post, path, "") : first).Expect(
            200
        );
    }

    /// <summary>The last month-ends, and then today, which is the only date that today's overrides reach.</summary>
    private DateOnly DateOf(int index) =>
        index == DatesInBook - 1
            ? clock.Today
            : clock.Today.AddDays(1 - clock.Today.Day).AddMonths(index + 2 - DatesInBook).AddDays(-1);
}
