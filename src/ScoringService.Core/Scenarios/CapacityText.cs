using ScoringService.Core.Analysis;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scenarios;

/// <summary>A capacity in words. The amount is rounded down, to the safe side.</summary>
internal sealed class CapacityText(FinancialPosition now, LoanTerms terms, CapacityBounds bounds)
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
        Message.Join([new Message("capacity.noRoom"), .. broken.Select(limit => Broken(limit, language)).Distinct()]);

    public Message Unknown()
    {
        var lacksOnlyDepreciation = double.IsNaN(now.Debt.Ebitda) && !double.IsNaN(now.Figures[Item.Ebit]);
        if (!lacksOnlyDepreciation)
            return new Message("capacity.unknownFigures");
        var cause = DebtFigures.WhyNotDepreciation(now.Figures) ?? DebtFigures.AskForDepreciation(now.Figures);
        return Message.Join(new Message("capacity.unknownEbitda"), cause);
    }

    private Message Broken(CapacityLimit limit, Language language)
    {
        var service = DebtService.Of(now.Debt, prose: null);
        return limit switch
        {
            CapacityLimit.Equity => new Message(
                "capacity.lowEquity",
                ("equity", now.Figures[Item.Equity]),
                ("bound", bounds.MinEquity)
            ),
            CapacityLimit.Grade => new Message(
                "capacity.lowGrade",
                ("grade", now.Grade.ToString()),
                ("bound", bounds.WorstGrade.ToString())
            ),
            _ when service.Ebitda <= 0 => new Message("capacity.noEbitda", ("ebitda", service.Ebitda)),
            CapacityLimit.NetDebtToEbitda => new Message(
                "capacity.highLeverage",
                ("times", language.TimesAbove(service.NetDebtToEbitda!.Value, bounds.MaxNetDebtToEbitda)),
                ("bound", bounds.MaxNetDebtToEbitda)
            ),
            _ => new Message(
                "capacity.lowCover",
                ("times", language.TimesBelow(service.DebtServiceCover!.Value, bounds.MinDebtServiceCover)),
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
