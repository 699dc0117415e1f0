using ScoringService.Core.Models;

namespace ScoringService.Core.Portfolios;

/// <summary>Why a borrower is on a book's watch list, gravest first. Programs know these by their camel-case names.</summary>
internal enum WatchCause
{
    InBankruptcy,
    InDefault,
    PastDue,
    CovenantBreached,
    GradeE,
    GradeD,
    Downgraded,
    Restructured,
    Fell,
    NoLongerRated,
    NoRecentFiling,
}

/// <summary>A borrower on a book's watch list, with every reason that holds.</summary>
internal sealed record WatchEntry(BorrowerRisk Borrower, IReadOnlyList<WatchCause> Causes)
{
    /// <summary>The worst come first. A fall from A to B leaves the risk low, so it comes after silence.</summary>
    public int Rank =>
        Causes is [WatchCause.Fell] && Borrower.Model.Grade == Grade.B
            ? (int)WatchCause.NoRecentFiling + 1
            : (int)Causes[0];

    /// <summary>It stays the same while the reasons do. A review is stored with it, so its form must not change.</summary>
    public string ReasonKey => string.Join(' ', Causes.Select(cause => $"{cause}:{DetailOf(cause)}"));

    public static WatchEntry[] Among(IEnumerable<BorrowerRisk> borrowers) =>
        [
            .. borrowers
                .Select(borrower => new WatchEntry(borrower, CausesOf(borrower).ToArray()))
                .Where(entry => entry.Causes.Count > 0)
                .OrderBy(entry => entry.Rank)
                .ThenByDescending(entry => entry.Borrower.Exposure),
        ];

    private static IEnumerable<WatchCause> CausesOf(BorrowerRisk borrower)
    {
        var (model, conduct) = (borrower.Model, borrower.Conduct);
        if (borrower.FinalGrade == FinalGrade.Default)
            yield return conduct.BankruptOn is null ? WatchCause.InDefault : WatchCause.InBankruptcy;
        if (conduct.DaysPastDue > 0)
            yield return WatchCause.PastDue;
        if (borrower.Breaches is not null)
            yield return WatchCause.CovenantBreached;
        if (model.Grade >= Grade.D)
            yield return model.Grade == Grade.E ? WatchCause.GradeE : WatchCause.GradeD;
        if (conduct.Override is { IsDowngrade: true } downgrade && downgrade.Over(model) >= Grade.D)
            yield return WatchCause.Downgraded;
        if (conduct.Restructured)
            yield return WatchCause.Restructured;
        if (model.Grade < Grade.D && model.Grade > model.PreviousGrade)
            yield return WatchCause.Fell;
        if (model.Source is null || model.IsTooOld)
            yield return WatchCause.NoRecentFiling;
        else if (model is { Grade: null, LastGrade: not null })
            yield return WatchCause.NoLongerRated;
    }

    /// <summary>Days past due rise every day, so only a new band is a new reason.</summary>
    private string? DetailOf(WatchCause cause) =>
        cause switch
        {
            WatchCause.InDefault => Borrower.Final.DecidedBy,
            WatchCause.PastDue => Breakdown.PastDueBand(Borrower.Conduct.DaysPastDue),
            WatchCause.CovenantBreached => string.Join(
                ',',
                Borrower.Breaches!.Select(breach => $"{breach.Covenant.Metric}@{breach.Period}").Distinct()
            ),
            WatchCause.GradeE or WatchCause.GradeD or WatchCause.Fell =>
                $"{Borrower.Model.PreviousGrade}{Borrower.Model.Grade}",
            WatchCause.Downgraded => $"{Borrower.Conduct.Override!.Grade}",
            _ => null,
        };
}
