using System.Text.Json;

namespace ScoringService.Api.Tests.Risks;

internal sealed record PlainPledge(string? Id, string Kind, decimal Value, string Currency = "UAH");

/// <summary>A loan as it is uploaded, in its own currency.</summary>
internal sealed record PlainLoan(string Edrpou, string Loan, decimal Exposure)
{
    public decimal Undrawn { get; init; }
    public string Currency { get; init; } = "UAH";
    public int DaysPastDue { get; init; }
    public bool Restructured { get; init; }
    public string? Group { get; init; }
    public int? RegulatoryClass { get; init; }
    public List<PlainPledge> Collateral { get; init; } = [];
}

internal sealed record PlainResult(PlainLoan Loan, string Grade, string FinalGrade, decimal Probability)
{
    public decimal Exposure { get; init; }
    public decimal AtDefault { get; init; }
    public decimal Unsecured { get; init; }
    public decimal Loss { get; init; }
}

/// <summary>The shipped policy's rules, written out the slow way with none of the product's code.</summary>
internal sealed class PlainBook
{
    private static readonly Dictionary<string, decimal> Rates = new()
    {
        ["UAH"] = 1,
        ["USD"] = 41.5m,
        ["EUR"] = 48.2m,
    };

    private static readonly Dictionary<string, decimal> Shares = new()
    {
        ["cash"] = 1,
        ["flat"] = 0.75m,
        ["equipment"] = 0.5m,
        ["land"] = 0.35m,
        ["surety"] = 0,
    };

    private static readonly Dictionary<string, decimal> Probabilities = new()
    {
        ["A"] = 0.012m,
        ["B"] = 0.043m,
        ["C"] = 0.098m,
        ["D"] = 0.216m,
        ["E"] = 0.373m,
    };

    public SortedDictionary<DateOnly, List<PlainLoan>> Snapshots { get; } = [];

    /// <summary>Each stored year's grade, or null where it has none.</summary>
    public List<(string Edrpou, int Year, string? Grade)> Years { get; } = [];

    /// <summary>Bankruptcies and recorded defaults.</summary>
    public List<(string Edrpou, DateOnly From, DateOnly? Until)> Failures { get; } = [];

    public static Task<Answer> UploadAsync(
        HttpClient client,
        string book,
        DateOnly date,
        IEnumerable<PlainLoan> loans
    ) =>
        client.Put(
            $"v1/books/{book}?asOf={date:O}&rates=USD:41.5,EUR:48.2",
            JsonSerializer.Serialize(loans, JsonSerializerOptions.Web)
        );

    /// <summary>Loans of the firms from <paramref name="first"/> on, which share a few pledges and groups.</summary>
    public static List<PlainLoan> Generate(Random random, int first, int count)
    {
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        decimal Amount(int most) => random.Next(most * 100) / 100m;
        PlainPledge Pledge(string? id) =>
            new(id, Pick([.. Shares.Keys]), Amount(3000), Pick("UAH", "UAH", "UAH", "USD"));
        var shared = Enumerable.Range(1, 8).Select(n => Pledge($"P-{n}")).ToArray();
        return
        [
            .. from firm in Enumerable.Range(first, count)
            from number in Enumerable.Range(1, random.Next(1, 4))
            select new PlainLoan(
                $"{Firms.Code(firm)}",
                $"K-{firm}/{number}",
                Pick(0, Amount(90), Amount(5000), Amount(5000))
            )
            {
                Undrawn = Pick(0, 0, Amount(800)),
                Currency = Pick("UAH", "UAH", "UAH", "USD", "EUR"),
                DaysPastDue = random.Next(6) == 0 ? Pick(1, 30, 31, 60, 61, 90, 91, 200) : 0,
                Restructured = random.Next(20) == 0,
                Group = firm % 4 == 0 ? $"Група {firm % 5}" : null,
                RegulatoryClass = Pick<int?>(null, random.Next(1, 11), 1 + firm % 10),
                Collateral =
                [
                    .. shared.Where(_ => random.Next(12) == 0),
                    .. Enumerable.Range(0, random.Next(3)).Select(_ => Pledge(id: null)),
                ],
            },
        ];
    }

    public List<PlainResult> On(
        DateOnly date,
        decimal fall = 0,
        decimal devaluation = 0,
        Func<string, string?>? stressed = null
    )
    {
        var loans = Snapshots.Last(snapshot => snapshot.Key <= date).Value;
        decimal Rate(string currency) => Rates[currency] * (currency == "UAH" ? 1 : 1 + devaluation);
        decimal AtDefault(PlainLoan loan) => (loan.Exposure + loan.Undrawn / 2) * Rate(loan.Currency);
        decimal Counted(PlainLoan loan, PlainPledge pledge)
        {
            var value =
                pledge.Value * Rate(pledge.Currency) * Shares[pledge.Kind] * (pledge.Kind == "cash" ? 1 : 1 - fall);
            if (pledge.Id is null)
                return value;
            var all = loans.Where(other => other.Collateral.Contains(pledge)).Sum(AtDefault);
            return all == 0 ? 0 : value * AtDefault(loan) / all;
        }

        return loans.ConvertAll(loan =>
        {
            var graded = Grade(loan, loans, date, stressed?.Invoke(loan.Edrpou));
            var unsecured = Math.Max(0, AtDefault(loan) - loan.Collateral.Sum(pledge => Counted(loan, pledge)));
            var cash = loan.Collateral.Where(pledge => pledge.Kind == "cash").Sum(pledge => Counted(loan, pledge));
            return graded with
            {
                Exposure = loan.Exposure * Rate(loan.Currency),
                AtDefault = AtDefault(loan),
                Unsecured = unsecured,
                Loss = graded.Probability * Math.Max(unsecured, 0.1m * (AtDefault(loan) - cash)),
            };
        });
    }

    private static string? Worst(params string?[] grades) => grades.Max(StringComparer.Ordinal);

    private PlainResult Grade(PlainLoan loan, List<PlainLoan> loans, DateOnly date, string? stressed)
    {
        var years = Years
            .Where(year => year.Edrpou == loan.Edrpou && new DateOnly(year.Year, 12, 31) <= date)
            .OrderByDescending(year => year.Year)
            .ToList();
        var grade = years.Count > 0 && date <= new DateOnly(years[0].Year + 2, 6, 30) ? years[0].Grade : null;
        var own = loans.FindAll(other => other.Edrpou == loan.Edrpou);
        var days = own.Max(other => other.DaysPastDue);
        var cap = Worst(
            days > 30 ? "C" : null,
            days > 60 ? "E" : null,
            own.Exists(other => other.Restructured) ? "D" : null
        );
        var wasLate = Snapshots
            .Where(snapshot => snapshot.Key <= date && snapshot.Key >= date.AddDays(-180))
            .Any(snapshot => snapshot.Value.Exists(other => other.Edrpou == loan.Edrpou && other.DaysPastDue > 90));
        var hasFailed = Failures.Exists(failure =>
            failure.Edrpou == loan.Edrpou && failure.From <= date && !(failure.Until <= date)
        );
        if (days > 90 || wasLate || hasFailed)
            return new PlainResult(loan, grade ?? "unrated", "default", 1);
        if (grade is not null && Worst(grade, cap, stressed) is { } final)
            return new PlainResult(loan, grade, final, Probabilities[final]);
        var last = years.Select(year => year.Grade).FirstOrDefault(earlier => earlier is not null);
        return new PlainResult(loan, "unrated", "unrated", Probabilities[Worst("D", last, cap)!]);
    }
}
