using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

/// <summary>An item, or a line when <see cref="Line"/> is not zero.</summary>
internal readonly record struct Term(Item Item, int Line, Basis Basis, int Sign)
{
    public string Key => Line == 0 ? Item.CamelCase() : Line.ToString(CultureInfo.InvariantCulture);

    public double Read(Figures figures, Basis basis) =>
        Line == 0 ? figures.Read(Item, basis) : figures.Read(Line, basis);
}

/// <summary>A signed sum of items and lines: all the arithmetic that a definition can ask for, besides one division.</summary>
internal sealed class Expression
{
    private const int MostTerms = 30;

    // Nearly every expression is one item's closing value, which is worth a short cut.
    private readonly Item? _onlyItem;

    private Expression(Term[] terms) =>
        (Terms, _onlyItem) = (terms, terms is [{ Line: 0, Basis: Basis.End, Sign: 1 } only] ? only.Item : null);

    public Term[] Terms { get; }

    public static Expression Parse(string text, bool averaged) =>
        TryParse(text, averaged, out var expression, out var error) ? expression : throw new FormatException(error);

    public static bool TryParse(
        string text,
        bool averaged,
        [NotNullWhen(true)] out Expression? expression,
        [NotNullWhen(false)] out string? error
    )
    {
        (expression, error) = (null, null);
        var words = text.Replace("+", " + ", StringComparison.Ordinal)
            .Replace("-", " - ", StringComparison.Ordinal)
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string[] signed = words is ["-" or "+", ..] ? words : ["+", .. words];
        List<Term> terms = [];
        foreach (var pair in signed.Chunk(2))
        {
            if (pair is not ["+" or "-", var word] || terms.Count == MostTerms)
            {
                error =
                    $"{Spelling.Quote(text)} is not a sum: expected up to {MostTerms} item names or line codes joined by + and -.";
            }
            else if (ParseTerm(word, pair[0] == "-" ? -1 : 1, averaged, out error) is { } term)
            {
                terms.Add(term);
            }

            if (error is not null)
                return false;
        }

        expression = new Expression([.. terms]);
        return true;
    }

    /// <summary>NaN when a term is unknown.</summary>
    public double Evaluate(Figures figures) => _onlyItem is { } item ? figures[item] : Sum(figures);

    public Assumed Assumptions(Figures figures)
    {
        var assumed = Assumed.Nothing;
        foreach (ref readonly var term in Terms.AsSpan())
        {
            if (term.Line == 0)
                assumed |= figures.AssumedFor(term.Item);
            if (term.Basis == Basis.Average && double.IsNaN(term.Read(figures, Basis.Start)))
                assumed |= Assumed.ClosingAsAverage;
        }

        return assumed;
    }

    private double Sum(Figures figures)
    {
        var sum = 0.0;
        foreach (ref readonly var term in Terms.AsSpan())
            sum = LineSum.Add(sum, term.Sign * term.Read(figures, term.Basis));
        return sum;
    }

    private static Term? ParseTerm(string word, int sign, bool averaged, out string? error)
    {
        var dot = word.IndexOf('.', StringComparison.Ordinal);
        var name = word[(dot + 1)..];
        var basis = dot < 0 ? null : Wording.ParseName<Basis>(word[..dot]);
        var isKey = SectionKey.TryParse(name, out var key);
        error = null;
        if (!isKey && Wording.ParseName<Item>(name) is null)
        {
            error =
                $"{Spelling.Quote(name)} is neither an item name nor a line code. {Spelling.Suggest(name, SectionKey.All.Select(valid => valid.ToString()))}";
        }
        else if (dot >= 0 && (basis is null || !isKey || !key.IsBalance))
        {
            error = $"{Spelling.Quote(word)}: only a balance figure takes a prefix, which is start., end. or average.";
        }
        else if (!isKey)
        {
            return new Term(Item.InflationPercent, 0, Basis.End, sign);
        }
        else
        {
            return new Term(
                key.IsLine ? default : key.Item,
                key.IsLine ? key.Number : 0,
                basis ?? (averaged && key.IsBalance ? Basis.Average : Basis.End),
                sign
            );
        }

        return null;
    }
}
