using FluentValidation;
using ScoringService.Api.Features.Policies;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Lending;
using ScoringService.Core.Policies;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Loans;

/// <summary>What makes a request impossible. The route and the Loan screen both go by it.</summary>
internal static class AppraisalRules
{
    public const int MaxNameLength = 100;
    public const int MaxRatePercent = 100;
    public const int MaxYears = Facility.MaxTermMonths / 12;

    private const double MaxGrowthFactor = 1e6;

    private static readonly TermsValidator Fields = new();

    public static List<FieldError> FaultsIn(AppraisalTerms terms, Policy policy)
    {
        if (terms.Facilities.Count > AppraisalTerms.MaxFacilities)
            return [new("facilities", new Message("appraisal.tooMany", ("most", AppraisalTerms.MaxFacilities)))];
        if (terms.Collateral?.Count > AppraisalTerms.MaxPledges)
            return [new("collateral", new Message("appraisal.tooMany", ("most", AppraisalTerms.MaxPledges)))];
        if (!terms.New.Any())
            return [new("facilities", new Message("appraisal.noNewFacility"))];
        var faults = Fields.Validate(terms).Faults();
        return faults.Count > 0 ? faults : [.. Refinancing(terms), .. Kinds(terms, policy), .. Growth(terms)];
    }

    private static IEnumerable<FieldError> Refinancing(AppraisalTerms terms)
    {
        foreach (var (index, facility) in terms.Facilities.Index().Where(entry => entry.Item.RepaidBy is not null))
        {
            var fault = terms.New.Where(loan => loan.Name == facility.RepaidBy).ToList() switch
            {
                _ when !facility.Existing => new Message("appraisal.onlyExistingIsRepaid"),
                [var loan] when terms.RepaidBy(loan) > loan.Amount => new Message(
                    "appraisal.repaysTooMuch",
                    ("amount", loan.Amount),
                    ("repaid", terms.RepaidBy(loan))
                ),
                [_] => null,
                _ => new Message("appraisal.noSuchFacility", ("name", facility.RepaidBy)),
            };
            if (fault is not null)
                yield return new FieldError($"facilities[{index}].repaidBy", fault);
        }
    }

    private static IEnumerable<FieldError> Kinds(AppraisalTerms terms, Policy policy) =>
        from entry in (terms.Collateral ?? []).Index()
        where !policy.Collateral.ContainsKey(entry.Item.Kind)
        select new FieldError(
            $"collateral[{entry.Index}].kind",
            new Message("appraisal.noSuchKind", ("kind", entry.Item.Kind), ("kinds", policy.Collateral.Keys.ToList()))
        );

    private static IEnumerable<FieldError> Growth(AppraisalTerms terms)
    {
        var yearly = 1 + (double)(terms.Assumptions?.GrowthPercent ?? 0) / 100;
        if (Math.Pow(yearly, terms.Years) > MaxGrowthFactor)
        {
            yield return new FieldError(
                "assumptions.growthPercent",
                new Message("appraisal.endlessGrowth", ("years", terms.Years))
            );
        }
    }

    private sealed class TermsValidator : AbstractValidator<AppraisalTerms>
    {
        public TermsValidator()
        {
            RuleForEach(terms => terms.Facilities).ChildRules(CheckFacility);
            RuleForEach(terms => terms.Collateral)
                .ChildRules(rules => rules.RuleFor(pledge => pledge.Value).InclusiveBetween(0, Section.MaxAmount));
            RuleFor(terms => terms.Assumptions!).ChildRules(CheckForecast);
            RuleFor(terms => terms.Bounds!).SetValidator(new OwnBoundsValidator());
            RuleFor(terms => terms.Stress!.Over(Policy.Shipped.Stress))
                .SetValidator(new LoanStressValidator())
                .OverridePropertyName("stress")
                .When(terms => terms.Stress is not null);
        }

        private static void CheckFacility(InlineValidator<Facility> rules)
        {
            rules.RuleFor(facility => facility.Name).MaximumLength(MaxNameLength);
            rules.RuleFor(facility => facility.Amount).InclusiveBetween(Money.Kopeck, Section.MaxAmount);
            rules.RuleFor(facility => facility.RatePercent).InclusiveBetween(0, MaxRatePercent);
            rules.RuleFor(facility => facility.TermMonths).InclusiveBetween(1, Facility.MaxTermMonths);
            rules
                .RuleFor(facility => facility.GraceMonths)
                .GreaterThanOrEqualTo(0)
                .Custom(
                    (grace, context) =>
                    {
                        if (context.InstanceToValidate.TermMonths is > 0 and var term && grace >= term)
                            context.AddFault(new Message("appraisal.graceTooLong", ("months", term)));
                    }
                );
            rules
                .RuleFor(facility => facility.Currency)
                .Must(code => code is null || (code.Length == 3 && code.All(char.IsAsciiLetter)))
                .WithMessage(new Message("appraisal.notACurrency"));
        }

        private static void CheckForecast(InlineValidator<Forecast> rules)
        {
            rules.RuleFor(forecast => forecast.GrowthPercent).InclusiveBetween(-100, 100);
            rules.RuleFor(forecast => forecast.AddedEbitda).InclusiveBetween(-Section.MaxAmount, Section.MaxAmount);
            rules.RuleFor(forecast => forecast.AddedFromYear).InclusiveBetween(1, MaxYears);
            rules.RuleFor(forecast => forecast.Upkeep).InclusiveBetween(0, Section.MaxAmount);
            rules.RuleFor(forecast => forecast.NewEquity).InclusiveBetween(0, Section.MaxAmount);
        }
    }
}

/// <summary>A request's own bounds have the same limits as the policy's.</summary>
internal sealed class OwnBoundsValidator : AbstractValidator<OwnBounds>
{
    public OwnBoundsValidator()
    {
        RuleFor(bounds => bounds.MinDebtServiceCover).InclusiveBetween(0, CapacityBoundsValidator.MaxTimes);
        RuleFor(bounds => bounds.MaxNetDebtToEbitda).InclusiveBetween(0, CapacityBoundsValidator.MaxTimes);
        RuleFor(bounds => bounds.MinEquity).InclusiveBetween(-Section.MaxAmount, Section.MaxAmount);
    }
}
