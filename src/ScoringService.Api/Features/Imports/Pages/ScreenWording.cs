using System.Text.RegularExpressions;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Imports.Pages;

/// <summary>
/// An import's texts name the API's parameters, where a screen must name its controls. They are stored as finished
/// sentences, so they are recognised by their words.
/// </summary>
internal static partial class ScreenWording
{
    private static readonly Dictionary<string, string> Keys = new()
    {
        ["import.noEdrpou"] = "onImports.noEdrpou",
        ["table.noYearColumn"] = "onImports.noYear",
        ["table.noYearInTitle"] = "onImports.noYear",
        ["table.otherYear"] = "onImports.otherYear",
        ["table.otherFirm"] = "onImports.otherFirm",
        ["table.otherDetail"] = "onImports.otherDetail",
        ["table.unclearPeriod"] = "onImports.unclearPeriod",
        ["table.unitBelow"] = "onImports.unitBelow",
        ["table.unsettledUnit"] = "onImports.unsettledUnit",
        ["workbook.twoUnits"] = "onImports.twoUnits",
        ["reading.detailNotUsed"] = "onImports.detailNotUsed",
    };

    /// <summary>The screen's words for the parameters and their values.</summary>
    private static readonly Dictionary<string, Message> Labels = new()
    {
        ["edrpou"] = new("borrower.code"),
        ["name"] = new("importPage.name"),
        ["kved"] = new("borrower.industry"),
        ["year"] = new("importPage.year"),
        ["months"] = new("onImports.months"),
        ["form"] = new("importPage.form"),
        ["unit"] = new("importPage.unit"),
        ["hryvnias"] = new("importPage.hryvnias"),
        ["thousands"] = new("importPage.thousands"),
        ["millions"] = new("importPage.millions"),
        ["full"] = Message.For(Form.Full),
        ["small"] = Message.For(Form.Small),
        ["micro"] = Message.For(Form.Micro),
    };

    private static readonly ILookup<Language, (Regex Sentence, string Key)> Sentences = (
        from language in Enum.GetValues<Language>()
        from entry in Keys
        select (language, Rule: (PatternOf(entry.Key, language), entry.Value))
    ).ToLookup(entry => entry.language, entry => entry.Rule);

    public static string OnScreen(this string text, Language language)
    {
        string Tick(Match advice)
        {
            var label = advice.Groups["own"].Success ? "importPage.replaceOwn" : "importPage.replaceNewer";
            return "; " + language.Say("importPage.tickToStore", ("label", language.Say(label)));
        }

        foreach (var (sentence, key) in Sentences[language])
            text = sentence.Replace(text, match => language.Say(key, [.. match.Groups.Values.Select(ValueOf)]));
        text = FieldPrefix().Replace(text, field => Labels[field.Value].In(language));
        return DecimalAdvice()
            .Replace(ReplaceAdvice().Replace(text, Tick), _ => " " + language.Say("importPage.chooseDecimal"));
    }

    /// <summary>Matches an entry of the catalogue, with a group for each of its values.</summary>
    private static Regex PatternOf(string key, Language language)
    {
        var holes = Catalogue.Of(language)[key].Holes.Select(hole => (hole, (object?)$"@{hole}@"));
        var words = Regex.Escape(language.Say(key, [.. holes]));
        return new Regex(Hole().Replace(words, "(?<$1>.{1,200}?)") + @"(?!\w)");
    }

    /// <summary>A file's own text stays as it is.</summary>
    private static (string, object?) ValueOf(Group hole) =>
        (hole.Name, hole.Name != "text" && Labels.TryGetValue(hole.Value, out var label) ? label : hole.Value);

    [GeneratedRegex(@"@(\w+)@")]
    private static partial Regex Hole();

    [GeneratedRegex("(?<=^|[.;:] )(edrpou|name|kved|year|months|form|unit)(?=: )")]
    private static partial Regex FieldPrefix();

    [GeneratedRegex(@"; [\w ,]{0,40}replace(Newer|(?<own>Own))=true[\w ]{0,40}")]
    private static partial Regex ReplaceAdvice();

    [GeneratedRegex(@" [^.]{0,60}decimal=comma[^.]{0,60}\.")]
    private static partial Regex DecimalAdvice();
}
