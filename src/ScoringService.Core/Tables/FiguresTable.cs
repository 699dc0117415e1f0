using System.Collections.Concurrent;
using ScoringService.Core.Explanations;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tables;

/// <summary>A row for each firm and period: its rating, and each item as the models read it.</summary>
internal sealed class FiguresTable : AnalysisTable
{
    // An amount is in thousands, so this is a thousandth of a kopeck. Large ones hold fewer digits.
    private const int Decimals = 8;
    private const int DecimalsWhenLarge = 5;
    private const double Large = 1e6;

    private static readonly string[] Leading =
    [
        "heading.grade",
        "heading.ratingStatus",
        "heading.ratingRisk",
        "heading.ratingProbability",
        "heading.distressRate",
        "heading.ratingModel",
        "heading.ratingVersion",
        "heading.caps",
        "heading.cautions",
        "heading.rough",
        "heading.ratingReason",
        "heading.kved",
        "heading.form",
        "heading.consolidated",
    ];

    private static readonly Item[] AllItems = [.. Items.All];

    // A few sets of items recur in every table.
    private static readonly ConcurrentDictionary<long, string> ItemLists = new();

    protected override IEnumerable<string> OwnHeadings(Language? readableIn) =>
        [
            .. Named(Leading, readableIn),
            .. AllItems.Select(item => readableIn is { } language ? Label(item, language) : item.CamelCase()),
            .. Named(["heading.estimated"], readableIn),
        ];

    protected override IEnumerable<Action<ICellWriter>> Rows(Scores scores) => [cells => WriteRow(scores, cells)];

    private static void WriteRow(Scores scores, ICellWriter cells)
    {
        var statement = scores.Figures.Statement;
        var rating = new RatingWriter(scores, prose: null).Write();
        cells.Text(rating.Grade?.ToString());
        cells.Text(rating.Status.CamelCase());
        cells.Text(rating.Risk.CamelCase());
        cells.Number(rating.Probability);
        cells.Number(rating.DistressRate);
        cells.Text(rating.Model);
        cells.Number(rating.Version);
        cells.Text(rating.Caps.Count == 0 ? null : string.Join(' ', rating.Caps.Select(cap => cap.CamelCase())));
        cells.Text(rating.Cautions is [_, ..] cautions ? string.Join(' ', cautions) : null);
        cells.Text(Flag(rating.Rough));
        cells.Text(rating.Reason?.Code.CamelCase());
        cells.Code(statement.Kved?.ToString());
        cells.Text(scores.Figures.Form.CamelCase());
        cells.Text(Flag(statement.Consolidated));

        // The models read an interim period's flows as a year's, but here they must agree with the filing.
        var figures = scores.Figures.AsFiled;
        var estimated = 0L;
        foreach (var item in AllItems)
        {
            var amount = figures[item];
            cells.Number(Explainer.Known(Math.Round(amount, Math.Abs(amount) < Large ? Decimals : DecimalsWhenLarge)));
            if (figures.AssumedFor(item) != Assumed.Nothing)
                estimated |= 1L << (int)item;
        }

        cells.Text(ItemLists.GetOrAdd(estimated, ListOf));
    }

    private static string ListOf(long items) =>
        string.Join(' ', AllItems.Where(item => (items >> (int)item & 1) == 1).Select(item => item.CamelCase()));

    private static string Label(Item item, Language language)
    {
        var label = item.Label().In(language);
        var name = char.ToUpperInvariant(label[0]) + label[1..];
        return item == Item.InflationPercent ? name + ", %" : language.Say("heading.amount", ("item", name));
    }
}
