using FluentValidation;
using ScoringService.Core.Policies;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Policies;

internal sealed class PolicyValidator : AbstractValidator<Policy>
{
    public const int MaxKinds = 100;
    public const int MaxKindLength = 40;
    public const int MaxDays = 3650;
    public const int MaxAgeMonths = 120;

    public PolicyValidator()
    {
        RuleFor(policy => policy.DefaultProbability).Custom(CheckProbabilities);
        RuleFor(policy => policy.Collateral).Custom(CheckCollateral);
        RuleFor(policy => policy.UndrawnShare).InclusiveBetween(0, 1);
        RuleFor(policy => policy.MinLossShare).InclusiveBetween(0, 1);
        RuleFor(policy => policy.WorkingCapitalShare).InclusiveBetween(0, 1);
        RuleFor(policy => policy.PastDue.DefaultOverDays).InclusiveBetween(1, MaxDays);
        RuleFor(policy => policy.PastDue).Custom(CheckPastDue);
        RuleFor(policy => policy.CureDays).InclusiveBetween(0, MaxDays);
        RuleFor(policy => policy.MaxStatementAgeMonths).InclusiveBetween(1, MaxAgeMonths);
        RuleFor(policy => policy.Tier1Capital).InclusiveBetween(1, Section.MaxAmount);
        RuleFor(policy => policy.Bounds).SetValidator(new CapacityBoundsValidator());
        RuleFor(policy => policy.Stress).SetValidator(new LoanStressValidator());
    }

    private static void CheckProbabilities(DefaultProbabilities probabilities, ValidationContext<Policy> context)
    {
        foreach (var grade in DefaultProbabilities.Grades.Where(grade => probabilities.Of(grade) is < 0 or > 1))
            context.AddFault(new Message("policy.notAShare", ("name", DefaultProbabilities.KeyOf(grade))));
    }

    private static void CheckCollateral(IReadOnlyDictionary<string, decimal> shares, ValidationContext<Policy> context)
    {
        if (shares.Count > MaxKinds)
        {
            context.AddFault(new Message("policy.tooManyKinds", ("most", MaxKinds)));
            return;
        }

        foreach (var kind in Policy.Shipped.Collateral.Keys.Except(shares.Keys))
            context.AddFault(new Message("policy.shippedKind", ("kind", kind)));
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (kind, share) in shares)
        {
            if (!IsKindName(kind))
                context.AddFault(new Message("policy.kindName", ("kind", kind), ("most", MaxKindLength)));
            else if (!seen.Add(kind))
                context.AddFault(new Message("policy.repeatedKind", ("kind", kind)));
            else if (share is < 0 or > 1)
                context.AddFault(new Message("policy.notAShare", ("name", kind)));
        }
    }

    private static bool IsKindName(string kind) =>
        kind.Length is > 0 and <= MaxKindLength
        && char.IsLetter(kind[0])
        && kind[^1] != ' '
        && kind.All(sign => char.IsLetterOrDigit(sign) || sign is ' ' or '-' or '_' or '\'' or '’');

    private static void CheckPastDue(PastDueRules rules, ValidationContext<Policy> context)
    {
        var risesInTurn = rules
            .Caps.Zip(rules.Caps.Skip(1))
            .All(pair => pair.First.OverDays < pair.Second.OverDays && pair.First.Grade < pair.Second.Grade);
        if (!risesInTurn || rules.Caps.Any(cap => cap.OverDays < 0 || cap.OverDays >= rules.DefaultOverDays))
            context.AddFault(new Message("policy.pastDueOrder", ("days", rules.DefaultOverDays)));
    }
}

internal sealed class CapacityBoundsValidator : AbstractValidator<CapacityBounds>
{
    public const int MaxTimes = 100;

    public CapacityBoundsValidator()
    {
        RuleFor(bounds => bounds.MinDebtServiceCover).InclusiveBetween(0, MaxTimes);
        RuleFor(bounds => bounds.MaxNetDebtToEbitda).InclusiveBetween(0, MaxTimes);
        RuleFor(bounds => bounds.MinEquity).InclusiveBetween(-Section.MaxAmount, Section.MaxAmount);
    }
}

internal sealed class LoanStressValidator : AbstractValidator<LoanStress>
{
    public const int MaxDevaluationPercent = 1000;

    public LoanStressValidator()
    {
        RuleFor(stress => stress.RevenueFallPercent).InclusiveBetween(0, 100);
        RuleFor(stress => stress.VariableCostPercent).InclusiveBetween(0, 100);
        RuleFor(stress => stress.RateRisePoints).InclusiveBetween(0, 100);
        RuleFor(stress => stress.DevaluationPercent).InclusiveBetween(0, MaxDevaluationPercent);
    }
}
