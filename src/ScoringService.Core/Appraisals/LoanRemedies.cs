using ScoringService.Core.Lending;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Appraisals;

/// <summary>Finds the smallest believable changes that each make a refused request pass.</summary>
internal static class LoanRemedies
{
    private const int MaxMonths = 120;
    private const int MaxMonthsForCurrentAssets = 60;
    private const decimal TriflingShareOfAssets = 0.005m;
    private const decimal TriflingShareOfRequest = 0.1m;

    public static IReadOnlyList<LoanRemedy> For(Proposal asked, decimal? capacity, Language? prose)
    {
        if (asked.Passes || capacity is null || asked.Years.Count == 0)
            return [];
        var assets = Money.Of(asked.Filed.Figures[Item.TotalAssets]);
        LoanRemedy?[] found =
        [
            Smaller(asked, capacity.Value, assets, prose),
            Longer(asked, prose),
            Equity(asked, assets, prose),
        ];
        return [.. found.OfType<LoanRemedy>()];
    }

    /// <summary>It is the figure to lend or pay in, so it is not rounded for show.</summary>
    private static Message InFull(decimal thousands) => new("loanRemedy.hryvnias", ("amount", 1000 * thousands));

    /// <summary>A sum that is nothing beside both the request and the firm is a refusal, and not an offer.</summary>
    private static LoanRemedy? Smaller(Proposal asked, decimal capacity, decimal assets, Language? prose)
    {
        var least = Math.Min(TriflingShareOfRequest * asked.Loan.Amount, TriflingShareOfAssets * assets);
        if (capacity == 0 || capacity < least || capacity >= asked.Loan.Amount)
            return null;
        var added = asked.WithAmount(capacity).Forecast.AddedEbitda;
        var shown = InFull(capacity);
        return new LoanRemedy
        {
            Type = LoanRemedy.SmallerAmount,
            Amount = capacity,
            AddedEbitda = added == 0 ? null : added,
            Text =
                added == 0
                    ? prose?.Say("loanRemedy.smaller", ("amount", shown))
                    : prose?.Say("loanRemedy.smallerEarning", ("amount", shown), ("added", added)),
        };
    }

    /// <summary>Every term is tried, since a longer one can also bring a worse year into view.</summary>
    private static LoanRemedy? Longer(Proposal asked, Language? prose)
    {
        if (asked.Loan.IsRevolving)
            return null;
        var most = asked.Loan.Use is LoanUse.WorkingCapital or LoanUse.Cash ? MaxMonthsForCurrentAssets : MaxMonths;
        for (var months = asked.Loan.TermMonths + 1; months <= most; months++)
        {
            if (!asked.WithTerm(months).Passes)
                continue;
            return new LoanRemedy
            {
                Type = LoanRemedy.LongerTerm,
                TermMonths = months,
                Text = prose?.Say("loanRemedy.longer", ("months", months)),
            };
        }

        return null;
    }

    /// <summary>Capital earns nothing here, so it mends no cover. No owner more than doubles a firm's assets.</summary>
    private static LoanRemedy? Equity(Proposal asked, decimal assets, Language? prose)
    {
        bool Suffices(decimal amount) => asked.With(asked.Forecast with { NewEquity = amount }).Passes;

        var least = Math.Max(Threshold.MinAmount, asked.Forecast.NewEquity);
        if (asked.SpareCash < 0 || assets <= least)
            return null;
        var most = Threshold.Round(assets, MidpointRounding.ToZero);
        if (!Suffices(most))
            return null;

        var amount = Suffices(least) ? least : Threshold.Between(least, most, Suffices).At;
        var shown = InFull(amount);
        var entered = asked.Forecast.NewEquity;
        var onlyTips = asked.Failure == CapacityLimit.Grade && amount < TriflingShareOfAssets * assets;
        var text = Message.Join(
            new Message("loanRemedy.equity", ("amount", shown)),
            entered > 0
                ? new Message("loanRemedy.equityMore", ("more", InFull(amount - entered)), ("entered", InFull(entered)))
                : null,
            onlyTips ? new Message("remedy.trifling") : null
        );
        return new LoanRemedy
        {
            Type = LoanRemedy.MoreEquity,
            NewEquity = amount,
            Text = prose is { } language ? text.In(language) : null,
        };
    }
}
