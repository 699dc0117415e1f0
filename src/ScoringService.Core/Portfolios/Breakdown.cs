using System.Globalization;

namespace ScoringService.Core.Portfolios;

/// <summary>A way to divide a book's loans. Each falls under one key, so the rows add up to the book.</summary>
/// <param name="KeyOf">The row that a loan belongs to.</param>
/// <param name="Weight">A borrower is counted with the loan for which this is greatest.</param>
/// <param name="Keys">Every row in order, the empty ones too. With none, the largest exposure comes first.</param>
internal sealed record Breakdown(
    Func<BorrowerRisk, LoanRisk, string> KeyOf,
    Func<LoanRisk, decimal> Weight,
    IReadOnlyList<string> Keys
)
{
    /// <summary>The key of loans with no class, or with no industry.</summary>
    public const string None = "none";

    private static readonly string[] Classes =
    [
        .. Enumerable.Range(1, 10).Select(number => number.ToString(CultureInfo.InvariantCulture)),
    ];

    public static Breakdown ByGrade { get; } =
        new(
            (borrower, _) => borrower.FinalGrade.Key(),
            _ => 0,
            [.. Enum.GetValues<FinalGrade>().Select(FinalGrades.Key)]
        );

    public static Breakdown ByClass { get; } =
        new(
            (_, loan) => loan.Terms.RegulatoryClass is { } number ? Classes[number - 1] : None,
            loan => loan.Terms.RegulatoryClass ?? 0,
            [.. Classes, None]
        );

    public static Breakdown ByIndustry { get; } = new((borrower, _) => borrower.Section ?? None, _ => 0, []);

    public static Breakdown ByCurrency { get; } = new((_, loan) => loan.Terms.Currency, loan => loan.Exposure, []);

    public static Breakdown ByPastDue { get; } =
        new(
            (_, loan) => PastDueBand(loan.Terms.DaysPastDue),
            loan => loan.Terms.DaysPastDue,
            ["0", "1-30", "31-60", "61-90", "over90"]
        );

    public static string PastDueBand(int days) => ByPastDue.Keys[days > 90 ? 4 : (days + 29) / 30];

    public List<RiskRow> RowsOf(IEnumerable<BorrowerRisk> borrowers)
    {
        var sums = new OrderedDictionary<string, RiskSum>(Keys.Select(key => KeyValuePair.Create(key, new RiskSum())));
        foreach (var borrower in borrowers)
        {
            var counted = borrower.Loans is [var only] ? only : borrower.Loans.MaxBy(Weight);
            foreach (var loan in borrower.Loans)
            {
                var key = KeyOf(borrower, loan);
                if (!sums.TryGetValue(key, out var sum))
                    sums[key] = sum = new RiskSum();
                sum.Add(loan, withBorrower: ReferenceEquals(loan, counted));
            }
        }

        var rows = sums.Select(row => new RiskRow(row.Value.Total) { Key = row.Key });
        return Keys.Count > 0
            ? [.. rows]
            : [.. rows.OrderByDescending(row => row.Exposure).ThenBy(row => row.Key, StringComparer.Ordinal)];
    }
}
