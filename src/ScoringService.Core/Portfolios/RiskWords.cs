using ScoringService.Core.Text;

namespace ScoringService.Core.Portfolios;

/// <summary>Says why a borrower has its final grade, and why it is watched.</summary>
internal static class RiskWords
{
    public static Message Explain(BorrowerRisk borrower) =>
        borrower.Final.DecidedBy switch
        {
            DecidedBy.Model or DecidedBy.Override => BeforeArrears(borrower),
            DecidedBy.PastDue => Message.Join(BeforeArrears(borrower), Held(borrower), PastDue(borrower)),
            DecidedBy.Restructured => Message.Join(BeforeArrears(borrower), Held(borrower), Restructured(borrower)),
            _ => OfDefault(borrower),
        };

    public static Message Explain(BorrowerRisk borrower, WatchCause cause) =>
        cause switch
        {
            WatchCause.InBankruptcy or WatchCause.InDefault => OfDefault(borrower),
            WatchCause.PastDue => PastDue(borrower),
            WatchCause.Downgraded => OfOverride(borrower.Conduct.Override!, borrower.Model),
            WatchCause.CovenantBreached => Message.Join(borrower.Breaches!.Select(CovenantWords.OfBreach)),
            WatchCause.Restructured => Restructured(borrower),
            WatchCause.NoRecentFiling => OfModel(borrower.Model),
            WatchCause.NoLongerRated => new Message("watch.noLongerRated", ("before", $"{borrower.Model.LastGrade}")),
            _ => OfWeakModelGrade(borrower.Model),
        };

    /// <summary>It stands beside the final grade, so it says whose grade it is.</summary>
    private static Message OfWeakModelGrade(ModelGrade model)
    {
        var (grade, before) = ($"{model.Grade}", $"{model.PreviousGrade}");
        return (model.Grade - model.PreviousGrade) switch
        {
            null => new Message("risk.modelWeak", ("grade", grade)),
            0 => new Message("risk.modelStillWeak", ("grade", grade)),
            < 0 => new Message("risk.modelRose", ("grade", grade), ("before", before)),
            _ => new Message("risk.modelFell", ("grade", grade), ("before", before)),
        };
    }

    private static Message BeforeArrears(BorrowerRisk borrower) =>
        borrower.Conduct.Override is { } found
            ? Message.Join(OfModel(borrower.Model), OfOverride(found, borrower.Model))
            : OfModel(borrower.Model);

    private static Message OfOverride(GradeOverride found, ModelGrade model)
    {
        var (grade, until) = ($"{found.Over(model) ?? found.Grade}", found.Until);
        if (found.Over(model) is null)
            return new Message("override.idle", ("grade", grade), ("date", until));
        if (model.Grade is null)
            return new Message("override.ofUnrated", ("grade", grade), ("date", until));
        return found.IsDowngrade
            ? new Message("override.lowers", ("grade", grade), ("date", until))
            : new Message("override.raises", ("grade", grade), ("date", until));
    }

    private static Message OfModel(ModelGrade model) =>
        (model.Source?.Period.End, model) switch
        {
            (null, _) => new Message("risk.noStatement"),
            (var end, { IsTooOld: true, LastGrade: { } last }) => new Message(
                "risk.tooOldWithGrade",
                ("date", end),
                ("grade", $"{last}")
            ),
            (var end, { IsTooOld: true }) => new Message("risk.tooOld", ("date", end)),
            (var end, { Grade: null }) => new Message("risk.notRated", ("date", end)),
            (var end, { Source.IsRough: true }) => new Message(
                "risk.gradedRoughly",
                ("date", end),
                ("grade", $"{model.Grade}")
            ),
            (var end, _) => new Message("risk.graded", ("date", end), ("grade", $"{model.Grade}")),
        };

    private static Message Held(BorrowerRisk borrower) => new("risk.held", ("grade", borrower.FinalGrade.Key()));

    private static Message PastDue(BorrowerRisk borrower)
    {
        var days = borrower.Conduct.DaysPastDue;
        return Array.Exists(borrower.Loans, loan => loan.Terms.DaysPastDue == days)
            ? new Message("risk.pastDue", ("count", days))
            : new Message("risk.pastDueElsewhere", ("count", days));
    }

    private static Message Restructured(BorrowerRisk borrower) =>
        Array.Exists(borrower.Loans, loan => loan.Terms.Restructured)
            ? new Message("risk.restructured")
            : new Message("risk.restructuredElsewhere");

    private static Message OfDefault(BorrowerRisk borrower) =>
        borrower.Conduct switch
        {
            { BankruptOn: { } date } => new Message("watch.inBankruptcy", ("date", date)),
            { DefaultedOn: { } date } => new Message("risk.recordedDefault", ("date", date)),
            { LongPastDueOn: { } date } => new Message("risk.pastDueDefaultOn", ("date", date)),
            _ => new Message("risk.pastDueDefault"),
        };
}
