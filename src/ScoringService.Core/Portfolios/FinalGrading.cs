using ScoringService.Core.Models;
using ScoringService.Core.Policies;

namespace ScoringService.Core.Portfolios;

/// <summary>A borrower's final grade, the step that decided it, and its probability of a default within a year.</summary>
internal readonly record struct FinalGrading(FinalGrade Grade, string DecidedBy, decimal DefaultProbability)
{
    /// <summary>The one definition of the final grade. Each step takes what the one before it left.</summary>
    public static FinalGrading Of(ModelGrade model, Conduct conduct, Policy policy)
    {
        if (DefaultOf(conduct, policy) is { } cause)
            return new FinalGrading(FinalGrade.Default, cause, 1);

        var (grade, step) = (model.Grade, Portfolios.DecidedBy.Model);
        if (conduct.Override?.Over(model) is { } overridden)
            (grade, step) = (overridden, Portfolios.DecidedBy.Override);

        var (cap, capStep) = CapOf(conduct, policy);
        if (cap > grade)
            (grade, step) = (cap, capStep);

        var probabilities = policy.DefaultProbability;
        var probability = probabilities.Of(grade);

        // A weak firm must not look safer for having stopped filing, nor an unrated one for a downgrade.
        if (model.Grade is null)
        {
            var worst = Math.Max(probabilities.Of(model.LastGrade), probabilities.Of(cap));
            probability = Math.Max(Math.Max(probability, probabilities.Unrated), worst);
        }

        return new FinalGrading((FinalGrade?)grade ?? FinalGrade.Unrated, step, probability);
    }

    /// <summary>If the model gave this grade instead, as under stress. An upgrade lapses with any fall.</summary>
    public static FinalGrading AfterFall(ModelGrade model, Grade? fallen, Conduct conduct, Policy policy)
    {
        var lapses = fallen > model.Grade && conduct.Override is { IsDowngrade: false };
        return Of(model with { Grade = fallen }, lapses ? conduct with { Override = null } : conduct, policy);
    }

    private static string? DefaultOf(Conduct conduct, Policy policy) =>
        conduct switch
        {
            { BankruptOn: not null } => Portfolios.DecidedBy.InBankruptcy,
            { DefaultedOn: not null } => Portfolios.DecidedBy.RecordedDefault,
            _ when conduct.LongPastDueOn is not null || conduct.DaysPastDue > policy.PastDue.DefaultOverDays =>
                Portfolios.DecidedBy.PastDueDefault,
            _ => null,
        };

    /// <summary>The best grade that the borrower's loans allow.</summary>
    private static (Grade? Cap, string Step) CapOf(Conduct conduct, Policy policy)
    {
        Grade? cap = null;
        for (var i = 0; i < policy.PastDue.Caps.Count && conduct.DaysPastDue > policy.PastDue.Caps[i].OverDays; i++)
            cap = policy.PastDue.Caps[i].Grade;
        return conduct.Restructured && cap is null or < Models.Grade.D
            ? (Models.Grade.D, Portfolios.DecidedBy.Restructured)
            : (cap, Portfolios.DecidedBy.PastDue);
    }
}

/// <summary>How a borrower stands with the bank and the courts on a date.</summary>
internal sealed record Conduct
{
    public static Conduct Clean { get; } = new();

    /// <summary>It is kept here, so that the many borrowers with none still share <see cref="Clean"/>.</summary>
    public GradeOverride? Override { get; init; }

    /// <summary>Of its worst loan, in any book.</summary>
    public int DaysPastDue { get; init; }

    /// <summary>Whether any of its loans is.</summary>
    public bool Restructured { get; init; }

    public DateOnly? BankruptOn { get; init; }

    /// <summary>The date of a recorded default that is not cured.</summary>
    public DateOnly? DefaultedOn { get; init; }

    /// <summary>The last date within the cure period on which a book had it past due long enough for a default.</summary>
    public DateOnly? LongPastDueOn { get; init; }
}
