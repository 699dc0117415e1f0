using ScoringService.Core.Analysis;
using ScoringService.Core.Lending;
using ScoringService.Filings.Values;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>What the Loan screen's form, its result and the memo write alike.</summary>
internal static class LoanWords
{
    /// <summary>In full, so that no reader can mistake the unit.</summary>
    public static string Hryvnias(this Language language, decimal thousands)
    {
        var hryvnias = Unit.Hryvnias.FromThousands(thousands);
        var digits = language.Fixed((double)hryvnias, decimal.IsInteger(hryvnias) ? 0 : 2);
        return language.Say("money.hryvnias", ("amount", digits));
    }

    /// <summary>A facility's rate, term and repayment on one line.</summary>
    public static string TermsOf(this Language language, Facility facility)
    {
        var hasGrace = facility is { GraceMonths: > 0, Repayment: Repayment.Even or Repayment.Annuity };
        string?[] parts =
        [
            language.Say("loan.yearly", ("rate", Math.Round(facility.RatePercent, 2))),
            facility is { Existing: true, IsRevolving: true }
                ? null
                : language.Say("loan.months", ("months", facility.TermMonths)),
            hasGrace ? language.Say("loan.ofGrace", ("months", facility.GraceMonths)) : null,
            language.Say(facility.Repayment),
            facility.IsForeign ? facility.Currency : null,
        ];
        return string.Join(" · ", parts.OfType<string>());
    }

    /// <summary>A cover that misses its bound is never rounded up to it.</summary>
    public static string Cover(this Language language, double? cover, double bound) =>
        cover switch
        {
            null => "–",
            <= 0 => "≤ 0",
            _ => cover < bound ? language.TimesBelow(cover.Value, bound) : language.Times(cover.Value),
        };

    public static string Leverage(this Language language, double? ratio, double bound) =>
        ratio switch
        {
            null => language.Say("loan.noEbitda"),
            <= 0 => language.Say("loan.netCash"),
            _ => ratio > bound ? language.TimesAbove(ratio.Value, bound) : language.Times(ratio.Value),
        };
}
