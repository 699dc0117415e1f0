using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>
/// Why a firm that stands out in nothing has a good grade: plain facts, in the themes that the model counts most in
/// its favour.
/// </summary>
internal static class GoodGrounds
{
    private const int MaxGrounds = 2;

    // About a week's revenue.
    private const double MaxRoutineDues = 0.02;

    /// <summary>Never empty. The themes come with the best for the firm first.</summary>
    public static List<Remark> For(
        Figures figures,
        List<Theme> themes,
        List<Remark> weaknesses,
        bool trustsEquity,
        Language language
    )
    {
        List<Theme> ranked = [.. themes.Union(Enum.GetValues<Theme>())];
        var grounds = (
            from theme in ranked
            let fact = FactOf(theme, figures, trustsEquity)
            where fact is not null
            select new Remark(theme, fact.In(language))
        ).ToLookup(ground => weaknesses.Exists(weakness => weakness.Theme == ground.Theme));

        // A theme with a weakness is drawn on only when there is nothing else to say.
        List<Remark> chosen = [.. grounds[false].Any() ? grounds[false].Take(MaxGrounds) : grounds[true].Take(1)];
        if (chosen.Count > 0)
            return chosen;
        return [new Remark(ranked[0], language.Say("ground.theme", ("theme", Message.For(ranked[0]))))];
    }

    private static Message? FactOf(Theme theme, Figures figures, bool trustsEquity) =>
        theme switch
        {
            Theme.Debt => OfDebt(figures, trustsEquity),
            Theme.Arrears => OfArrears(figures),
            Theme.Liquidity => OfLiquidity(figures),
            Theme.Profit when figures[Item.NetProfit] > 0 => new Message(
                "ground.profit",
                ("amount", figures[Item.NetProfit]),
                ("revenue", figures[Item.Revenue])
            ),
            Theme.Activity when figures[Item.Revenue] >= figures[Item.TotalAssets] => new Message(
                "ground.turnover",
                ("amount", figures[Item.Revenue]),
                ("assets", figures[Item.TotalAssets])
            ),
            _ => null,
        };

    private static Message? OfDebt(Figures figures, bool trustsEquity)
    {
        var (equity, liabilities) = (figures[Item.Equity], figures[Item.TotalLiabilities]);
        if (liabilities == 0)
            return new Message("fact.noLiabilities");
        if (trustsEquity && equity / figures[Item.TotalAssets] is >= 0.3 and <= 1 and var share)
            return new Message("strength.equity", ("amount", equity), ("share", share));
        return liabilities > 0 && liabilities <= figures[Item.Revenue] / 4
            ? new Message("ground.fewLiabilities", ("amount", liabilities), ("revenue", figures[Item.Revenue]))
            : null;
    }

    private static Message? OfArrears(Figures figures)
    {
        var owed = figures.Read(1620, Basis.End) + figures.Read(1625, Basis.End) + figures.Read(1630, Basis.End);
        if (owed == 0)
            return new Message("ground.noDues");
        return owed > 0 && owed <= MaxRoutineDues * figures[Item.Revenue]
            ? new Message("ground.fewDues", ("amount", owed), ("revenue", figures[Item.Revenue]))
            : null;
    }

    private static Message? OfLiquidity(Figures figures)
    {
        var (assets, debts) = (figures[Item.CurrentAssets], figures[Item.CurrentLiabilities]);
        return debts > 0 && assets >= 1.1 * debts
            ? new Message("ground.liquid", ("amount", assets), ("debts", debts))
            : null;
    }
}
