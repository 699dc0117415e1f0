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
    private const int AdvancesPaid = 1130;

    // A reader takes liabilities for loans and trade credit, and receivables for customers' debts. These are neither.
    private static readonly int[] OtherLiabilities =
    [
        1500,
        1505,
        1520,
        1525,
        1530,
        1535,
        1540,
        1545,
        1620,
        1625,
        1630,
        1635,
        1640,
        1645,
        1650,
        1660,
        1665,
        1670,
        1690,
        1700,
    ];

    private static readonly int[] OtherReceivables = [AdvancesPaid, 1135, 1140, 1145, 1155];

    private readonly WorstCase _firm = WorstCase.Of(figures);

    public IEnumerable<(Theme Theme, Message Text)> All()
    {
        (Theme Theme, Message?[] Parts)[] themes =
        [
            (Theme.Debt, [Equity(), Debt(), _firm.Revenue > 0 ? MainLiability() : null]),
            (Theme.Activity, [Revenue(), _firm.Revenue > 0 ? null : MainLiability(), Receivables()]),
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
        return _firm.Revenue < 0
            ? new Message("weakness.negativeRevenue", ("revenue", _firm.Revenue), ("amount", owed))
            : new Message("weakness.noRevenue", ("amount", owed));
    }

    private Message? Receivables()
    {
        if (!Has(Cautions.SlowCollection))
            return null;
        var amount = _firm.Receivables;

        // The micro form has one line for all receivables.
        var line = figures.Form == Form.Micro ? null : MainLine(OtherReceivables, amount);

        // An advance is settled in goods or work, so there is nothing to collect.
        var key = line == AdvancesPaid ? "caution.advances" : "caution.receivables";
        var fact =
            _firm.Revenue > 0
                ? new Message(key, ("amount", amount), ("times", TimesRevenue(amount)))
                : new Message("caution.idleReceivables", ("amount", amount));
        return Message.Join(fact, Naming("caution.mainReceivable", line));
    }

    private Message? MainLiability() =>
        Has(Cautions.DebtBeyondRevenue)
            ? Naming("caution.mainLiability", MainLine(OtherLiabilities, _firm.Liabilities))
            : null;

    private int? MainLine(int[] lines, double total) =>
        Array.Find(lines, line => figures.Read(line, Basis.End) > total / 2) is > 0 and var found ? found : null;

    private Message? Naming(string key, int? line) =>
        line is { } code
            ? new Message(key, ("line", code), ("name", Lines.Label(code)), ("amount", figures.Read(code, Basis.End)))
            : null;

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
