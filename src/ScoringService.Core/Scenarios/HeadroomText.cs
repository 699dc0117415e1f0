using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scenarios;

/// <summary>What sets the limit on a new loan.</summary>
internal enum LoanLimit
{
    Zone,
    Equity,
    WorstZone,
    NoEquity,
    Nothing,
}

/// <summary>A headroom in words. Amounts are rounded to the safe side: an injection up, and a loan down.</summary>
internal static class HeadroomText
{
    /// <summary>Why no loan is possible comes first, and then the way out.</summary>
    public static Message Write(Message equity, LoanLimit limit, decimal? loan)
    {
        var amount = Wording.RoundMoney(loan ?? 0, MidpointRounding.ToZero);
        return limit switch
        {
            LoanLimit.WorstZone => Message.Join(new Message("headroom.worstZone"), equity),
            LoanLimit.NoEquity => Message.Join(new Message("headroom.noEquity"), equity),
            LoanLimit.Nothing => Message.Join(equity, new Message("headroom.insensitive")),
            LoanLimit.Equity => Message.Join(equity, new Message("headroom.loanToEquity", ("amount", amount))),
            _ => Message.Join(equity, new Message("headroom.loan", ("amount", amount))),
        };
    }

    public static Message OfEquity(decimal? injection, ZoneDefinition? reached, bool isBest, bool onlyRestores)
    {
        if (isBest)
            return new Message("headroom.bestZone");
        if (injection is null)
            return new Message("headroom.equityIsNotEnough");
        return new Message(
            onlyRestores ? "headroom.restoresEquity" : "headroom.equity",
            ("amount", Wording.RoundMoney(injection.Value, MidpointRounding.ToPositiveInfinity)),
            ("zone", reached!.Name ?? new LocalizedText(reached.Id))
        );
    }
}
