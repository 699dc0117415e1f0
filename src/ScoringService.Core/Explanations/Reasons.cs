using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>Says why a model has no score, down to the items and lines.</summary>
internal sealed partial class Reasons
{
    private readonly Figures _figures;
    private readonly List<string> _items = [];

    // Null when no prose is wanted.
    private readonly List<Message>? _phrases;

    private Reasons(Figures figures, bool withProse)
    {
        _figures = figures;
        _phrases = withProse ? [] : null;
    }

    public static Reason For(Segment? segment, Status status, Figures figures, Language? prose)
    {
        if (segment is null)
        {
            return new Reason
            {
                Code = ReasonCode.MissingInput,
                Items = ["kved"],
                Text = prose?.Say("reason.noSegment"),
            };
        }

        var reasons = new Reasons(figures, withProse: prose is not null);
        foreach (var factor in segment.AllFactors)
        {
            var reading = factor.Measure.Read(figures);
            if (reading.Status != status || !double.IsNaN(factor.Points(reading)))
                continue;
            if (status == Status.MissingInput)
                reasons.AddUnknown(factor.Measure);
            else
                reasons.AddDenominator(factor.Measure.Denominator!, reading.Denominator);
        }

        return new Reason
        {
            Code = (ReasonCode)status,
            Items = reasons._items,
            Text = prose is { } language ? Sentence(status, reasons._phrases!, language) : null,
        };
    }

    private static string Sentence(Status status, List<Message> phrases, Language language) =>
        status switch
        {
            Status.MissingInput => language.Say("reason.missing", ("items", phrases)),
            Status.ZeroDenominator => language.Say("reason.zero", ("items", phrases), ("count", phrases.Count)),
            _ => language.Say("reason.negative", ("items", phrases), ("count", phrases.Count)),
        };

    private void AddUnknown(Measure measure)
    {
        if (measure.Rating is not null && AddOnce(measure.Rating))
            _phrases?.Add(new Message("reason.rating", ("name", measure.Name)));
        if (measure.IsIndustry && AddOnce("kved"))
            _phrases?.Add(Message.Verbatim(measure.Name));
        foreach (var term in measure.Terms)
            AddUnknown(term, measure.SourceIn(_figures));
    }

    private void AddUnknown(Term term, Figures source)
    {
        if (!double.IsNaN(term.Read(source, term.Basis)))
            return;

        // Such an item is never filed, so name the parts that are.
        if (term.Line == 0 && term.Item.Parts() is { } parts)
        {
            AddUnknown(term with { Item = parts.First }, source);
            AddUnknown(term with { Item = parts.Second }, source);
        }
        else if (AddOnce(term.Basis == Basis.Start ? "start." + term.Key : term.Key))
        {
            _phrases?.Add(Phrase(term));
        }
    }

    private void AddDenominator(Expression denominator, double amount)
    {
        var isNew = false;
        foreach (var term in denominator.Terms)
            isNew |= AddOnce(term.Key);
        if (!isNew || _phrases is null)
            return;
        var name = denominator.Terms is [var only] ? Phrase(only) : Message.Verbatim(MeasureNames.Of(denominator));
        _phrases.Add(amount == 0 ? name : new Message("reason.amount", ("item", name), ("amount", amount)));
    }

    private Message Phrase(Term term)
    {
        var name = MeasureNames.Of(term);
        if (term.Basis == Basis.Start)
            name = new Message("reason.atStart", ("item", name));
        if (term.Line != 0)
            return name;

        var isEstimate = term.Item is Item.Depreciation or Item.FixedAssetsAdded;
        if (isEstimate && double.IsNaN(_figures[term.Item]) && !_figures.HasOpening)
            return new Message("reason.needsOpening", ("item", name));
        if (term.Item == Item.Depreciation && _figures.AssumedFor(term.Item) != Assumed.Nothing)
            return new Message("reason.fromWear", ("item", name));

        var source = Formulas.Source(term, _figures);
        var isLinesAlone = !source.Any(char.IsAsciiLetter);
        if (!isLinesAlone)
            return name;
        if (BlankAmongGiven(term, source) is { } blank)
            return new Message("reason.blankLines", ("item", name), ("lines", blank), ("count", blank.Count));
        var key = source.Length == 4 ? "reason.fromLine" : "reason.fromLines";
        return new Message(key, ("item", name), ("lines", Wording.WithMinus(source)));
    }

    /// <summary>The unknown lines of a sum whose others are known, so that no line that was given is blamed.</summary>
    private List<int>? BlankAmongGiven(Term term, string source)
    {
        var lines = LineCode().Matches(source).Select(code => int.Parse(code.Value, CultureInfo.InvariantCulture));
        var byUnknown = lines.Distinct().ToLookup(line => double.IsNaN(_figures.Read(line, term.Basis)));
        return byUnknown.Count == 2 ? [.. byUnknown[true]] : null;
    }

    [GeneratedRegex("[12][0-9]{3}")]
    private static partial Regex LineCode();

    private bool AddOnce(string item)
    {
        if (_items.Contains(item))
            return false;
        _items.Add(item);
        return true;
    }
}
