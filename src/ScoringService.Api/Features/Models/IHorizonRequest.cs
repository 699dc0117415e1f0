using FluentValidation;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Models;

/// <summary>A request about one year's stored filings and the failures that followed.</summary>
internal interface IHorizonRequest
{
    int Year { get; }

    int HorizonMonths { get; }
}

internal sealed class HorizonValidator : AbstractValidator<IHorizonRequest>
{
    public const int MaxMonths = 240;

    public HorizonValidator()
    {
        RuleFor(request => request.Year).InclusiveBetween(Statement.FirstYear, Statement.LastYear);
        RuleFor(request => request.HorizonMonths).InclusiveBetween(1, MaxMonths);
    }
}
