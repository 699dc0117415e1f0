using ScoringService.Core.Books;

namespace ScoringService.Api.Features.SampleFirms;

/// <summary>The loans to the sample firms, at each of the last three month-ends.</summary>
internal sealed class SampleLoans(List<SampleFirm> firms, Language language)
{
    public const int Months = 3;

    /// <summary>Days past due at each month-end, which the borrowers take in turn from the weakest up.</summary>
    private static readonly int[][] Arrears =
    [
        [104, 134, 165],
        [38, 68, 99],
        [12, 42, 73],
        [0, 0, 0],
        [0, 14, 45],
        [65, 70, 0],
        [0, 0, 9],
        [0, 35, 66],
    ];

    private readonly List<SampleFirm> _weakestFirst =
    [
        .. firms.Where(firm => firm.Exposure > 0).OrderBy(firm => firm.Health),
    ];

    /// <summary>Month 0 is the earliest.</summary>
    public static DateOnly EndOf(int month, DateOnly today) =>
        new DateOnly(today.Year, today.Month, 1).AddMonths(month - Months + 1).AddDays(-1);

    public static Dictionary<string, decimal> RatesAt(int month) =>
        new() { ["USD"] = 41.5m + 0.2m * month, ["EUR"] = 48.2m + 0.3m * month };

    public List<BookLoan> At(int month) =>
        [.. firms.Where(firm => Borrows(firm, month)).SelectMany(firm => LoansOf(firm, month))];

    /// <summary>In each month a few borrowers join the book, and a few repay.</summary>
    private static bool Borrows(SampleFirm firm, int month) =>
        firm.Exposure > 0
        && (firm.Number % 47) switch
        {
            4 => month >= 1,
            9 => month >= 2,
            14 => month < 1,
            19 => month < 2,
            _ => true,
        };

    private static BookPledge Pledge(string? id, string kind, decimal value) => new(id, kind, Math.Round(value));

    private IEnumerable<BookLoan> LoansOf(SampleFirm firm, int month)
    {
        var (number, owed) = (firm.Number, firm.Exposure);
        var daysPastDue = DaysPastDue(firm, month);
        var borrower = new BookLoan(firm.Code, Exposure: null)
        {
            Name = firm.Name,
            Group = number % 15 < 3 && number % 45 < 15 ? language.Say("sample.group", ("place", firm.Place)) : null,
            RegulatoryClass = daysPastDue > 90 ? 10 : ClassOf(firm),
        };

        // One mortgage secures both loans, and counts once.
        var hasCreditLine = number % 4 != 0;
        var mortgage = Pledge($"P-{number + 1}", "commercialProperty", owed * (0.3m + 0.15m * (number % 5)));
        var currency = (number % 10) switch
        {
            0 or 4 => "USD",
            8 => "EUR",
            _ => BookLoan.Hryvnia,
        };
        var rateRise = RatesAt(month).GetValueOrDefault(currency, 1) / RatesAt(0).GetValueOrDefault(currency, 1);
        var repaid = daysPastDue > 0 ? 0 : 0.015m * month;
        yield return borrower with
        {
            Loan = $"T-{number + 1}",
            Exposure = Math.Round(owed * (hasCreditLine ? 0.6m : 1) * (1 - repaid) * rateRise, 1),
            Currency = currency,
            DaysPastDue = daysPastDue,
            Restructured = _weakestFirst.IndexOf(firm) is 12 or 30,
            Collateral = number % 11 == 5 ? [] : [mortgage, Pledge(null, "equipment", owed * 0.4m)],
        };
        if (!hasCreditLine)
            yield break;

        var limit = Math.Round(owed * 0.5m);
        var drawn = Math.Round(limit * (0.6m + 0.05m * ((number + month * month) % 7)));
        yield return borrower with
        {
            Loan = $"L-{number + 1}",
            Exposure = drawn,
            Undrawn = daysPastDue > 0 ? 0 : limit - drawn,
            Collateral =
                number % 11 == 5
                    ? []
                    : [mortgage, number % 9 == 2 ? Pledge(null, "cash", limit / 4) : Pledge(null, "goods", limit)],
        };
    }

    /// <summary>Most arrears are the weak firms', but a sound one falls behind too, so that its grade is held down.</summary>
    private int DaysPastDue(SampleFirm firm, int month) =>
        _weakestFirst.IndexOf(firm) switch
        {
            var place when place < Arrears.Length => Arrears[place][month],
            40 => Arrears[5][month],
            70 or 90 => Arrears[4][month],
            _ => 0,
        };

    /// <summary>The bank mostly sees a firm as its statements do.</summary>
    private static int ClassOf(SampleFirm firm) => firm.Number % 37 == 3 ? 8 : (int)Math.Round(4.5 - 2.5 * firm.Health);
}
