using System.Text.Json.Nodes;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Risks;

/// <summary>Random books with shared pledges, currencies, arrears, groups and unrated firms, beside <see cref="PlainBook"/>.</summary>
public abstract class SeededBookTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const decimal Kopeck = 0.00001m;
    private const int FirmCount = 70;

    // Statements of 2022 grow too old after the second, and the first's arrears are cured by the last.
    private static readonly DateOnly[] Dates = [new(2024, 1, 31), new(2024, 6, 30), new(2024, 7, 31)];

    private readonly Dictionary<string, Statement> _latest = [];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task A_book_agrees_with_a_plain_calculation_and_adds_up(int seed)
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var plain = await StoreAsync(client, seed);
        JsonNode? before = null;
        List<PlainResult> earlier = [];

        foreach (var date in Dates)
        {
            var expected = plain.On(date);
            var risk = await client.Get($"v1/books/main/risk?asOf={date:O}").Json();
            await CheckLoansAsync(client, date, expected, risk);
            await CheckBreakdownsAsync(client, date, expected, risk);
            CheckLargest(expected, risk);
            if (before is null)
                Assert.Null(risk["change"]);
            else
                CheckChange(earlier, expected, before, risk);
            (before, earlier) = (risk, expected);
        }

        Assert.True(earlier.DistinctBy(result => result.FinalGrade).Count() >= 6);
        Assert.Equal(before!.ToJsonString(), (await client.Get("v1/books/main/risk").Json()).ToJsonString());
        var between = new DateOnly(2024, 7, 1);
        await CheckLoansAsync(
            client,
            between,
            plain.On(between),
            await client.Get($"v1/books/main/risk?asOf={between:O}").Json()
        );
    }

    [Theory]
    [InlineData("""{"type": "revenueShock", "percent": -15, "variableCostPercent": 50}""", true)]
    [InlineData("""{"type": "costShock", "percent": -40}""", false)]
    public async Task A_stress_agrees_with_each_firms_what_if_and_improves_no_grade(string scenario, bool isAdverse)
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var plain = await StoreAsync(client, seed: 3);
        Dictionary<string, string?> grades = [];
        foreach (var (code, statement) in _latest)
        {
            var body = $$"""{"statement": {{statement.ToJson()}}, "scenarios": [{{scenario}}]}""";
            var whatIf = await client.Post("v1/scores/what-if?explain=false&models=ukraine-pd", body);
            grades[code] = whatIf.Expect(200).Json.Text("scenarios.0.gradeAfter");
        }

        var terms =
            $$"""{"asOf": "{{Dates[1]:O}}", "scenario": {{scenario}}, "collateralFallPercent": 30, "devaluationPercent": 25}""";
        var stress = (await client.Post("v1/books/main/stress", terms)).Expect(200).Json;

        var (before, after) = (plain.On(Dates[1]), plain.On(Dates[1], 0.3m, 0.25m, grades.GetValueOrDefault));
        Assert.Equal(
            (await client.Get($"v1/books/main/risk?asOf={Dates[1]:O}").Json()).Text("total"),
            stress.Text("before")
        );
        CheckTotal(after, stress["after"]!);
        var moves = before
            .Zip(after, (was, now) => (was.Loan.Edrpou, From: was.FinalGrade, To: now.FinalGrade))
            .Where(firm => firm.From != firm.To)
            .Distinct()
            .CountBy(firm => firm.From + firm.To);
        var answered = stress.List("moves");
        Assert.Equal(
            moves.ToDictionary(),
            answered.ToDictionary(move => move.Text("from") + move.Text("to"), move => (int)move.Number("borrowers"))
        );
        Assert.All(answered, move => Assert.True(string.CompareOrdinal(move.Text("from"), move.Text("to")) < 0));
        var improved = before.Count(was =>
            string.CompareOrdinal(grades.GetValueOrDefault(was.Loan.Edrpou) ?? "Z", was.Grade) < 0
        );
        Assert.NotEqual(0, isAdverse ? answered.Count : improved);
        var rises = before.Zip(after).GroupBy(pair => pair.First.Loan.Edrpou);
        var largest = rises.MaxBy(firm => firm.Sum(pair => pair.Second.Loss - pair.First.Loss))!;
        Assert.Equal(largest.Key, stress.Text("largestRises.0.edrpou"));
        Assert.Equal(["notIfrs9", "standIn"], stress.Codes("notices"));
        Assert.Contains("unratedNotStressed", stress.Codes("warnings"));
    }

    private static void Near(decimal expected, decimal actual, int roundings = 1) =>
        Assert.InRange(actual, expected - roundings * Kopeck, expected + roundings * Kopeck);

    private static void CheckTotal(List<PlainResult> expected, JsonNode total)
    {
        Assert.Equal(expected.Count, total.Number("loans"));
        Near(expected.Sum(result => result.Exposure), total.Amount("exposure"), expected.Count);
        Near(expected.Sum(result => result.AtDefault), total.Amount("exposureAtDefault"), expected.Count);
        Near(expected.Sum(result => result.Unsecured), total.Amount("unsecured"), expected.Count);
        Near(expected.Sum(result => result.Loss), total.Amount("expectedLoss"), expected.Count);
    }

    private static async Task CheckLoansAsync(
        HttpClient client,
        DateOnly date,
        List<PlainResult> expected,
        JsonNode risk
    )
    {
        var loans = await client.AllPages($"v1/books/main/loans?asOf={date:O}&sort=expectedLoss&limit=37");
        Assert.Equal(
            expected.Select(result => result.Loan.Loan).Order(),
            loans.Select(loan => loan.Text("loan")).Order()
        );
        foreach (var loan in loans)
        {
            var plain = expected.Single(result => result.Loan.Loan == loan.Text("loan"));
            Assert.Equal(
                (plain.Loan.Loan, plain.Grade, plain.FinalGrade, plain.Probability),
                (loan.Text("loan"), loan.Text("grade"), loan.Text("finalGrade"), loan.Amount("defaultProbability"))
            );
            Near(plain.AtDefault, loan.Amount("exposureAtDefault"));
            Near(plain.Unsecured, loan.Amount("unsecured"));
            Near(plain.Loss, loan.Amount("expectedLoss"));
        }

        var losses = loans.ConvertAll(loan => loan.Amount("expectedLoss"));
        Assert.Equal(losses.OrderDescending(), losses);
        foreach (var figure in RiskCalls.Figures[2..])
            Assert.Equal(loans.Sum(loan => loan.Amount(figure)), risk.Amount($"total.{figure}"));
        Assert.Equal(expected.DistinctBy(result => result.Loan.Edrpou).Count(), risk.Number("total.borrowers"));
    }

    private static void CheckLargest(List<PlainResult> expected, JsonNode risk)
    {
        var whole = expected.Sum(result => result.Exposure);
        var groups = expected
            .GroupBy(result => result.Loan.Group ?? result.Loan.Edrpou)
            .OrderByDescending(group => group.Sum(result => result.Exposure))
            .Take(20)
            .ToList();
        var largest = risk.List("largest");
        Assert.Equal(groups.Select(group => group.Key), largest.Select(row => row.Text("group") ?? row.Text("edrpou")));
        foreach (var (group, row) in groups.Zip(largest))
        {
            CheckTotal([.. group], row);
            Near(group.Sum(result => result.Exposure) / whole, row.Amount("share"));
        }

        var inDefault = expected.Where(result => result.FinalGrade == "default").Sum(result => result.Exposure);
        Near(inDefault / whole, risk.Amount("defaultShare"));
    }

    private static void CheckChange(List<PlainResult> earlier, List<PlainResult> later, JsonNode before, JsonNode risk)
    {
        static string? GradeIn(List<PlainResult> results, string code) =>
            results.Find(result => result.Loan.Edrpou == code)?.FinalGrade;
        string PartOf(PlainResult result) =>
            (GradeIn(earlier, result.Loan.Edrpou), GradeIn(later, result.Loan.Edrpou)) switch
            {
                (null, _) => "new",
                (_, null) => "left",
                var (was, now) when was == now => "other",
                (_, "default") => "downgraded",
                ("default", _) => "upgraded",
                ("unrated", _) or (_, "unrated") => "other",
                var (was, now) => was[0] < now[0] ? "downgraded" : "upgraded",
            };

        var change = risk["change"]!;
        string[] parts = ["new", "left", "upgraded", "downgraded", "other"];
        Assert.Equal(before.Text("total"), change.Text("before"));
        foreach (var figure in RiskCalls.Figures)
        {
            var difference = risk.Amount($"total.{figure}") - before.Amount($"total.{figure}");
            Assert.Equal(difference, change.Amount($"total.{figure}"));
            Assert.Equal(difference, parts.Sum(part => change.Amount($"{part}.{figure}")));
        }

        foreach (var part in parts)
        {
            var (was, now) = (
                earlier.FindAll(result => PartOf(result) == part),
                later.FindAll(result => PartOf(result) == part)
            );
            Assert.NotEmpty(was.Concat(now));
            Assert.Equal(
                was.Concat(now).DistinctBy(result => result.Loan.Edrpou).Count(),
                change.Number($"{part}.count")
            );
            var rise = now.Sum(result => result.Loss) - was.Sum(result => result.Loss);
            Near(rise, change.Amount($"{part}.expectedLoss"), was.Count + now.Count);
        }
    }

    private async Task CheckBreakdownsAsync(HttpClient client, DateOnly date, List<PlainResult> expected, JsonNode risk)
    {
        string IndustryOf(PlainResult result) =>
            _latest.GetValueOrDefault(result.Loan.Edrpou)?.Kved?.Division switch
            {
                "01" => "A",
                "23" => "C",
                "46" => "G",
                "62" => "J",
                _ => "none",
            };
        static string ArrearsOf(PlainResult result) =>
            result.Loan.DaysPastDue switch
            {
                0 => "0",
                <= 30 => "1-30",
                <= 60 => "31-60",
                <= 90 => "61-90",
                _ => "over90",
            };
        (string Name, string Filter, Func<PlainResult, string> KeyOf)[] breakdowns =
        [
            ("byGrade", "finalGrade", result => result.FinalGrade),
            ("byClass", "class", result => result.Loan.RegulatoryClass is { } number ? $"{number}" : "none"),
            ("byIndustry", "industry", IndustryOf),
            ("byCurrency", "currency", result => result.Loan.Currency),
            ("byPastDue", "pastDue", ArrearsOf),
        ];
        foreach (var (name, filter, keyOf) in breakdowns)
        {
            var rows = risk.List(name);
            foreach (var figure in RiskCalls.Figures)
                Assert.Equal(risk.Amount($"total.{figure}"), rows.Sum(row => row.Amount(figure)));
            foreach (var row in rows)
                CheckTotal(expected.FindAll(result => keyOf(result) == row.Text("key")), row);
            var listed = await client
                .Get($"v1/books/main/loans?asOf={date:O}&limit=1&{filter}={rows[1].Text("key")}")
                .Json();
            Assert.Equal(rows[1].Amount("expectedLoss"), listed.Amount("total.expectedLoss"));
        }
    }

    /// <summary>Some firms never filed, some stopped in 2021 or 2022, and some have a year that had not ended.</summary>
    private async Task<PlainBook> StoreAsync(HttpClient client, int seed)
    {
        var random = new Random(seed);
        var plain = new PlainBook();
        foreach (var firm in Enumerable.Range(1, FirmCount).Where(firm => firm % 9 != 0))
        {
            foreach (var year in Enumerable.Range(2021, 4).Where(year => firm % 7 > year - 2022).TakeLast(2))
            {
                var statement = Firms.Generate(firm, year);
                statement = statement with { Start = statement.Start ?? statement.End };
                var code = $"{statement.Edrpou}";
                plain.Years.Add((code, year, (await client.Store(statement)).Expect(201).Json.Text("rating.grade")));
                if (year < 2024)
                    _latest[code] = statement;
            }
        }

        foreach (var (index, date) in Dates.Index())
        {
            plain.Snapshots[date] = PlainBook.Generate(random, first: 1 + 4 * index, FirmCount - 8);
            await client.Upload("main", date, [.. plain.Snapshots[date]]);
        }

        (string Route, string End, int Firm, DateOnly From, DateOnly? Until)[] failures =
        [
            ("outcomes", "closedOn", 10, Dates[1], null),
            ("outcomes", "closedOn", 20, Dates[0].AddDays(-40), Dates[2]),
            ("defaults", "curedOn", 30, Dates[1].AddDays(1), null),
            ("defaults", "curedOn", 40, Dates[0], Dates[1]),
        ];
        foreach (var (route, end, firm, from, until) in failures)
        {
            plain.Failures.Add(($"{Firms.Code(firm)}", from, until));
            (await client.Post($"v1/{route}", $"edrpou,date,{end}\n{Firms.Code(firm)},{from:O},{until:O}\n")).Expect(
                200
            );
        }

        return plain;
    }

    public sealed class OnPostgres(Services services) : SeededBookTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : SeededBookTests(services, Engine.Sqlite);
}
