using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>
/// The caps and cautions in words. They come first whatever other firms look like, and fall into three themes, so
/// that three weaknesses can name them all.
/// </summary>
internal sealed class GraveWeaknesses(Figures figures, Eligibility limits)
{
    private readonly WorstCase _firm = WorstCase.Of(figures);

    public IEnumerable<(Theme Theme, Message Text)> All()
    {
        (Theme Theme, Message?[] Parts)[] themes =
        [
            (Theme.Debt, [Equity(), Debt()]),
            (Theme.Activity, [Revenue(), Receivables()]),
            (Theme.Profit, [Loss()]),
        ];
        return from entry in themes
            let parts = entry.Parts.OfType<Message>().ToArray()
            where parts.Length > 0
            select (entry.Theme, Message.Join(parts));
    }

    private bool Has(Cautions caution) => limits.Cautions.HasFlag(caution);

    private Message? Equity()
    {
        var equity = figures[Item.Equity];
        if (equity < 0)
            return Insolvency(equity, figures[Item.TotalAssets], figures[Item.TotalLiabilities]);
        if (!Has(Cautions.ThinEquity) && !limits.HasNegativeEquity)
            return null;
        if (_firm.Equity < equity)
            return new Message("caution.equityByOthers", ("filed", equity), ("equity", _firm.Equity));
        return new Message(
            equity == 0 ? "caution.noEquity" : "caution.thinEquity",
            ("equity", equity),
            ("assets", _firm.Assets)
        );
    }

    private static Message Insolvency(double equity, double assets, double liabilities) =>
        assets > 0 && liabilities / assets >= Shares.MultipleFrom
            ? new Message(
                "weakness.farInsolvent",
                ("amount", liabilities),
                ("times", Shares.Times(liabilities / assets)),
                ("equity", equity)
            )
            : new Message("weakness.insolvent", ("equity", equity), ("assets", assets));

    /// <summary>With no revenue at all, the sentence on revenue names the liabilities.</summary>
    private Message? Debt() =>
        Has(Cautions.DebtBeyondRevenue) && _firm.Revenue > 0
            ? new Message("caution.debt", ("amount", _firm.NetDebt), ("times", TimesRevenue(_firm.NetDebt)))
            : null;

    private Message? Revenue()
    {
        if (_firm.Revenue > 0)
            return Has(Cautions.Tiny) ? new Message("caution.tiny", ("revenue", _firm.Revenue)) : null;
        var liabilities = figures[Item.TotalLiabilities];
        var owed = double.IsNaN(liabilities) ? figures[Item.CurrentLiabilities] : liabilities;
        return new Message("weakness.noRevenue", ("amount", owed));
    }

    private Message? Receivables()
    {
        if (!Has(Cautions.SlowCollection))
            return null;
        var amount = _firm.Receivables;
        return _firm.Revenue > 0
            ? new Message("caution.receivables", ("amount", amount), ("times", TimesRevenue(amount)))
            : new Message("caution.idleReceivables", ("amount", amount));
    }

    private Message? Loss()
    {
        if (!Has(Cautions.HeavyLoss))
            return null;
        var loss = -_firm.NetProfit;
        if (_firm.NetProfit < figures[Item.NetProfit])
            return new Message("caution.lossByOthers", ("filed", figures[Item.NetProfit]), ("loss", loss));
        if (_firm.Revenue > 0 && CautionRules.IsHeavy(_firm, _firm.Revenue))
        {
            return new Message(
                "caution.lossToRevenue",
                ("loss", loss),
                ("share", Shares.OfRevenue(loss / _firm.Revenue))
            );
        }
        var before = CautionRules.EquityBeforeLoss(_firm, figures);
        if (loss >= before)
            return new Message("caution.lossBeyondEquity", ("loss", loss));
        return CautionRules.IsHeavy(_firm, before)
            ? new Message("caution.lossToEquity", ("loss", loss), ("share", loss / before))
            : new Message("caution.lossWithoutRevenue", ("loss", loss));
    }

    private Message TimesRevenue(double amount) => Shares.Times(amount / _firm.Revenue);
}
