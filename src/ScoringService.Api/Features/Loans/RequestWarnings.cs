using ScoringService.Core.Appraisals;
using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Loans;

/// <summary>Covenants that could not be kept, and guarantors that add little.</summary>
internal static class RequestWarnings
{
    /// <param name="appraisal">Of the request.</param>
    /// <param name="covenants">Each tested on the appraised statement.</param>
    /// <param name="parties">The borrower and its guarantors.</param>
    public static IEnumerable<(string Code, Message Text)> Of(
        Appraisal appraisal,
        IEnumerable<CovenantResult> covenants,
        LoanParties parties
    )
    {
        if (parties.Borrower.Breaches is { } breaches)
        {
            var standing = breaches.Select(CovenantWords.OfBreach).Prepend(new Message("covenant.earlierBreached"));
            yield return ("earlierCovenantBreached", Message.Join(standing));
        }

        foreach (var before in covenants)
        {
            var covenant = CovenantWords.Of(before.Covenant);
            if (before.IsBreach)
            {
                var value = CovenantWords.ValueOf(before);
                yield return (
                    "covenantBroken",
                    new("covenant.brokenAlready", ("covenant", covenant), ("value", value))
                );
            }
            else if (!before.IsKnown)
            {
                yield return ("covenantUntestable", new Message("covenant.untestable", ("covenant", covenant)));
            }
            else if (before with { Value = WorstAfterLoan(appraisal, before.Covenant) } is { IsBreach: true } after)
            {
                var value = CovenantWords.ValueOf(after);
                yield return ("covenantBroken", new("covenant.brokenByLoan", ("covenant", covenant), ("value", value)));
            }
        }

        var worst = (FinalGrade)appraisal.Bounds.WorstGrade;
        var weak = parties.Guarantors.Where(one => one.FinalGrade > worst).Select(one => one.Edrpou).ToList();
        if (weak is [var only])
            yield return ("weakGuarantor", new("guarantor.weak", ("code", only), ("grade", $"{worst}")));
        else if (weak.Count > 1)
            yield return ("weakGuarantor", new("guarantor.severalWeak", ("codes", weak), ("grade", $"{worst}")));
    }

    /// <summary>The base case's worst figure, where it has one.</summary>
    private static double WorstAfterLoan(Appraisal appraisal, Covenant covenant) =>
        appraisal.Tests.FirstOrDefault(test => test.Name == covenant.Metric.CamelCase()) switch
        {
            { Grade: { } grade } => (int)grade,
            { Value: { } value } => value,
            _ => double.NaN,
        };
}
