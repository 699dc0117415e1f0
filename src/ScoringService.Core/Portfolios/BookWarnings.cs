using ScoringService.Core.Policies;
using ScoringService.Core.Text;

namespace ScoringService.Core.Portfolios;

/// <summary>Says what a book's figures are not, and what could make them mislead.</summary>
internal static class BookWarnings
{
    public const string UnknownCollateral = "unknownCollateral";

    // A month, and the days that it takes to send the next list.
    private const int MaxSnapshotAgeDays = 45;

    public static List<Message> NoticesOf(Policy policy) =>
        [
            .. new[]
            {
                new Message("risk.notIfrs9") { Code = "notIfrs9" },
                PolicyWords.StandIn(policy),
            }.OfType<Message>(),
        ];

    public static IEnumerable<Message> Of(
        BookRisk risk,
        IReadOnlyList<BorrowerRisk> borrowers,
        Policy policy,
        int? policyVersionBefore
    )
    {
        if (risk.AsOf.DayNumber - risk.SnapshotDate.DayNumber > MaxSnapshotAgeDays)
            yield return new Message("risk.oldSnapshot", ("date", risk.SnapshotDate)) { Code = "oldSnapshot" };
        if (policyVersionBefore is { } before && before != policy.Version)
        {
            yield return new Message("risk.policyChanged", ("date", risk.Change!.Since), ("version", before))
            {
                Code = "policyChanged",
            };
        }

        foreach (var warning in OfGrades(borrowers, policy).Concat(OfAmounts(borrowers, policy)))
            yield return warning;
    }

    private static IEnumerable<Message> OfGrades(IReadOnlyList<BorrowerRisk> borrowers, Policy policy)
    {
        var old = RiskSum.Of(borrowers.Where(firm => firm is { FinalGrade: FinalGrade.Unrated, Model.IsTooOld: true }));
        if (old.Borrowers > 0)
        {
            yield return new Message(
                "risk.oldStatements",
                ("count", old.Borrowers),
                ("months", policy.MaxStatementAgeMonths)
            )
            {
                Code = "oldStatements",
            };
        }

        if (borrowers.Count(firm => firm.Model is { IsTooOld: false, Source.IsStale: true }) is > 0 and var stale)
            yield return new Message("portfolio.staleRatings", ("count", stale)) { Code = "stale" };

        var rough = borrowers
            .Where(firm =>
                firm is { FinalGrade: not FinalGrade.Default, Model: { Grade: not null, Source.IsRough: true } }
            )
            .OrderByDescending(firm => firm.Exposure)
            .ToList();
        if (rough.Count > 0)
        {
            yield return new Message(
                "risk.roughGrades",
                ("count", rough.Count),
                ("exposure", rough.Sum(firm => firm.Exposure)),
                ("codes", rough.Take(5).Select(firm => firm.Edrpou.ToString()).ToList())
            )
            {
                Code = "roughGrades",
            };
        }

        var unrecorded = borrowers.Count(firm =>
            firm.FinalGrade != FinalGrade.Default && firm.RegulatoryClass == Disagreement.DefaultClass
        );
        if (unrecorded > 0)
            yield return new Message("risk.defaultClass", ("count", unrecorded)) { Code = "defaultNotRecorded" };
    }

    private static IEnumerable<Message> OfAmounts(IReadOnlyList<BorrowerRisk> borrowers, Policy policy)
    {
        var blank = borrowers.Count(firm => Array.Exists(firm.Loans, loan => loan.Terms.Exposure is null));
        if (blank > 0)
            yield return new Message("portfolio.blankExposures", ("count", blank)) { Code = "blankExposures" };

        // A loan is among the borrower's liabilities, so few borrowers owe the bank more than they own.
        var comparable = borrowers.Where(firm => firm.Model.Source?.Assets > 0 && firm.Exposure > 0);
        if (comparable.Sum(firm => (double)firm.Exposure > firm.Model.Source!.Assets ? 1 : -1) > 0)
            yield return new Message("portfolio.exposureAboveAssets") { Code = "implausible" };

        var pledges = borrowers.SelectMany(firm => firm.Loans).SelectMany(loan => loan.Terms.Collateral);
        var kinds = pledges.Select(pledge => pledge.Kind).Distinct().ToList();
        if (kinds.Count == 0 && blank < borrowers.Count)
            yield return new Message("risk.noCollateral") { Code = "noCollateral" };
        if (kinds.FindAll(kind => !policy.Collateral.ContainsKey(kind)) is { Count: > 0 } unknown)
        {
            yield return new Message(
                "risk.unknownCollateral",
                ("count", unknown.Count),
                ("kinds", unknown.Take(5).ToList())
            )
            {
                Code = UnknownCollateral,
            };
        }
    }
}
