using System.Text.RegularExpressions;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tests.Sources;

public partial class CatalogueTests
{
    private static readonly IReadOnlyDictionary<string, Template> English = Catalogue.Of(Language.En);
    private static readonly IReadOnlyDictionary<string, Template> Ukrainian = Catalogue.Of(Language.Uk);

    [Fact]
    public void Both_languages_have_the_same_keys_and_holes()
    {
        Assert.Equal(English.Keys.Order(), Ukrainian.Keys.Order());
        Assert.DoesNotContain(English.Keys, key => !English[key].Holes.ToHashSet().SetEquals(Ukrainian[key].Holes));
    }

    [Theory]
    [InlineData(Language.En, "one other")]
    [InlineData(Language.Uk, "few many one other")]
    public void Every_plural_has_the_forms_of_its_language(Language language, string forms) =>
        Assert.DoesNotContain(Catalogue.Of(language), entry =>
            entry.Value.Plurals.Any(plural => string.Join(' ', plural.Forms.Keys.Order()) != forms)
        );

    [Fact]
    public void Code_names_only_keys_that_exist_and_fills_their_holes()
    {
        var calls = (
            from file in SourceFile.All
            from match in Call().Matches(file.Text)
            select (file.Path, Key: match.Groups["key"].Value, Values: match.Groups["values"].Value)
        ).ToList();

        Assert.True(calls.Count > 300, $"Only {calls.Count} calls were recognised.");
        Assert.DoesNotContain(calls, call => !English.ContainsKey(call.Key));
        Assert.DoesNotContain(calls, call =>
            English[call.Key].Holes.Any(hole => !call.Values.Contains($"\"{hole}\"", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void Every_entry_is_used()
    {
        var code = string.Concat(SourceFile.All.Select(file => file.Text));
        bool Has(string text) => code.Contains(text, StringComparison.OrdinalIgnoreCase);

        // A family such as risk.low is reached through its enumeration or an interpolated key.
        var unused =
            from key in English.Keys
            let family = key[..key.IndexOf('.', StringComparison.Ordinal)]
            where !Has($"\"{key}\"") && !Has($"enum {family}\n") && !Has($"\"{family}.{{") && !Has($"\"{family}.\"")
            select key;

        Assert.Equal("", string.Join(' ', unused));
    }

    [Fact]
    public void No_explanation_or_page_holds_a_sentence()
    {
        var sentences =
            from file in SourceFile.All
            where file.Project == "ScoringService.Web" || file.Folder is "Explanations"
            from line in file.Text.Split('\n')
            where !Comment().IsMatch(line) && Sentence().IsMatch(line)
            select $"{file.Path}: {line.Trim()}";

        Assert.Empty(sentences);
    }

    [GeneratedRegex(
        """(?:Say|new(?: Message)?)\(\s*"(?<key>[a-z]\w*(?:\.\w+)+)"(?<values>(?>[^()]+|(?<open>\()|(?<-open>\)))*)\)"""
    )]
    private static partial Regex Call();

    [GeneratedRegex(@"^\s*(//|@\*|/?\*)")]
    private static partial Regex Comment();

    [GeneratedRegex("""\p{IsCyrillic}+ \p{IsCyrillic}|[">][A-Z][a-z]+( [a-z]+){2}""")]
    private static partial Regex Sentence();
}
