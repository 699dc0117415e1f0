using ScoringService.Core.Explanations;
using ScoringService.Core.Lending;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Appraisals;

/// <summary>A capacity with its doubts, and in words. The amount is rounded down, to the safe side.</summary>
internal static class CapacityText
{
    public static Capacity Describe(this CapacitySearch found, IEnumerable<Caveat> caveats, Language? prose)
    {
        var firm = found.Refused.Filed;
        List<Message> doubts = found.Amount > 0 ? [.. Doubts(firm, (double)found.Amount)] : [];
        doubts.InsertRange(0, caveats.Select(caveat => caveat.OfCapacity).OfType<Message>());
        if (firm.Debt.HiddenDebt is not null && found.Amount is not null)
            doubts.Add(new Message("capacity.hiddenDebt"));
        return new Capacity
        {
            Amount = found.Amount,
            LimitedBy = found.Limit,
            Rough = doubts.Count > 0,
            Text = prose is { } language ? Message.Join([Finding(found, language), .. doubts]).In(language) : null,
        };
    }

    /// <summary>Why a request cannot be tested at all, if that is so.</summary>
    public static Message? Obstacle(Proposal proposal, Language language) =>
        proposal.Failure switch
        {
            CapacityLimit.NotRated => NotRated(proposal.Filed, language),
            CapacityLimit.NoRevenue => new Message("capacity.noRevenue"),
            CapacityLimit.UnknownFigures => Unknown(proposal.Filed),
            CapacityLimit.AmountLimit => new Message("event.pastLimit"),
            _ => null,
        };

    private static Message Finding(CapacitySearch found, Language language)
    {
        var refused = found.Refused;
        if (found.Amount is not (> 0 and { } amount))
        {
            var room = refused.Terms.RepaidBy(refused.Loan) > 0 ? "capacity.noRoomToRefinance" : "capacity.noRoom";
            var causes = refused.Broken().Select(limit => BoundTests.Say(refused, limit, language)).Distinct();
            return Obstacle(refused, language) ?? Message.Join([new Message(room), .. causes]);
        }

        var terms = new Message(
            "capacity.found",
            ("amount", Wording.RoundMoney(amount, MidpointRounding.ToZero)),
            ("months", refused.Loan.TermMonths),
            ("rate", refused.Loan.RatePercent)
        );
        return Message.Join(terms, Beyond(found.Limit, refused.Bounds));
    }

    private static Message NotRated(FinancialPosition firm, Language language)
    {
        var reason = NotRatedReasons.For(firm.Grading, firm.Figures, model => model.Score(firm.Figures), language);
        return Message.Join(new Message("capacity.notRated"), Message.Verbatim(reason.Text!));
    }

    private static Message Unknown(FinancialPosition firm)
    {
        var lacksOnlyDepreciation = double.IsNaN(firm.Debt.Ebitda) && !double.IsNaN(firm.Figures[Item.Ebit]);
        if (!lacksOnlyDepreciation)
            return new Message("capacity.unknownFigures");
        var cause = Earnings.WhyNotDepreciation(firm.Figures) ?? Earnings.AskForDepreciation(firm.Figures);
        return Message.Join(new Message("capacity.unknownEbitda"), cause);
    }

    private static Message Beyond(CapacityLimit limit, CapacityBounds bounds) =>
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

    private static IEnumerable<Message> Doubts(FinancialPosition firm, double amount)
    {
        var (figures, ebitda) = (firm.Figures, firm.Debt.Ebitda);
        if (figures.IsImplausible)
            yield return new Message("capacity.implausible");
        else if (firm.Grading.IsRough && (figures.WhyScaled is null || figures.Discrepancy is not null))
            yield return new Message("capacity.roughRating");
        if (figures.WhyScaled is not null)
            yield return new Message("capacity.partYear");
        if (amount > figures[Item.TotalAssets])
            yield return new Message("capacity.pastAssets", ("assets", figures[Item.TotalAssets]));

        // The bounds count only what lenders are owed, and other creditors may want the same earnings first.
        var gap = -figures[Item.WorkingCapital];
        if (gap > ebitda)
            yield return new Message("capacity.illiquid", ("amount", gap), ("ebitda", ebitda));

        // Other operating income may be a debt written off. Beside large sales, it is routine.
        var other = figures.Read(2120, Basis.End);
        if (other > ebitda / 2 && other > figures[Item.Revenue] / 4)
            yield return new Message("capacity.otherIncome", ("amount", other), ("ebitda", ebitda));
    }
}
