using ScoringService.Core.Appraisals;
using ScoringService.Core.Lending;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Json;
using Xunit.Abstractions;

namespace ScoringService.Api.Tests.SharedData;

[Trait("Category", "SharedData")]
public class RealCapacityTests(ITestOutputHelper output)
{
    private const int Borrowers = 1000;
    private const int LargeAssets = 10_000;

    private static readonly int[] Terms = [12, 30, 60, 120, 7];
    private static readonly decimal[] Shares = [1, 0.75m, 0.25m];
    private static readonly Appraiser Appraiser = new(Policy.Shipped, prose: null);

    [DataFact]
    public void At_most_a_tenth_of_large_sound_firms_with_a_short_term_loan_have_no_capacity()
    {
        var capacities = (
            from filing in Data.FilingsOf2022()
            where filing.Contains("\"1600\"", StringComparison.Ordinal)
            let firm = At(filing)
            where firm.Grade <= Grade.B && firm.Figures[Item.TotalAssets] >= LargeAssets
            where firm.Statement.End[SectionKey.Of(1600)] > 0 && firm.Debt.NetDebt < 2 * firm.Debt.Ebitda
            select Appraiser.CapacityOf(firm, new LoanTerms())
        ).ToList();

        var refused = capacities.FindAll(capacity => capacity.Amount is not > 0);
        output.WriteLine(
            $"{refused.Count} of {capacities.Count}: {string.Join(", ", refused.CountBy(c => c.LimitedBy))}"
        );
        Assert.InRange(capacities.Count, 100, int.MaxValue);
        Assert.InRange(refused.Count, 0, capacities.Count / 10);
    }

    [DataFact]
    public void A_real_firms_capacity_passes_every_test_and_one_percent_more_fails_the_one_named()
    {
        List<string> limits = [];
        var asked = 0;
        foreach (var filing in Data.FilingsOf2022().Where((_, index) => index % 23 == 0))
        {
            var firm = At(filing);
            var loan = new Facility
            {
                Amount = 1000,
                RatePercent = 18,
                TermMonths = Terms[++asked % Terms.Length],
                Repayment = (Repayment)(asked % 4),
                Use = (LoanUse)(asked % 3),
            };
            Appraisal Appraise(decimal amount) =>
                Appraiser.Appraise(firm, new AppraisalTerms { Facilities = [loan with { Amount = amount }] });

            if (Appraise(loan.Amount).Capacity is not { Amount: > 0 and { } most } capacity)
                continue;

            var limit = capacity.LimitedBy.CamelCase();
            var failed = Appraise(1.01m * most).Tests.Where(test => !test.Passes).Select(test => test.Name);
            Assert.True(failed.Contains(limit), $"1% more than {most} keeps {limit} on {loan}: {filing}");
            Assert.True(
                Shares.SelectMany(share => Appraise(share * most).Tests).All(test => test.Passes),
                $"Up to {most} fails on {loan}: {filing}"
            );
            limits.Add(limit);
            if (limits.Count == Borrowers)
                break;
        }

        output.WriteLine($"Of {asked} firms: {string.Join(", ", limits.CountBy(limit => limit))}");
        Assert.Equal(Borrowers, limits.Count);
    }

    private static FinancialPosition At(string filing) =>
        FinancialPosition.Of(
            StatementJson.Read(filing.Utf8(), ModelCatalog.BuiltIn.RatingKeys, out _)!,
            ModelCatalog.BuiltIn.Rater
        );
}
