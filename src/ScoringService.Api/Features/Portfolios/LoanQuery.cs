using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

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
        var (loans, after) = (Filter().LoansIn(book), page.After());
        var sort = QueryParameters.Choice<LoanSort>("sort", Sort) ?? LoanSort.Exposure;
        var start = after is null ? default(Place?) : Place.Parse(after);

        // Only a page is held, with its last loan on top, ready to give way.
        var (size, lastFirst) = (page.Fetch, Comparer<Place>.Create((one, other) => other.Order.CompareTo(one.Order)));
        PriorityQueue<ListRow, Place> rows = new(lastFirst);
        foreach (var (index, loan) in loans.Index())
        {
            var place = new Place(loan.RankBy(sort), index);
            if (start is not null && place.Order.CompareTo(start.Value.Order) <= 0)
                continue;
            if (rows.Count < size)
                rows.Enqueue(loan, place);
            else
                rows.EnqueueDequeue(loan, place);
        }

        var listed = page.Of(
            rows.UnorderedItems.OrderBy(row => row.Priority.Order).ToList(),
            row => row.Priority,
            row => new LoanView(row.Element.Borrower, row.Element.Loan!, language)
        );
        return new LoanList(book.RiskIn(language))
        {
            Total = ListRow.TotalOf(loans),
            Items = listed.Items,
            NextCursor = listed.NextCursor,
        };
    }

    private static LoanFilter? Under(Breakdown breakdown, string name, string? list, IReadOnlyList<string> choices)
    {
        if (string.IsNullOrEmpty(list))
            return null;
        var keys = list.Split(',', StringSplitOptions.TrimEntries);
        if (choices.Count > 0 && keys.Except(choices, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
            throw QueryParameters.NotOneOf(name, unknown, choices);
        return LoanFilter.OfRows(breakdown, keys);
    }

    private LoanFilter Filter()
    {
        var code = string.IsNullOrEmpty(Edrpou) ? default(Core.Statements.Edrpou?) : QueryParameters.Edrpou(Edrpou);
        var change = QueryParameters.Choice<ChangeKind>("change", Change);
        string[] sections =
        [
            .. Enumerable.Range('A', 'U' - 'A' + 1).Select(letter => $"{(char)letter}"),
            Breakdown.None,
        ];
        return LoanFilter
            .All.And(Under(Breakdown.ByGrade, "finalGrade", FinalGrade, Breakdown.ByGrade.Keys))
            .And(Under(Breakdown.ByClass, "class", Class, Breakdown.ByClass.Keys))
            .And(Under(Breakdown.ByIndustry, "industry", Industry, sections))
            .And(Under(Breakdown.ByCurrency, "currency", Currency, choices: []))
            .And(Under(Breakdown.ByPastDue, "pastDue", PastDue, Breakdown.ByPastDue.Keys))
            .And(string.IsNullOrWhiteSpace(Group) ? null : LoanFilter.OfGroup(Group.Trim()))
            .And(code is null ? null : LoanFilter.OfBorrowers(borrower => borrower.Edrpou == code))
            .And(change is null ? null : LoanFilter.OfChange(change.Value));
    }

    /// <summary>A loan's place in the list, as a cursor keeps it. Equals stay in the snapshot's order.</summary>
    private readonly record struct Place(long Rank, long Index)
    {
        public (long, long) Order => (Rank, Index);

        public static Place Parse(string key) =>
            key.Split('-') is [var rank, var index]
            && long.TryParse(rank, CultureInfo.InvariantCulture, out var first)
            && long.TryParse(index, CultureInfo.InvariantCulture, out var second)
                ? new Place(first, second)
                : throw PageQuery.BadCursor();

        public override string ToString() => $"{Rank}-{Index}";
    }
}
