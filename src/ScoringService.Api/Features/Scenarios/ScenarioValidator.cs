using System.Linq.Expressions;
using FluentValidation;
using ScoringService.Core.Lending;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Scenarios;

internal sealed class ScenarioValidator : AbstractValidator<Scenario>
{
    private const int MaxFurtherEvents = 20;

    public ScenarioValidator()
    {
        var happening = new BusinessEventValidator();
        Include(happening);
        RuleFor(first => first.Name).MaximumLength(200);
        RuleFor(first => first.Then)
            .Must(events => events is not { Count: > MaxFurtherEvents })
            .WithMessage(new Message("whatIf.tooManyEvents", ("most", MaxFurtherEvents)));
        RuleForEach(first => first.Then).SetValidator(happening);
    }
}

internal sealed class LoanTermsValidator : AbstractValidator<LoanTerms>
{
    public LoanTermsValidator()
    {
        RuleFor(terms => terms.TermMonths).InclusiveBetween(1, Facility.MaxTermMonths);
        RuleFor(terms => terms.RatePercent).InclusiveBetween(0, 1000);
    }
}

internal sealed class BusinessEventValidator : AbstractValidator<BusinessEvent>
{
    public BusinessEventValidator()
    {
        Include(new LoanTermsValidator());
        RuleFor(happening => happening.Amount).InclusiveBetween(0, Section.MaxAmount);
        RuleFor(happening => happening.VariableCostPercent).InclusiveBetween(0, 100);
        When(
            happening => happening.Type is EventType.RevenueShock or EventType.CostShock,
            () => RuleFor(happening => happening.Percent).NotNull().InclusiveBetween(-100, 1000)
        );
        When(
            happening => happening.Type is EventType.WriteOff,
            () =>
                RuleFor(happening => happening.Percent)
                    .InclusiveBetween(0, 100)
                    .Must((happening, percent) => percent.HasValue != happening.Amount.HasValue)
                    .WithMessage(new Message("whatIf.amountOrPercent"))
        );
        RuleFor(happening => happening.Amount)
            .NotNull()
            .When(happening =>
                happening.Type is not (EventType.RevenueShock or EventType.CostShock or EventType.WriteOff)
            );

        OnlyFor(
            happening => happening.Amount,
            EventType.NewLoan,
            EventType.EquityInjection,
            EventType.Dividend,
            EventType.WriteOff,
            EventType.Refinance
        );
        OnlyFor(happening => happening.Percent, EventType.RevenueShock, EventType.CostShock, EventType.WriteOff);
        OnlyFor(happening => happening.VariableCostPercent, EventType.RevenueShock);
        OnlyFor(happening => happening.Asset, EventType.WriteOff);
        OnlyFor(happening => happening.TermMonths, EventType.NewLoan);
        OnlyFor(happening => happening.RatePercent, EventType.NewLoan);
        OnlyFor(happening => happening.Use, EventType.NewLoan);
    }

    /// <summary>A field that the event would ignore is refused, so that nobody believes it took effect.</summary>
    private void OnlyFor<T>(Expression<Func<BusinessEvent, T>> field, params EventType[] types) =>
        RuleFor(field)
            .Null()
            .When(happening => !types.Contains(happening.Type))
            .WithMessage(new Message("whatIf.fieldNotTaken"));
}
