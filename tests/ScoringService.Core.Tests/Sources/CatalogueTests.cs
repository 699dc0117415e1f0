using System.Text.RegularExpressions;
using ScoringService.Core.Models;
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
    public void The_Ukrainian_for_class_never_stands_for_the_grade()
    {
        var lines = Directory
            .GetFiles(Repository.PathTo("src/ScoringService.Core/Text/Messages/uk"))
            .SelectMany(File.ReadLines);

        // The word is for Regulation 351, and for a sample's two classes.
        Assert.DoesNotContain(lines, line =>
            Regex.IsMatch(line, @"\b[Кк]лас(|у|и|ів|ом|ами|ах|і)\b") && !Regex.IsMatch(line, @"351|""fit\.")
        );
    }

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
        var named = SourceFile.All.SelectMany(file => LiteralsIn(file.Code));
        var headings =
            from file in SourceFile.All
            where file.Code.Contains("TableHeadings", StringComparison.Ordinal)
            from name in LiteralsIn(file.Code)
            from key in new[] { "heading." + name, "heading.sheet" + name }
            select key;

        var unused = English.Keys.Except([.. named, .. headings, .. SpokenEnums.Keys()]).Where(key => !NamesRatio(key));

        Assert.True(!unused.Any(), string.Join(' ', unused));
    }

    [Fact]
    public void No_explanation_or_page_holds_a_sentence()
    {
        var sentences =
            from file in SourceFile.All
            where Wordless().IsMatch(file.Path)
            from line in file.Text.Split('\n')
            where !Comment().IsMatch(line) && Sentence().IsMatch(line)
            select $"{file.Path}: {line.Trim()}";

        Assert.Empty(sentences);
    }

    private static IEnumerable<string> LiteralsIn(string code) =>
        Literal().Matches(code).Select(match => match.Groups[1].Value);

    /// <summary>A bank's own model may use any ratio, so a name is in use if its ratio would find it.</summary>
    private static bool NamesRatio(string key)
    {
        if (key.Split('.', 2) is not ["ratio", var ratio] || ratio.Split('/') is not [var numerator, var denominator])
            return false;

        static string Formula(string text) => Regex.Replace(text, "[+-]", " $0 ");
        var factor = new FactorDefinition { Numerator = Formula(numerator), Denominator = Formula(denominator) };
        return new Measure(factor).Key == ratio;
    }

    [GeneratedRegex("\"([\\w.]+)(?=\")")]
    private static partial Regex Literal();

    [GeneratedRegex(
        @"/(Explanations|Revisions|Pages|Sections|Rendering|Workspace|Loans)/|/Reports/(?!ReportEndpoints)"
    )]
    private static partial Regex Wordless();

    [GeneratedRegex(
        """(?:Say|new(?: Message)?)\(\s*"(?<key>[a-z]\w*(?:\.\w+)+)"(?<values>(?>[^()]+|(?<open>\()|(?<-open>\)))*)\)"""
    )]
    private static partial Regex Call();

    [GeneratedRegex(@"^\s*(//|@\*|/?\*)")]
    private static partial Regex Comment();

    [GeneratedRegex("""\p{IsCyrillic}+ \p{IsCyrillic}|[">][A-Z][a-z]+( [a-z]+){2}""")]
    private static partial Regex Sentence();
}
