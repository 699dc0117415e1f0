using System.Text.RegularExpressions;
using ScoringService.Core.Policies;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;

namespace ScoringService.Filings.Books;

/// <summary>Finds the policy's kind of collateral in a bank's words for it.</summary>
internal sealed partial class PledgeKinds
{
    private const int MaxRemembered = 10_000;

    private readonly Dictionary<string, string> _byName = new(StringComparer.OrdinalIgnoreCase);

    public PledgeKinds(IEnumerable<string> kinds)
    {
        foreach (var kind in kinds)
        {
            _byName[kind] = kind;
            foreach (var language in Enum.GetValues<Language>())
                _byName.TryAdd(PolicyWords.CollateralKind(kind).In(language), kind);
        }
    }

    /// <summary>Null for words that name no kind, or several: «Нерухомість» may be a flat, a house or a shop.</summary>
    public static string? Guess(string text)
    {
        var words = Words.Bare(Words.Of(text));
        var kinds = Kind()
            .Matches(words)
            .Select(match => match.Groups.Values.Skip(1).First(group => group.Success).Name)
            .Distinct()
            .ToList();
        return kinds is [var only] && only != "other" ? only : null;
    }

    /// <summary>A text that is not understood stays as it is, since the bank may add it to its policy.</summary>
    public string Of(string text)
    {
        if (_byName.TryGetValue(text, out var known))
            return known;
        var kind = Guess(text) ?? text;
        if (_byName.Count < MaxRemembered)
            _byName[text] = kind;
        return kind;
    }

    // Rights to money that is still to come are not cash, and an unfinished building is no flat.
    [GeneratedRegex(
        @"(?<cash>(майнов\w+ прав\w* (на|за) )?\b(депозит|вклад|грошов\w+ покритт)\w*|^(грошові )?кошти( на рахунк\w+)?$|\b(cash|deposits?)\b)"
            + @"|(?<other>майнов\w+ прав|незаверш|дебітор|виручк|цінн\w+ папер|корпоративн|receivable|rights|unfinished)"
            + @"|(?<flat>\bквартир|\b(flat|apartment)s?\b)"
            + @"|(?<car>\bлегков\w+( (авто|транспорт)\w*)?|\b(passenger )?cars?\b)"
            + @"|(?<commercialProperty>\b(комерційн|нежитлов|нежил|виробнич|складськ|офісн|торг[іо]в)\w+ (нерухом|приміщен|буд[іи]|майн|центр|комплекс)\w*"
            + @"|^(склад|офіс|магазин|цех|елеватор)и?$|майновий комплекс|commercial (property|real estate)|\b(warehouse|office)s?\b)"
            + @"|(?<house>\bжитлов\w+ (будин|нерухом)\w*|^будин(ок|ки)$|домоволод|\bhouses?\b|residential)"
            + @"|(?<vehicle>\b(авто(мобіл\w+|транспорт\w*)?|транспорт\w*|вантажівк\w+|тягач\w*|(напів)?причі?еп\w*|vehicles?|trucks?)\b)"
            + @"|(?<equipment>обладнанн|устаткуванн|оборудован|технік[аи]|верстат|комбайн|трактор|equipment|machinery)"
            + @"|(?<goods>\bтовар(и|ів|ы|н\w+)?\b|\bзапас|\bтмц\b|сировин|готов\w+ продукц|\b(goods|inventory|stock in trade)\b)"
            + @"|(?<biologicalAssets>біологічн|худоб|\bврх\b|поголів|biological|livestock)"
            + @"|(?<land>\bземел|\bземл[яі]|\bland\b)"
            + @"|(?<surety>\bпорук|поручител|surety)",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Kind();
}
