using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>Warns where an interim statement's own columns of last year contradict the stored statements.</summary>
internal static class ComparativeWarnings
{
    public const string Code = "comparativeMismatch";

    // Forms round differently, and small restatements are routine.
    private const double ToleratedShareOfRevenue = 0.01;
    private const double ToleratedAmount = 2;

    public static IEnumerable<Warning> OfTrailing(Statement statement, Language? prose)
    {
        var year = statement.Year - 1;
        if (TrailingYear.RepeatsLastYear(statement))
        {
            var cause = new Message("trailing.repeatsYear", ("year", year));
            var text = Message.Join(cause, new Message("trailing.storedInstead"));
            yield return new Warning
            {
                Code = Code,
                Section = TrailingYear.PreviousField,
                Text = prose is { } language ? text.In(language) : null,
            };
        }
        else if (Mismatch(statement, statement.PreviousIncome, statement.Earlier?.SamePeriod, prose) is { } ofPeriod)
        {
            yield return ofPeriod;
        }

        if (Mismatch(statement, statement.LastYearIncome, statement.Earlier?.LastYear, prose) is { } ofYear)
            yield return ofYear;
    }

    private static Warning? Mismatch(Statement statement, Section? column, Statement? stored, Language? prose)
    {
        if (column is not { IsAllZero: false } || stored is not { Income.IsAllZero: false })
            return null;
        var asYear = stored with { Months = 12 };
        var filed = new Figures(asYear);
        var given = new Figures(asYear with { Form = statement.FormInEffect, Income = column });
        var tolerance = double.MaxNumber(ToleratedAmount, ToleratedShareOfRevenue * filed[Item.Revenue]);
        foreach (var item in (ReadOnlySpan<Item>)[Item.Revenue, Item.NetProfit, Item.Ebit, Item.Depreciation])
        {
            var difference = given[item] - filed[item];
            var isFiled = given.AssumedFor(item) == Assumed.Nothing && filed.AssumedFor(item) == Assumed.Nothing;
            if (!isFiled || !(Math.Abs(difference) > tolerance))
                continue;
            return new Warning
            {
                Code = Code,
                Section = stored.IsInterim ? TrailingYear.PreviousField : TrailingYear.LastYearField,
                Difference = Math.Round(difference, 6),
                Text = prose?.Say(
                    "trailing.mismatch",
                    ("period", Period.Of(stored).InWords),
                    ("item", item.Label()),
                    ("given", given[item]),
                    ("stored", filed[item])
                ),
            };
        }

        return null;
    }
}
