using ScoringService.Core.Resolution;
using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

/// <summary>
/// Names a measure that its definition does not. The catalogue has analysts' names for common ratios.
/// </summary>
internal static class MeasureNames
{
    public static LocalizedText For(Measure measure)
    {
        var name = Describe(measure);
        var isAveraged = Array.Exists(measure.Terms, term => term.Basis == Basis.Average);
        return (isAveraged ? new Message("measure.averaged", ("name", name)) : name).ToText();
    }

    public static string? KeyOf(Measure measure) =>
        measure is { Numerator: { } top, Denominator: { } bottom } ? $"{Key(top)}/{Key(bottom)}" : null;

    public static LocalizedText Of(Expression expression)
    {
        string In(Language language) => expression.Write(" + ", " − ", term => Of(term).In(language));
        return new LocalizedText(In(Language.En), In(Language.Uk));
    }

    public static Message Of(Term term) =>
        term.Line == 0 ? Message.For(term.Item) : new Message("measure.line", ("code", term.Line));

    private static Message Describe(Measure measure)
    {
        if (measure.IsIndustry)
            return new Message("measure.industry");
        if (measure.Numerator is null)
            return new Message("measure.rating", ("key", measure.Rating));
        if (measure.Denominator is null)
            return new Message("measure.amount", ("amount", Of(measure.Numerator)));

        var key = $"ratio.{measure.Key}";
        return Catalogue.Of(Language.En).ContainsKey(key)
            ? new Message(key)
            : new Message(
                "measure.ratio",
                ("numerator", Of(measure.Numerator)),
                ("denominator", Of(measure.Denominator))
            );
    }

    private static string Key(Expression expression) =>
        expression.Write("+", "-", term => term.Basis == Basis.Start ? "start." + term.Key : term.Key);
}
