using ScoringService.Core.Analysis;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scenarios;

/// <summary>A capacity in words. The amount is rounded down, to the safe side.</summary>
internal sealed class CapacityText(Position now, LoanTerms terms, CapacityBounds bounds)
{
    public Message Found(decimal amount, CapacityLimit limit)
    {
        if (amount == 0)
            return Message.Join(new Message("capacity.noRoom"), Beyond(limit));
        var found = new Message(
            "capacity.found",
            ("amount", Wording.RoundMoney(amount, MidpointRounding.ToZero)),
            ("months", terms.TermMonths ?? LoanTerms.DefaultTermMonths),
            ("rate", terms.RatePercent ?? LoanTerms.DefaultRatePercent)
        );
        return Message.Join(found, Beyond(limit));
    }

    public Message AlreadyBroken(IEnumerable<CapacityLimit> broken, Language language) =>
        Message.Join([new Message("capacity.noRoom"), .. broken.Select(limit => Broken(limit, now, bounds, language))]);

    public Message Unknown()
    {
        var lacksOnlyDepreciation = double.IsNaN(now.Debt.Ebitda) && !double.IsNaN(now.Figures[Item.Ebit]);
        if (!lacksOnlyDepreciation)
            return new Message("capacity.unknownFigures");
        var hasWear = !double.IsNaN(now.Figures[Item.Depreciation]);
        var cause = new Message(hasWear ? "debtService.revalued" : "debtService.noDepreciation");
        return Message.Join(new Message("capacity.unknownEbitda"), cause);
    }

    /// <summary>How a position stands against a bound that it breaks.</summary>
    public static Message Broken(CapacityLimit limit, Position position, CapacityBounds bounds, Language language)
    {
        var service = DebtService.Of(position.Debt, prose: null);

        // Each ratio is rounded away from its bound, or 1.199 would be shown as missing 1.2 with 1.20.
        string Shown(double? ratio, MidpointRounding direction) =>
            language.Times(ratio < 0.01 ? ratio.Value : Math.Round(ratio!.Value, 2, direction));

        return limit switch
        {
            CapacityLimit.Equity => new Message(
                "capacity.lowEquity",
                ("equity", position.Figures[Item.Equity]),
                ("bound", bounds.MinEquity)
            ),
            CapacityLimit.Grade => new Message(
                "capacity.lowGrade",
                ("grade", position.Grade.ToString()),
                ("bound", bounds.WorstGrade.ToString())
            ),
            CapacityLimit.NetDebtToEbitda => new Message(
                "capacity.highLeverage",
                ("times", Shown(service.NetDebtToEbitda, MidpointRounding.ToPositiveInfinity)),
                ("bound", bounds.MaxNetDebtToEbitda)
            ),
            _ when service.DebtServiceCover is null => new Message("capacity.noEbitda", ("ebitda", service.Ebitda)),
            _ => new Message(
                "capacity.lowCover",
                ("times", Shown(service.DebtServiceCover, MidpointRounding.ToZero)),
                ("bound", bounds.MinDebtServiceCover)
            ),
        };
    }

    private Message Beyond(CapacityLimit limit) =>
        limit switch
        {
            CapacityLimit.Equity => new Message("capacity.beyondEquity", ("bound", bounds.MinEquity)),
            CapacityLimit.Grade => new Message("capacity.beyondGrade", ("bound", bounds.WorstGrade.ToString())),
            CapacityLimit.DebtServiceCover => new Message(
                "capacity.beyondCover",
                ("bound", bounds.MinDebtServiceCover)
            ),
            CapacityLimit.NetDebtToEbitda => new Message(
                "capacity.beyondLeverage",
                ("bound", bounds.MaxNetDebtToEbitda)
            ),
            _ => new Message("event.pastLimit"),
        };
}
