using System.Globalization;
using System.Text;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>
/// Writes factors as formulas: in item names for a model, and in the lines that one statement supplied for a result.
/// </summary>
internal static class Formulas
{
    private const int MaxCachedPerMeasure = 64;

    public static string Of(Model model) =>
        string.Join(
            "; ",
            model.Segments.Select(segment => (segment.Definition.Name is { } name ? name.En + ": " : "") + Of(segment))
        );

    public static string Of(Measure measure) => Write(measure, term => Prefixed(term.Basis, term.Key));

    public static string Of(Measure measure, Figures figures) =>
        measure.Formulas.TryGetValue(figures.Shape, out var known) ? known : WriteAndKeep(measure, figures);

    private static string WriteAndKeep(Measure measure, Figures figures)
    {
        var formula = Write(measure, term =>
            Prefixed(
                term.Basis is Basis.Average or Basis.Larger && !figures.HasOpening ? Basis.End : term.Basis,
                Source(term, figures)
            )
        );
        if (measure.Formulas.Count < MaxCachedPerMeasure)
            measure.Formulas.TryAdd(figures.Shape, formula);
        return formula;
    }

    /// <summary>The lines behind a term, or its name where the statement gave it by name.</summary>
    public static string Source(Term term, Figures figures) => term.Line == 0 ? Source(term.Item, figures) : term.Key;

    private static string Number(double value) => value.ToString("G6", CultureInfo.InvariantCulture);

    private static string Source(Item item, Figures figures)
    {
        if (figures.IsNamed(item))
            return item.CamelCase();

        string Of(Item other) => Source(other, figures);
        if (item.Parts() is var (first, sign, second))
            return $"{Of(first)} {(sign < 0 ? '-' : '+')} {Of(second)}";
        if (figures.HasNames(item) && !figures.HasLines(item) && figures.AssumedFor(item) == Assumed.Nothing)
            return item.CamelCase();

        return item switch
        {
            Item.TotalLiabilities => $"{Of(Item.LongTermLiabilities)} + {Of(Item.CurrentLiabilities)} + 1700",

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
            if (text.Length > 0)
                text.Append(factor.Weight < 0 ? " - " : " + ");
            else if (factor.Weight < 0)
                text.Append('-');
            text.Append(Number(Math.Abs(factor.Weight))).Append(" × ").Append(Of(factor));
        }

        return text.ToString();
    }

    private static string Of(Factor factor) =>
        factor switch
        {
            { Fuzzy: null, HasTable: true } => $"points({Of(factor.Measure)})",
            { Fuzzy: not null } => $"level({Of(factor.Measure)})",
            _ => Of(factor.Measure),
        };

    private static string Write(Measure measure, Func<Term, string> source)
    {
        if (measure.Numerator is null)
            return measure.IsIndustry ? "kved" : "ratings." + measure.Rating;
        var formula = Bracketed(Sum(measure.Numerator, source));
        if (measure.Denominator is not null)
            formula += " / " + Bracketed(Sum(measure.Denominator, source));
        else if (measure.IsDeflated)
            formula += " / priceLevel";
        return measure.Scale == 1 ? formula : $"{formula} × {Number(measure.Scale)}";
    }

    private static string Sum(Expression expression, Func<Term, string> source) =>
        expression.Write(" + ", " - ", term => term.Sign < 0 ? Bracketed(source(term)) : source(term));

    private static string Prefixed(Basis basis, string source) =>
        basis == Basis.End ? source : $"{basis.CamelCase()}({source})";

    private static string Bracketed(string text)
    {
        var depth = 0;
        foreach (var letter in text)
        {
            if (letter == '(')
                depth++;
            else if (letter == ')')
                depth--;
            else if (letter == ' ' && depth == 0)
                return $"({text})";
        }

        return text;
    }
}
