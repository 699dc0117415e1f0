using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

/// <summary>The names that analysts use for common ratios, so that definitions need not repeat them.</summary>
internal static class MeasureNames
{
    private static readonly Dictionary<string, LocalizedText> Known = new()
    {
        ["workingCapital/totalAssets"] = new("working capital to assets", "частка робочого капіталу в активах"),
        ["retainedEarnings/totalAssets"] = new(
            "retained earnings to assets",
            "відношення нерозподіленого прибутку до активів"
        ),
        ["ebit/totalAssets"] = new("EBIT return on assets", "рентабельність активів за EBIT"),
        ["profitBeforeTax/totalAssets"] = new("pre-tax return on assets", "рентабельність активів до оподаткування"),
        ["netProfit/totalAssets"] = new("net return on assets", "чиста рентабельність активів"),
        ["profitFromSales/totalAssets"] = new(
            "profit from sales to assets",
            "рентабельність активів за прибутком від реалізації"
        ),
        ["grossProfit/totalAssets"] = new("gross return on assets", "валова рентабельність активів"),
        ["revenue/totalAssets"] = new("asset turnover", "оборотність активів"),
        ["grossRevenue/totalAssets"] = new("asset turnover with VAT", "оборотність активів за виручкою з ПДВ"),
        ["currentAssets/totalAssets"] = new("current assets to total assets", "частка оборотних активів"),
        ["fixedAssets/totalAssets"] = new("fixed assets to total assets", "частка основних засобів в активах"),
        ["receivables/totalAssets"] = new("receivables to assets", "частка дебіторської заборгованості в активах"),
        ["inventories/totalAssets"] = new("inventories to assets", "частка запасів в активах"),
        ["cash/totalAssets"] = new("cash to assets", "частка грошових коштів в активах"),
        ["equity/totalAssets"] = new("equity to assets", "коефіцієнт автономії"),
        ["totalLiabilities/totalAssets"] = new("liabilities to assets", "відношення зобов’язань до активів"),
        ["currentLiabilities/totalAssets"] = new(
            "current liabilities to assets",
            "відношення поточних зобов’язань до активів"
        ),
        ["longTermLiabilities/totalAssets"] = new(
            "long-term liabilities to assets",
            "відношення довгострокових зобов’язань до активів"
        ),
        ["payables/totalAssets"] = new("payables to assets", "відношення кредиторської заборгованості до активів"),
        ["bankLoans/totalAssets"] = new("bank loans to assets", "відношення банківських кредитів до активів"),
        ["marketValueOfEquity/totalLiabilities"] = new(
            "market value of equity to liabilities",
            "покриття зобов’язань ринковою вартістю капіталу"
        ),
        ["equity/totalLiabilities"] = new("equity to liabilities", "покриття зобов’язань власним капіталом"),
        ["currentAssets/totalLiabilities"] = new(
            "current assets to liabilities",
            "покриття зобов’язань оборотними активами"
        ),
        ["totalAssets/totalLiabilities"] = new("assets to liabilities", "покриття зобов’язань активами"),
        ["netProfit/totalLiabilities"] = new("net profit to liabilities", "покриття зобов’язань чистим прибутком"),
        ["cashFlow/totalLiabilities"] = new("cash flow to liabilities", "покриття зобов’язань грошовим потоком"),
        ["cash/totalLiabilities"] = new("cash to liabilities", "покриття зобов’язань грошовими коштами"),
        ["revenue/totalLiabilities"] = new("revenue to liabilities", "покриття зобов’язань доходом"),
        ["bankLoans/totalLiabilities"] = new(
            "bank loans to liabilities",
            "частка банківських кредитів у зобов’язаннях"
        ),
        ["currentAssets/currentLiabilities"] = new("current liquidity", "поточна ліквідність"),
        ["currentAssets-inventories/currentLiabilities"] = new("quick liquidity", "швидка ліквідність"),
        ["cash/currentLiabilities"] = new("cash liquidity", "абсолютна ліквідність"),
        ["profitBeforeTax/currentLiabilities"] = new(
            "pre-tax profit to current liabilities",
            "покриття поточних зобов’язань прибутком до оподаткування"
        ),
        ["profitFromSales/currentLiabilities"] = new(
            "profit from sales to current liabilities",
            "покриття поточних зобов’язань прибутком від реалізації"
        ),
        ["grossProfit/currentLiabilities"] = new(
            "gross profit to current liabilities",
            "покриття поточних зобов’язань валовим прибутком"
        ),
        ["revenue/currentLiabilities"] = new("turnover of current liabilities", "оборотність поточних зобов’язань"),
        ["revenue/cash"] = new("revenue to cash", "відношення доходу до грошових коштів"),
        ["revenue/equity"] = new("equity turnover", "оборотність власного капіталу"),
        ["revenue/currentAssets"] = new("turnover of current assets", "оборотність оборотних активів"),
        ["revenue/inventories"] = new("inventory turnover", "оборотність запасів"),
        ["revenue/receivables"] = new("receivables turnover", "оборотність дебіторської заборгованості"),
        ["fixedAssets/equity"] = new("fixed assets to equity", "відношення основних засобів до власного капіталу"),
        ["nonCurrentAssets/equity"] = new(
            "non-current assets to equity",
            "відношення необоротних активів до власного капіталу"
        ),
        ["netProfit/equity"] = new("return on equity", "рентабельність власного капіталу"),
        ["totalLiabilities/equity"] = new("liabilities to equity", "відношення зобов’язань до власного капіталу"),
        ["longTermLiabilities/equity"] = new(
            "long-term liabilities to equity",
            "відношення довгострокових зобов’язань до власного капіталу"
        ),
        ["workingCapital/equity"] = new("working capital to equity", "маневреність власного капіталу"),
        ["workingCapital/revenue"] = new("working capital to revenue", "відношення робочого капіталу до доходу"),
        ["currentAssets/revenue"] = new("current assets to revenue", "відношення оборотних активів до доходу"),
        ["inventories/revenue"] = new("inventories to revenue", "відношення запасів до доходу"),
        ["receivables/revenue"] = new("receivables to revenue", "відношення дебіторської заборгованості до доходу"),
        ["payables/revenue"] = new("payables to revenue", "відношення кредиторської заборгованості до доходу"),
        ["totalAssets/revenue"] = new("assets to revenue", "відношення активів до доходу"),
        ["netProfit/revenue"] = new("net margin", "чиста рентабельність продажів"),
        ["grossProfit/revenue"] = new("gross margin", "валова рентабельність продажів"),
        ["profitFromSales/revenue"] = new("sales margin", "рентабельність продажів"),
        ["netProfit/grossRevenue"] = new("net margin on revenue with VAT", "чиста рентабельність виручки з ПДВ"),
        ["depreciation/fixedAssets"] = new(
            "depreciation to fixed assets",
            "відношення амортизації до основних засобів"
        ),
        ["fixedAssetsAdded/depreciation"] = new(
            "new fixed assets to depreciation",
            "відношення приросту основних засобів до амортизації"
        ),
        ["equity-nonCurrentAssets/currentAssets"] = new(
            "own funding of current assets",
            "забезпеченість власними оборотними коштами"
        ),
        ["workingCapital/currentAssets"] = new(
            "working capital to current assets",
            "частка робочого капіталу в оборотних активах"
        ),
        ["workingCapital/inventories"] = new(
            "working capital to inventories",
            "забезпеченість запасів робочим капіталом"
        ),
        ["workingCapital/inventories+biologicalAssets"] = new(
            "working capital to inventories and biological assets",
            "забезпеченість запасів і біологічних активів робочим капіталом"
        ),
        ["cash/workingCapital"] = new("cash to working capital", "маневреність робочого капіталу"),
        ["netProfit/totalCosts"] = new("net return on costs", "чиста рентабельність витрат"),
        ["profitBeforeTax/totalCosts"] = new("pre-tax return on costs", "рентабельність витрат до оподаткування"),
        ["currentAssets/nonCurrentAssets"] = new("current to non-current assets", "мобільність активів"),
        ["cashFlow/payables"] = new("cash flow to payables", "покриття кредиторської заборгованості грошовим потоком"),
        ["longTermLiabilities/nonCurrentAssets"] = new(
            "long-term liabilities to non-current assets",
            "покриття необоротних активів довгостроковими зобов’язаннями"
        ),
        ["equity/equity+longTermLiabilities"] = new(
            "equity's share of long-term capital",
            "частка власного капіталу в довгострокових джерелах"
        ),
        ["grossProfit/revenue-grossProfit"] = new("gross return on cost of sales", "рентабельність продукції"),
        ["ebit/equity+longTermLiabilities"] = new(
            "return on long-term capital",
            "рентабельність довгострокового капіталу"
        ),
        ["netProfit/nonCurrentAssets"] = new("return on non-current assets", "рентабельність необоротних активів"),
        ["netProfit/currentAssets"] = new("return on current assets", "рентабельність оборотних активів"),
        ["totalAssets/start.totalAssets"] = new("assets against the year before", "коефіцієнт зростання активів"),
        ["totalLiabilities/start.totalLiabilities"] = new(
            "liabilities against the year before",
            "коефіцієнт зростання зобов’язань"
        ),
        ["equity-start.equity/totalAssets"] = new(
            "the year's change in equity to assets",
            "зміна власного капіталу за рік відносно активів"
        ),
        ["cash/start.cash"] = new("cash against the year before", "коефіцієнт зростання грошових коштів"),
    };

    public static LocalizedText For(Measure measure)
    {
        if (measure.Numerator is null)
            return new LocalizedText($"the {measure.Rating} rating", $"оцінка «{measure.Rating}»");
        if (measure.Denominator is null)
        {
            return new LocalizedText(
                Describe(measure.Numerator, Language.En),
                $"показник «{Describe(measure.Numerator, Language.Uk)}»"
            );
        }

        return Known.GetValueOrDefault($"{Key(measure.Numerator)}/{Key(measure.Denominator)}")
            ?? new LocalizedText(
                $"{Describe(measure.Numerator, Language.En)} to {Describe(measure.Denominator, Language.En)}",
                $"відношення «{Describe(measure.Numerator, Language.Uk)}» до «{Describe(measure.Denominator, Language.Uk)}»"
            );
    }

    public static string Describe(Expression expression, Language language) =>
        Join(expression, " + ", " − ", term =>
            term.Line == 0 ? term.Item.Label().In(language) : language.Pick("line ", "рядок ") + term.Key
        );

    private static string Key(Expression expression) =>
        Join(expression, "+", "-", term => (term.Basis == Basis.Start ? "start." : "") + term.Key);

    private static string Join(Expression expression, string plus, string minus, Func<Term, string> name) =>
        string.Concat(
                expression.Terms.Select(
                    (term, index) =>
                        (
                            term.Sign < 0 ? minus
                            : index > 0 ? plus
                            : ""
                        ) + name(term)
                )
            )
            .Trim();
}
