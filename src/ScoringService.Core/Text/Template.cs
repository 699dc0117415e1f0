using System.Globalization;

namespace ScoringService.Core.Text;

/// <summary>
/// One entry of a catalogue, in a subset of ICU's MessageFormat: text with <c>{name}</c>, <c>{name, style}</c> and
/// <c>{name, plural, one {…} other {…}}</c>. It is written here because Core takes no packages.
/// </summary>
internal sealed class Template
{
    private readonly Part[] _parts;

    private Template(Part[] parts) => _parts = parts;

    /// <summary>The names of the values that it needs.</summary>
    public IEnumerable<string> Holes =>
        _parts
            .OfType<Hole>()
            .Select(hole => hole.Name)
            .Concat(
                Plurals.SelectMany(plural => plural.Forms.Values.SelectMany(form => form.Holes).Append(plural.Name))
            )
            .Distinct();

    public IEnumerable<Plural> Plurals => _parts.OfType<Plural>();

    /// <exception cref="FormatException">A brace is not closed, or a style is unknown.</exception>
    public static Template Parse(string text)
    {
        List<Part> parts = [];
        for (var position = 0; position < text.Length; )
        {
            var open = text.IndexOf('{', position);
            var end = open < 0 ? text.Length : open;
            if (end > position)
                parts.Add(new Literal(text[position..end]));
            if (open < 0)
                break;
            var close = ClosingBrace(text, open);
            parts.Add(ParseHole(text[(open + 1)..close]));
            position = close + 1;
        }

        return new Template([.. parts]);
    }

    public string Write(Language language, ReadOnlySpan<(string Name, object? Value)> values)
    {
        if (_parts is [var only])
            return Write(only, language, values);
        var pieces = new string[_parts.Length];
        for (var i = 0; i < pieces.Length; i++)
            pieces[i] = Write(_parts[i], language, values);
        return string.Concat(pieces);
    }

    private static string Write(Part part, Language language, ReadOnlySpan<(string Name, object? Value)> values)
    {
        if (part is Literal literal)
            return literal.Text;
        if (part is Hole hole)
            return language.Format(Find(hole.Name, values), hole.Style);
        var plural = (Plural)part;
        var count = Convert.ToDouble(Find(plural.Name, values), CultureInfo.InvariantCulture);
        var form = plural.Forms.GetValueOrDefault(language.PluralCategory(count)) ?? plural.Forms["other"];
        return form.Write(language, values);
    }

    private static object? Find(string name, ReadOnlySpan<(string Name, object? Value)> values)
    {
        foreach (var value in values)
        {
            if (value.Name == name)
                return value.Value;
        }

        throw new ArgumentException($"No value for {{{name}}}", nameof(values));
    }

    private static Part ParseHole(string inside)
    {
        var words = inside.Split(',', 3, StringSplitOptions.TrimEntries);
        return words switch
        {
            [var name] => new Hole(name, HoleStyle.Plain),
            [var name, "plural", var forms] => new Plural(name, ParseForms(name, forms)),
            [var name, var word] when Wording.ParseName<HoleStyle>(word) is { } style => new Hole(name, style),
            _ => throw new FormatException($"Unknown style in {{{inside}}}"),
        };
    }

    private static Dictionary<string, Template> ParseForms(string count, string text)
    {
        Dictionary<string, Template> forms = [];
        for (var position = 0; position < text.Length; )
        {
            var open = text.IndexOf('{', position);
            var close = ClosingBrace(text, open);
            var form = text[(open + 1)..close].Replace("#", $"{{{count}, number}}", StringComparison.Ordinal);
            forms.Add(text[position..open].Trim(), Parse(form));
            position = close + 1;
        }

        return forms;
    }

    private static int ClosingBrace(string text, int open)
    {
        var depth = 0;
        for (var position = open; position >= 0 && position < text.Length; position++)
        {
            if (text[position] == '{')
                depth++;
            else if (text[position] == '}' && --depth == 0)
                return position;
        }

        throw new FormatException($"Unbalanced braces in: {text}");
    }

    internal abstract record Part;

    /// <summary>A form for each of the language's plural categories.</summary>
    internal sealed record Plural(string Name, Dictionary<string, Template> Forms) : Part;

    private sealed record Literal(string Text) : Part;

    private sealed record Hole(string Name, HoleStyle Style) : Part;
}
