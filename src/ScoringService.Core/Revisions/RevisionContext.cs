using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Revisions;

/// <summary>What is stored around a standing revision now, which may no longer be what it inherited from.</summary>
/// <param name="YearBefore">The statement that stands for the year before, unless its closing balance is blank.</param>
/// <param name="HasLostKved">Whether the KVED that it inherited went with a withdrawn or undone filing.</param>
internal sealed record RevisionContext(Statement? YearBefore, bool HasLostKved)
{
    // Forms round differently, and small restatements are routine.
    private const double ToleratedShareOfAssets = 0.01;
    private const double ToleratedAmount = 2;

    /// <summary>For an interim statement: the one that stands for the same months of the year before.</summary>
    public Statement? SamePeriodBefore { get; init; }

    public EarlierPeriods? EarlierFor(Statement statement) =>
        EarlierPeriods.For(statement, YearBefore, SamePeriodBefore);

    /// <summary>
    /// The balance that opens the statement's year. The group's cannot open the firm's, nor the reverse.
    /// </summary>
    public Section? ClosingBefore(Statement statement) =>
        YearBefore?.Consolidated == statement.Consolidated && !statement.Averaged ? YearBefore.Closing : null;

    /// <summary>What the statement would inherit differently today.</summary>
    public Inherited Outdated(Statement statement, Inherited inherited)
    {
        var closing = ClosingBefore(statement);
        var isOpeningOutdated = inherited.HasFlag(Inherited.Opening)
            ? !statement.Start!.Equals(closing)
            : !statement.HasOpening && closing is not null;
        var outdated = isOpeningOutdated ? Inherited.Opening : Inherited.Nothing;
        if (statement.Earlier != EarlierFor(statement))
            outdated |= Inherited.Earlier;
        return HasLostKved ? outdated | Inherited.Kved : outdated;
    }

    /// <summary>Compares the opening totals that a statement gives with the stored closing ones.</summary>
    public Warning? Mismatch(Figures figures, Language? prose)
    {
        if (figures.IsTrailing)
            figures = figures.AsFiled;
        if (ClosingBefore(figures.Statement) is null || !figures.HasOpening)
            return null;
        var before = new Figures(YearBefore!);
        var assets = double.MaxNumber(before[Item.TotalAssets], figures.Read(Item.TotalAssets, Basis.Start));
        var tolerance = double.MaxNumber(ToleratedAmount, ToleratedShareOfAssets * assets);
        foreach (var item in (ReadOnlySpan<Item>)[Item.TotalAssets, Item.Equity])
        {
            var opening = figures.Read(item, Basis.Start);
            var closing = before[item];
            if (Math.Abs(opening - closing) > tolerance)
                return Describe(item, opening, closing, prose);
        }

        return null;
    }

    private Warning Describe(Item item, double opening, double closing, Language? prose) =>
        new()
        {
            Code = "openingMismatch",
            Section = "balance.start",
            Difference = Math.Round(opening - closing, 6),
            Text = prose?.Say(
                "revision.openingMismatch",
                ("year", YearBefore!.Year),
                ("item", item.Label()),
                ("opening", opening),
                ("closing", closing)
            ),
        };
}
