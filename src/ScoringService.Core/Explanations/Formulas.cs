using System.Globalization;
using System.Text;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>Writes factors as formulas: in item names for a model, and in the lines that one statement supplied for a result.</summary>
internal static class Formulas
{
    private const int MostCachedPerMeasure = 64;

    public static string Of(Model model) =>
        string.Join(
            "; ",
            model.Segments.Select(segment => (segment.Definition.Name is { } name ? name.En + ": " : "") + Of(segment))
        );

    public static string Of(Measure measure) => Write(measure, term => Prefixed(term.Basis, term.Key));

    public static string Of(Measure measure, Figures figures)
    {
        var shape = figures.Shape;
        if (measure.Formulas.TryGetValue(shape, out var known))
            return known;
        var formula = Write(measure, term =>
            Prefixed(term.Basis == Basis.Average && !figures.HasOpening ? Basis.End : term.Basis, Source(term, figures))
        );
        if (measure.Formulas.Count < MostCachedPerMeasure)
            measure.Formulas.TryAdd(shape, formula);
        return formula;
    }

    /// <summary>The lines behind a term, or its name where the statement gave it by name.</summary>
    public static string Source(Term term, Figures figures) => term.Line == 0 ? Source(term.Item, figures) : term.Key;

    private static string Number(double value) => value.ToString("G6", CultureInfo.InvariantCulture);

    private static string Source(Item item, Figures figures)
    {
        if (
            figures.IsNamed(item)
            || (
                figures.HasNames(item)
                && !figures.HasLines(item)
                && item is not (Item.WorkingCapital or Item.CashFlow)
                && figures.AssumedFor(item) == Assumed.Nothing
            )
        )
        {
            return item.CamelCase();
        }

        string Of(Item other) => Source(other, figures);
        return item switch
        {
            Item.WorkingCapital => $"{Of(Item.CurrentAssets)} - {Of(Item.CurrentLiabilities)}",
            Item.TotalLiabilities => $"{Of(Item.LongTermLiabilities)} + {Of(Item.CurrentLiabilities)} + 1700",
            Item.CashFlow => $"{Of(Item.NetProfit)} + {Of(Item.Depreciation)}",
            Item.GrossRevenue => Of(Item.Revenue),
            Item.Ebit => Of(Item.ProfitBeforeTax)
                + (figures.AssumedFor(item) == Assumed.Nothing && figures.Form == Form.Full ? " + 2250" : ""),
            Item.ProfitFromSales when figures.Form == Form.Full => $"{Of(Item.GrossProfit)} - 2130 - 2150",
            Item.Depreciation when figures.AssumedFor(item) != Assumed.Nothing => "growth(1002 + 1012)",
            Item.FixedAssetsAdded => "growth(1011)",
            _ => item.Lines(figures.Form)?.Text ?? item.CamelCase(),
        };
    }

    private static string Of(Segment segment)
    {
        var text = new StringBuilder(segment.Definition.Intercept == 0 ? "" : Number(segment.Definition.Intercept));
        foreach (var factor in segment.Factors)
        {
            var measure = Of(factor.Measure);
            text.Append(
                    factor.Weight < 0
                        ? text.Length == 0
                            ? "-"
                            : " - "
                        : text.Length == 0
                            ? ""
                            : " + "
                )
                .Append(Number(Math.Abs(factor.Weight)))
                .Append(" × ")
                .Append(
                    factor.Bins is not null ? $"points({measure})"
                    : factor.Fuzzy is not null ? $"level({measure})"
                    : measure
                );
        }

        return text.ToString();
    }

    private static string Write(Measure measure, Func<Term, string> source)
    {
        if (measure.Numerator is null)
            return "ratings." + measure.Rating;
        var divisor =
            measure.Denominator is not null ? " / " + Bracketed(Sum(measure.Denominator, source))
            : measure.IsDeflated ? " / priceLevel"
            : "";
        return Bracketed(Sum(measure.Numerator, source))
            + divisor
            + (measure.Scale == 1 ? "" : " × " + Number(measure.Scale));
    }

    private static string Sum(Expression expression, Func<Term, string> source) =>
        string.Concat(
                expression.Terms.Select(
                    (term, index) =>
                        term.Sign < 0 ? " - " + Bracketed(source(term)) : (index > 0 ? " + " : "") + source(term)
                )
            )
            .Trim();

    private static string Prefixed(Basis basis, string source) =>
        basis == Basis.End ? source : $"{basis.CamelCase()}({source})";

    private static string Bracketed(string text)
    {
        var depth = 0;
        foreach (var letter in text)
        {
            depth +=
                letter == '(' ? 1
                : letter == ')' ? -1
                : 0;
            if (letter == ' ' && depth == 0)
                return $"({text})";
        }

        return text;
    }
}
