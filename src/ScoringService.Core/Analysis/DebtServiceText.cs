using ScoringService.Core.Text;

namespace ScoringService.Core.Analysis;

/// <summary>Debt service in words.</summary>
internal static class DebtServiceText
{
    private const double MaxTimes = 100;
    private const double MinTimes = 0.01;

    public static Message Write(DebtService service, Language language) =>
        service switch
        {
            { Debt: null } => new Message("debtService.unknownDebt"),
            { Debt: 0, Interest: > 0 } => new Message("debtService.interestOnly", ("interest", service.Interest)),
            { Debt: 0 } => new Message("debtService.noDebt"),
            { Ebitda: null } => new Message("debtService.unknownEbitda", ("debt", service.Debt)),
            { Ebitda: <= 0 } => new Message("debtService.noEbitda", ("ebitda", service.Ebitda), ("debt", service.Debt)),
            _ => Message.Join(Leverage(service, language), Cover(service, language)),
        };

    /// <summary>A cover or a multiple. Past a hundred, the exact figure tells a reader nothing.</summary>
    public static string Times(this Language language, double ratio) =>
        ratio switch
        {
            > MaxTimes => language.Say("debtService.over", ("bound", MaxTimes)),
            > 0 and < MinTimes => language.Say("debtService.under", ("bound", MinTimes)),
            _ => language.Fixed(ratio, ratio < 10 ? 2 : 1),
        };

    /// <summary>For a ratio that falls short of a bound: 1.199 must not be shown as missing 1.2 with 1.20.</summary>
    public static string TimesBelow(this Language language, double ratio, double bound) =>
        language.Times(Math.Round(ratio, 2) < bound ? ratio : Math.Round(ratio, 2, MidpointRounding.ToZero));

    /// <summary>For a ratio that exceeds a bound.</summary>
    public static string TimesAbove(this Language language, double ratio, double bound) =>
        language.Times(
            Math.Round(ratio, 2) > bound ? ratio : Math.Round(ratio, 2, MidpointRounding.ToPositiveInfinity)
        );

    private static Message Leverage(DebtService service, Language language)
    {
        if (service.NetDebt is null)
            return new Message("debtService.unknownCash", ("debt", service.Debt));
        if (service.NetDebtToEbitda is not { } ratio)
            return new Message("debtService.netCash", ("debt", service.Debt));
        return new Message(
            "debtService.leverage",
            ("netDebt", service.NetDebt),
            ("ebitda", service.Ebitda),
            ("times", language.Times(ratio))
        );
    }

    private static Message Cover(DebtService service, Language language)
    {
        if (service.CashAvailable <= 0)
            return new Message("debtService.noCash");
        if (service.Payments == 0)
            return new Message("debtService.noPayments");
        if (service.DebtServiceCover is not { } cover)
            return new Message("debtService.unknownPayments");
        return new Message(
            cover < 1 ? "debtService.shortfall" : "debtService.cover",
            ("cash", service.CashAvailable),
            ("payments", service.Payments),
            ("times", cover < 1 ? language.TimesBelow(cover, 1) : language.Times(cover))
        );
    }
}
