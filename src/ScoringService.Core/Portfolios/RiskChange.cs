using System.Text.Json.Serialization;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Portfolios;

/// <summary>How a book changed. Each borrower is in one of five parts, and they add up to `total`.</summary>
internal sealed record RiskChange
{
    /// <summary>The date that it is counted from.</summary>
    public required DateOnly Since { get; init; }

    /// <summary>That date's `total`.</summary>
    public required RiskTotal Before { get; init; }

    /// <summary>This date's total less that one.</summary>
    public required RiskTotal Total { get; init; }

    /// <summary>Borrowers that were not in the book.</summary>
    public required ChangePart New { get; init; }

    /// <summary>Borrowers that are no longer in it.</summary>
    public required ChangePart Left { get; init; }

    /// <summary>Borrowers with a better final grade, or out of default.</summary>
    public required ChangePart Upgraded { get; init; }

    /// <summary>Borrowers with a worse final grade, or newly in default.</summary>
    public required ChangePart Downgraded { get; init; }

    /// <summary>The rest, whose loans were drawn, repaid or revalued, or who gained or lost a grade.</summary>
    public required ChangePart Other { get; init; }

    /// <summary>The moves between final grades of those in the book on both dates.</summary>
    public required IReadOnlyList<FinalGradeMove> Moves { get; init; }

    public static RiskChange Between(EarlierBook earlier, IReadOnlyList<BorrowerRisk> borrowers)
    {
        var kinds = borrowers.ToLookup(borrower => borrower.Change);
        ChangePart PartOf(ChangeKind kind)
        {
            var sum = new RiskSum();
            foreach (var borrower in kinds[kind])
            {
                sum.Add(borrower);
                if (earlier.Borrowers.TryGetValue(borrower.Edrpou, out var before))
                    sum.Subtract(before.Total);
            }

            return new ChangePart(sum.Total) { Count = kinds[kind].Count() };
        }

        var present = borrowers.Select(borrower => borrower.Edrpou).ToHashSet();
        var left = earlier
            .Borrowers.Where(before => !present.Contains(before.Key))
            .Aggregate(new RiskSum(), (sum, before) => sum.Subtract(before.Value.Total))
            .Total;
        return new RiskChange
        {
            Since = earlier.AsOf,
            Before = earlier.Total,
            Total = borrowers.Aggregate(new RiskSum().Subtract(earlier.Total), (sum, next) => sum.Add(next)).Total,
            New = PartOf(ChangeKind.New),
            Left = new ChangePart(left) { Count = -left.Borrowers },
            Upgraded = PartOf(ChangeKind.Upgraded),
            Downgraded = PartOf(ChangeKind.Downgraded),
            Other = PartOf(ChangeKind.Other),
            Moves = FinalGradeMove.Among(
                from borrower in borrowers
                where borrower.FinalGradeBefore is not null
                select (borrower.FinalGradeBefore!.Value, borrower.FinalGrade, borrower.Exposure)
            ),
        };
    }
}

/// <summary>What some borrowers added to each of a book's totals, or took from it.</summary>
internal sealed record ChangePart : RiskTotal
{
    public ChangePart() { }

    public ChangePart(RiskTotal change)
        : base(change) { }

    /// <summary>How many borrowers the part has. `borrowers` is the change in their number.</summary>
    [JsonPropertyOrder(-1)]
    public int Count { get; init; }
}

/// <summary>The borrowers that went from one final grade to another.</summary>
/// <param name="From">Their grade before.</param>
/// <param name="To">Their grade after.</param>
/// <param name="Borrowers">How many.</param>
/// <param name="Exposure">What they owe after, in thousands of hryvnias.</param>
internal sealed record FinalGradeMove(FinalGrade From, FinalGrade To, int Borrowers, decimal Exposure)
{
    /// <summary>Those who stayed are left out.</summary>
    public static List<FinalGradeMove> Among(IEnumerable<(FinalGrade From, FinalGrade To, decimal Exposure)> all) =>
        [
            .. from borrower in all
            where borrower.From != borrower.To
            group borrower.Exposure by (borrower.From, borrower.To) into move
            orderby move.Key
            select new FinalGradeMove(move.Key.From, move.Key.To, move.Count(), move.Sum()),
        ];
}

/// <summary>The little that a change needs of the date that it is counted from.</summary>
internal sealed class EarlierBook
{
    public EarlierBook(DateOnly asOf, int policyVersion, IEnumerable<BorrowerRisk> borrowers)
    {
        var sum = new RiskSum();
        foreach (var borrower in borrowers)
        {
            Borrowers.Add(borrower.Edrpou, (borrower.FinalGrade, borrower.Total));
            sum.Add(borrower);
            foreach (var loan in borrower.Loans)
                Details = Details.With(loan.Terms);
        }

        (AsOf, PolicyVersion, Total) = (asOf, policyVersion, sum.Total);
    }

    public DateOnly AsOf { get; }

    public int PolicyVersion { get; }

    public RiskTotal Total { get; }

    public BookDetails Details { get; }

    public Dictionary<Edrpou, (FinalGrade Grade, RiskTotal Total)> Borrowers { get; } = [];

    public static EarlierBook Of(AssessedBook book) => new(book.Risk.AsOf, book.Risk.PolicyVersion, book.Borrowers);
}
