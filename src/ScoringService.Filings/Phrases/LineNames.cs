using System.Text.RegularExpressions;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Phrases;

/// <summary>The Ukrainian names of lines and items: the statutory ones, and the usual ones in labels.tsv.</summary>
internal static partial class LineNames
{
    private static readonly Dictionary<int, Item> ItemsOfLines = new()
    {
        [1010] = Item.FixedAssets,
        [1095] = Item.NonCurrentAssets,
        [1100] = Item.Inventories,
        [1110] = Item.BiologicalAssets,
        [1165] = Item.Cash,
        [1195] = Item.CurrentAssets,
        [1300] = Item.TotalAssets,
        [1420] = Item.RetainedEarnings,
        [1495] = Item.Equity,
        [1595] = Item.LongTermLiabilities,
        [1695] = Item.CurrentLiabilities,
        [1900] = Item.TotalAssets,
        [2000] = Item.Revenue,
        [2090] = Item.GrossProfit,
        [2290] = Item.ProfitBeforeTax,
        [2350] = Item.NetProfit,
        [2515] = Item.Depreciation,
    };

    private static readonly Dictionary<string, SectionKey[]> Keys = Load();

    /// <summary>Every line that a label fits. A code written in the label decides.</summary>
    public static SectionKey[] Fitting(string label)
    {
        var words = Words.Of(label);
        if (SectionKey.TryParse(CodeInLabel().Match(words).Groups["code"].Value, out var key))
            return [key];
        UnitText.Take(ref words);
        return Keys.GetValueOrDefault(Reduced(words)) ?? [];
    }

    /// <summary>The item that is just this line. Null when there is none.</summary>
    public static SectionKey? AsItem(SectionKey key)
    {
        if (!key.IsLine)
            return key;
        return ItemsOfLines.TryGetValue(key.Number, out var item) ? SectionKey.Of(item) : null;
    }

    /// <summary>
    /// The same among other keys of a summary. There «Виробничі запаси» is the old name of all inventories, unless
    /// their total or their other parts stand beside it.
    /// </summary>
    public static SectionKey? AsItem(SectionKey key, IEnumerable<SectionKey> summary)
    {
        var inventories = SectionKey.Of(Item.Inventories);
        bool IsOtherStock(SectionKey other) => other == inventories || other.Number is 1100 or (>= 1102 and <= 1104);
        return key.Number == 1101 && !summary.Any(IsOtherStock) ? inventories : AsItem(key);
    }

    /// <summary>Without numbering, "total" and the remarks that spellings of one name differ in.</summary>
    private static string Reduced(string words)
    {
        var bare = Words.Bare(Remark().Replace(Numbering().Replace(words, ""), " "));
        return string.Concat(Optional().Replace(bare, "").Where(letter => letter != ' '));
    }

    private static Dictionary<string, SectionKey[]> Load()
    {
        var names = Lines.All.Select(code => (Name: Lines.Label(code).In(Language.Uk), Key: SectionKey.Of(code)));
        var keys = names
            .Concat(UsualNames())
            .GroupBy(entry => Reduced(Words.Of(entry.Name)), entry => entry.Key)
            .ToDictionary(fits => fits.Key, fits => fits.Distinct().OrderBy(key => key.Number).ToArray());
        foreach (var key in SectionKey.All.Where(key => !key.IsLine))
            keys.TryAdd(Reduced(Words.Of(key.Label.In(Language.Uk))), [key]);
        return keys;
    }

    private static IEnumerable<(string Name, SectionKey Key)> UsualNames()
    {
        using var reader = new StreamReader(typeof(LineNames).Assembly.GetManifestResourceStream("labels.tsv")!);
        while (reader.ReadLine()?.Split('\t') is [var keys, var names])
        {
            foreach (var key in keys.Split(' ').Select(SectionKey.Parse))
            {
                foreach (var name in names.Split('|'))
                    yield return (name, key);
            }
        }
    }

    [GeneratedRegex(
        @"^(?<code>[12][0-9]{3})\b\W+\p{L}{4}|\b(р|ряд|рядок|код)\.? ?(?<code>[12][0-9]{3})\)?$"
            + @"|\((?<code>1[0-8][0-9]{2})\)$"
    )]
    private static partial Regex CodeInLabel();

    [GeneratedRegex(@"^([iіv]{1,3}|[0-9]{1,2}(\.[0-9]{1,2})*)[.)] ?")]
    private static partial Regex Numbering();

    [GeneratedRegex(@"\((збиток|непокритий збиток|пайовий|товарів,? робіт,? послуг|[0-9 +–-]+)\)|/ ?\(?збиток\)?")]
    private static partial Regex Remark();

    [GeneratedRegex(@"\b(усього|всього|разом)\b(?! (доходи|витрати)$)|\b(і|i|й|та)\b")]
    private static partial Regex Optional();
}
