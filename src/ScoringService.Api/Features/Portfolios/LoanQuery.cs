using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using ScoringService.Core.Lending;
using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

/// <summary>What a book's loans can be sorted by, from the greatest.</summary>
internal enum LoanSort
{
    Exposure,
    ExpectedLoss,
    Unsecured,
    DaysPastDue,
}

/// <summary>Which of a book's loans to list. A breakdown's filter takes the keys of its rows, and gives their totals.</summary>
internal readonly record struct LoanQuery(
    [FromQuery(Name = "finalGrade"), Describe("Keys of `byGrade`, such as `D,E,default`.")] string? FinalGrade,
    [FromQuery(Name = "class"), Describe("Keys of `byClass`, such as `9,10`.")] string? Class,
    [FromQuery(Name = "industry"), Describe("Keys of `byIndustry`, such as `G`.")] string? Industry,
    [FromQuery(Name = "currency"), Describe("Keys of `byCurrency`, such as `USD,EUR`.")] string? Currency,
    [FromQuery(Name = "pastDue"), Describe("Keys of `byPastDue`, such as `61-90,over90`.")] string? PastDue,
    [FromQuery(Name = "group"), Describe("A group's name.")] string? Group,
    [FromQuery(Name = "edrpou"), Describe("A borrower's code.")] string? Edrpou,
    [
        FromQuery(Name = "change"),
        Describe("The borrower's part in the book's change: `new`, `upgraded`, `downgraded` or `other`.")
    ]
        string? Change,
    [
        FromQuery(Name = "sort"),
        Describe("`exposure`, the default, `expectedLoss`, `unsecured` or `daysPastDue`, from the greatest.")
    ]
        string? Sort
)
{
    public LoanList PageOf(AssessedBook book, PageQuery page, Language language)
    {
        var (filters, after) = (Filters(), page.After());
        var sort = QueryParameters.Choice<LoanSort>("sort", Sort) ?? LoanSort.Exposure;
        var start = after is null ? default(Place?) : Place.Parse(after);
        var sum = new RiskSum();
        BorrowerRisk? counted = null;

        // Only a page is held, with its last loan on top, ready to give way.
        var (size, lastFirst) = (page.Fetch, Comparer<Place>.Create((one, other) => other.Order.CompareTo(one.Order)));
        PriorityQueue<(BorrowerRisk Borrower, LoanRisk Loan), Place> rows = new(lastFirst);
        foreach (var (index, (borrower, loan)) in book.Loans.Index())
        {
            if (!Passes(filters, borrower, loan))
                continue;
            sum.Add(loan, withBorrower: !ReferenceEquals(borrower, counted));
            counted = borrower;
            var place = new Place(long.MaxValue - ValueOf(loan, sort), index);
            if (start is not null && place.Order.CompareTo(start.Value.Order) <= 0)
                continue;
            if (rows.Count < size)
                rows.Enqueue((borrower, loan), place);
            else
                rows.EnqueueDequeue((borrower, loan), place);
        }

        var listed = page.Of(
            rows.UnorderedItems.OrderBy(row => row.Priority.Order).ToList(),
            row => row.Priority,
            row => new LoanView(row.Element.Borrower, row.Element.Loan, language)
        );
        return new LoanList(book.RiskIn(language))
        {
            Total = sum.Total,
            Items = listed.Items,
            NextCursor = listed.NextCursor,
        };
    }

    private static bool Passes(Func<BorrowerRisk, LoanRisk, bool>[] filters, BorrowerRisk borrower, LoanRisk loan)
    {
        foreach (var filter in filters)
        {
            if (!filter(borrower, loan))
                return false;
        }

        return true;
    }

    private static long ValueOf(LoanRisk loan, LoanSort sort) =>
        sort switch
        {
            LoanSort.Exposure => Place.Kopecks(loan.Exposure),
            LoanSort.ExpectedLoss => Place.Kopecks(loan.Loss.Expected),
            LoanSort.Unsecured => Place.Kopecks(loan.Loss.Unsecured),
            _ => loan.Terms.DaysPastDue,
        };

    private static Func<BorrowerRisk, LoanRisk, bool>? Under(
        Breakdown breakdown,
        string name,
        string? list,
        IReadOnlyList<string> choices
    )
    {
        if (string.IsNullOrEmpty(list))
            return null;
        var keys = list.Split(',', StringSplitOptions.TrimEntries).ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (choices.Count > 0 && keys.Except(choices, keys.Comparer).FirstOrDefault() is { } unknown)
            throw QueryParameters.NotOneOf(name, unknown, choices);
        return (borrower, loan) => keys.Contains(breakdown.KeyOf(borrower, loan));
    }

    private Func<BorrowerRisk, LoanRisk, bool>[] Filters()
    {
        var group = Group?.Trim();
        var code = string.IsNullOrEmpty(Edrpou) ? default(Core.Statements.Edrpou?) : QueryParameters.Edrpou(Edrpou);
        var change = QueryParameters.Choice<ChangeKind>("change", Change);
        string[] sections =
        [
            .. Enumerable.Range('A', 'U' - 'A' + 1).Select(letter => $"{(char)letter}"),
            Breakdown.None,
        ];
        Func<BorrowerRisk, LoanRisk, bool>?[] filters =
        [
            Under(Breakdown.ByGrade, "finalGrade", FinalGrade, Breakdown.ByGrade.Keys),
            Under(Breakdown.ByClass, "class", Class, Breakdown.ByClass.Keys),
            Under(Breakdown.ByIndustry, "industry", Industry, sections),
            Under(Breakdown.ByCurrency, "currency", Currency, choices: []),
            Under(Breakdown.ByPastDue, "pastDue", PastDue, Breakdown.ByPastDue.Keys),
            string.IsNullOrEmpty(group)
                ? null
                : (borrower, _) => LargeExposure.GroupNames.Equals(borrower.Group, group),
            code is null ? null : (borrower, _) => borrower.Edrpou == code,
            change is null ? null : (borrower, _) => borrower.Change == change,
        ];
        return [.. filters.OfType<Func<BorrowerRisk, LoanRisk, bool>>()];
    }

    /// <summary>A loan's place in the list, as a cursor keeps it. Equals stay in the snapshot's order.</summary>
    private readonly record struct Place(long Rank, long Index)
    {
        public (long, long) Order => (Rank, Index);

        public static long Kopecks(decimal thousands) => long.CreateSaturating(thousands / Money.Kopeck);

        public static Place Parse(string key) =>
            key.Split('-') is [var rank, var index]
            && long.TryParse(rank, CultureInfo.InvariantCulture, out var first)
            && long.TryParse(index, CultureInfo.InvariantCulture, out var second)
                ? new Place(first, second)
                : throw PageQuery.BadCursor();

        public override string ToString() => $"{Rank}-{Index}";
    }
}
