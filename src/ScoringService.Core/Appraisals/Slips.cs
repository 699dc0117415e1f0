using System.Collections.Frozen;
using ScoringService.Core.Lending;
using ScoringService.Core.Text;

namespace ScoringService.Core.Appraisals;

/// <summary>Terms that are possible, but were more likely mistyped. Each message has its warning's code.</summary>
internal static class Slips
{
    private const int MaxMonths = 240;
    private const int MaxMonthsForCurrentAssets = 84;

    // ISO 4217's currencies and metals, with those withdrawn so lately that a loan may still be in one.
    private static readonly FrozenSet<string> Currencies = (
        "AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD "
        + "CDF CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ "
        + "GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP "
        + "LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB "
        + "PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL "
        + "THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VED VES VND VUV WST XAF XAG XAU XCD XCG XDR XOF "
        + "XPD XPF XPT YER ZAR ZMW ZWG"
    )
        .Split(' ')
        .ToFrozenSet(StringComparer.OrdinalIgnoreCase);

    /// <summary>Those that bear on the base case, and so on the capacity.</summary>
    public static IEnumerable<Message> InTerms(Proposal asked)
    {
        // A rate that was taken over from the statement was not mistyped.
        var filedRates = asked.Filed.Debt.Facilities.Select(debt => debt.RatePercent);
        bool IsFiled(Facility loan) =>
            loan.Existing && filedRates.Any(rate => Math.Abs(rate - loan.RatePercent) < 0.01m);
        bool IsCheap(Facility loan) => loan is { RatePercent: > 0 and < 1, RepaidBy: null } && !IsFiled(loan);

        if (asked.Terms.Facilities.FirstOrDefault(IsCheap) is { } cheap)
            yield return new Message("appraisal.lowRate", ("rate", cheap.RatePercent)) { Code = "lowRate" };
        if (asked.Terms.New.FirstOrDefault(loan => loan.TermMonths > LongestFor(loan)) is { } slow)
        {
            yield return new Message("appraisal.longTerm", ("months", slow.TermMonths), ("most", LongestFor(slow)))
            {
                Code = "longTerm",
            };
        }
    }

    public static List<string> UnknownCurrencies(AppraisalTerms terms) =>
        [
            .. terms
                .Facilities.Select(facility => facility.Currency)
                .OfType<string>()
                .Where(code => !Currencies.Contains(code))
                .Distinct(StringComparer.OrdinalIgnoreCase),
        ];

    private static int LongestFor(Facility loan) =>
        loan.Use is LoanUse.WorkingCapital or LoanUse.Cash ? MaxMonthsForCurrentAssets : MaxMonths;
}
