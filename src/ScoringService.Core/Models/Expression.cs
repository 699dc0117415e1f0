using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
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

/// <summary>
/// A signed sum of items and lines: all the arithmetic that a definition can ask for, besides one division.
/// </summary>
internal sealed class Expression
{
    private const int MaxTerms = 30;

    // Nearly every expression is one item's closing value, which is worth a short cut.
    private readonly Item? _onlyItem;

    private Expression(Term[] terms)
    {
        Terms = terms;
        _onlyItem = terms is [{ Line: 0, Basis: Basis.End, Sign: 1 } only] ? only.Item : null;
    }

    public Term[] Terms { get; }

    public static Expression Parse(string text, bool averaged) =>
        TryParse(text, averaged, out var expression, out var error)
            ? expression
            : throw new FormatException(error.ToString());

    public static bool TryParse(
        string text,
        bool averaged,
        [NotNullWhen(true)] out Expression? expression,
        [NotNullWhen(false)] out Message? error
    )
    {
        expression = null;
        var words = text.Replace("+", " + ", StringComparison.Ordinal)
            .Replace("-", " - ", StringComparison.Ordinal)
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string[] signed = words is ["-" or "+", ..] ? words : ["+", .. words];
        List<Term> terms = [];
        foreach (var pair in signed.Chunk(2))
        {
            if (pair is not ["+" or "-", var word] || terms.Count == MaxTerms)
            {
                error = new Message("expression.notASum", ("text", text), ("most", MaxTerms));
                return false;
            }

            error = ReadTerm(word, averaged, out var term);
            if (error is not null)
                return false;
            terms.Add(term with { Sign = pair[0] == "-" ? -1 : 1 });
        }

        error = null;
        expression = new Expression([.. terms]);
        return true;
    }

    /// <summary>The terms as <paramref name="name"/> gives them, joined by their signs.</summary>
    public string Write(string plus, string minus, Func<Term, string> name)
    {
        var text = new StringBuilder();
        foreach (var term in Terms)
        {
            if (term.Sign < 0)
                text.Append(minus);
            else if (text.Length > 0)
                text.Append(plus);
            text.Append(name(term));
        }

        return text.ToString().Trim();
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
            var needsOpening = term.Basis == Basis.Average && !figures.Statement.Averaged;
            if (needsOpening && double.IsNaN(term.Read(figures, Basis.Start)))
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

    /// <summary>Returns what is wrong with the word, or null when it is a term.</summary>
    private static Message? ReadTerm(string word, bool averaged, out Term term)
    {
        term = default;
        var dot = word.IndexOf('.', StringComparison.Ordinal);
        var name = word[(dot + 1)..];
        var isKey = SectionKey.TryParse(name, out var key);
        if (!isKey && Wording.ParseName<Item>(name) is null)
        {
            var nearest = Spelling.Suggest(name, SectionKey.All.Select(valid => valid.ToString()));
            return Message.Join(new Message("expression.unknownTerm", ("name", name)), nearest);
        }

        var isBalance = isKey && key.IsBalance;
        var prefix = dot < 0 ? null : Wording.ParseName<Basis>(word[..dot]);
        if (dot >= 0 && (prefix is null || !isBalance))
            return new Message("expression.badPrefix", ("word", word));

        var basis = prefix ?? (averaged && isBalance ? Basis.Average : Basis.End);
        if (!isKey)
            term = new Term(Item.InflationPercent, 0, basis, 1);
        else
            term = key.IsLine ? new Term(default, key.Number, basis, 1) : new Term(key.Item, 0, basis, 1);
        return null;
    }
}
