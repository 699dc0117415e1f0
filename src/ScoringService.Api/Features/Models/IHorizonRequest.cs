using FluentValidation;
using ScoringService.Core.Statements;
using ScoringService.Modeling;

namespace ScoringService.Api.Features.Models;

/// <summary>A request about one year's stored filings and the failures that followed.</summary>
internal interface IHorizonRequest
{
    int Year { get; }

    int? HorizonMonths { get; }

    FailureEvent? Event { get; }

    string? Kved { get; }
}

internal static class HorizonRequests
{
    /// <summary>The request must be valid.</summary>
    public static Horizon ToHorizon(this IHorizonRequest request)
    {
        var horizon = request.Event switch
        {
            FailureEvent.Distress => Horizon.OfDistress(request.Year),
            FailureEvent.Default => Horizon.OfDefault(request.Year, request.HorizonMonths ?? Horizon.DefaultMonths),
            _ => new Horizon(request.Year, request.HorizonMonths ?? Horizon.UsualMonths),
        };
        return horizon with
        {
            Industries = request.Kved is { } list ? [.. Codes(list).Select(Kved.Parse).Distinct()] : null,
        };
    }

    public static Message? FaultInKved(string list) =>
        Codes(list).Select(code => Kved.Read(code, out _)).FirstOrDefault(fault => fault is not null);

    private static string[] Codes(string list) => list.Split(',', StringSplitOptions.TrimEntries);
}

internal sealed class HorizonValidator : AbstractValidator<IHorizonRequest>
{
    public const int MaxMonths = 240;

    public HorizonValidator()
    {
        RuleFor(request => request.Year).InclusiveBetween(Statement.FirstYear, Statement.LastYear);
        RuleFor(request => request.HorizonMonths).InclusiveBetween(1, MaxMonths);
        RuleFor(request => request.HorizonMonths)
            .Must(months => months is null or Horizon.DistressMonths)
            .When(request => request.Event == FailureEvent.Distress)
            .WithMessage(new Message("cohort.distressHorizon"));
        RuleFor(request => request.Kved)
            .Custom(
                (list, context) =>
                {
                    if (list is not null && HorizonRequests.FaultInKved(list) is { } fault)
                        context.AddFault(fault);
                }
            );
    }
}
