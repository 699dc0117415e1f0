using ScoringService.Core.Analysis;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scenarios;

/// <summary>Finds the smallest believable steps that each lift a firm's grade.</summary>
internal static class Remedies
{
    private const decimal CutStep = 0.1m;
    private const decimal DeepestCut = 10;
    private const double TriflingShare = 0.005;

    public static IReadOnlyList<Remedy> For(FinancialPosition now, Language? prose)
    {
        if (now.Grade is null or Grade.A)
            return [];
        BusinessEvent?[] steps = [Injection(now), Refinancing(now), CostCut(now)];
        return [.. steps.OfType<BusinessEvent>().Select(step => Describe(step, now, prose))];
    }

    /// <summary>No firm is rescued while its equity is negative, and no owner more than doubles its assets.</summary>
    private static BusinessEvent? Injection(FinancialPosition now)
    {
        var least = Math.Max(Threshold.MinAmount, (decimal)-now.Figures[Item.Equity]);
        return Smallest(now, EventType.EquityInjection, least, (decimal)now.Figures[Item.TotalAssets]);
    }

    /// <summary>Nobody lends long to a firm with no equity, or to one that could not then meet the payments.</summary>
    private static BusinessEvent? Refinancing(FinancialPosition now)
    {
        if (now.Figures[Item.Equity] <= 0)
            return null;
        var most = (decimal)now.Figures[Item.CurrentLiabilities];
        if (Smallest(now, EventType.Refinance, Threshold.MinAmount, most) is not { } refinancing)
            return null;
        return DebtService.Of(now.After(refinancing).Debt, prose: null).DebtServiceCover >= 1 ? refinancing : null;
    }

    private static BusinessEvent? CostCut(FinancialPosition now)
    {
        for (var cut = CutStep; cut <= DeepestCut; cut += CutStep)
        {
            var happening = new BusinessEvent { Type = EventType.CostShock, Percent = -cut };
            if (now.TryAfter(happening) is not { } after)
                return null;
            if (after.Grade < now.Grade)
                return happening;
        }

        return null;
    }

    private static BusinessEvent? Smallest(FinancialPosition now, EventType type, decimal least, decimal most)
    {
        BusinessEvent Of(decimal amount) => new() { Type = type, Amount = amount };

        var threshold = Threshold.Find(least, most, amount => now.TryAfter(Of(amount))?.Grade < now.Grade);
        return threshold is { At: var smallest } ? Of(smallest) : null;
    }

    private static Remedy Describe(BusinessEvent step, FinancialPosition now, Language? prose)
    {
        var after = now.After(step);
        var grade = after.Grade.ToString();
        var amount = Wording.RoundMoney(step.Amount ?? 0, MidpointRounding.ToPositiveInfinity);
        var saving = after.Figures[Item.NetProfit] - now.Figures[Item.NetProfit];
        var text = step.Type switch
        {
            EventType.EquityInjection => new Message("remedy.injection", ("amount", amount), ("grade", grade)),
            EventType.Refinance => new Message("remedy.refinancing", ("amount", amount), ("grade", grade)),
            _ => new Message("remedy.costCut", ("percent", -step.Percent), ("amount", saving), ("grade", grade)),
        };
        var size = double.MaxNumber(now.Figures[Item.TotalAssets], now.Figures[Item.TotalLiabilities]);
        if (((double?)step.Amount ?? saving) < TriflingShare * size)
            text = Message.Join(text, new Message("remedy.trifling"));
        return new Remedy
        {
            Type = step.Type,
            Amount = step.Amount,
            Percent = step.Percent,
            Grade = after.Grade!.Value,
            Text = prose is { } language ? text.In(language) : null,
        };
    }
}
