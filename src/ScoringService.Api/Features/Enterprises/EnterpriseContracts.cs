using FluentValidation;
using Microsoft.AspNetCore.Mvc;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Statements;
using ScoringService.Filings.Values;
using ScoringService.Storage.Enterprises;

namespace ScoringService.Api.Features.Enterprises;

internal readonly record struct FirmRoute(
    [FromRoute(Name = "edrpou"), Describe("The enterprise's EDRPOU code.", "12345678")] string Text
)
{
    public Edrpou Code => QueryParameters.Edrpou(Text);

    public async Task<Enterprise> RequireAsync(EnterpriseStore store, CancellationToken cancellation) =>
        await store.FindAsync(Code, cancellation) ?? throw NotStored();

    /// <summary>With a loan list's name for it, if it has no other.</summary>
    public async Task<Enterprise> RequireNamedAsync(EnterpriseStore store, CancellationToken cancellation) =>
        (await store.WithListedNamesAsync([await RequireAsync(store, cancellation)], cancellation))[0];

    public ProblemException NotStored() =>
        Problem.NotFound(new Message("enterprise.notStored", ("edrpou", Code)), ErrorCode.UnknownFirm);
}

/// <summary>An enterprise's details.</summary>
internal sealed record EnterpriseRequest
{
    /// <summary>Its name.</summary>
    public string? Name { get; init; }

    /// <summary>Its industry code, such as 10.92.</summary>
    public string? Kved { get; init; }
}

internal sealed class EnterpriseRequestValidator : AbstractValidator<EnterpriseRequest>
{
    public EnterpriseRequestValidator()
    {
        RuleFor(request => request.Name).Custom(CheckName);
        RuleFor(request => request.Kved).Custom(CheckKved);
    }

    private static void CheckName(string? name, ValidationContext<EnterpriseRequest> context)
    {
        if (name is null)
            return;
        if (string.IsNullOrWhiteSpace(name))
            context.AddFault(new Message("enterprise.blankName"));
        else if (EnterpriseName.Fault(name) is { } fault)
            context.AddFault(fault);
    }

    private static void CheckKved(string? kved, ValidationContext<EnterpriseRequest> context)
    {
        if (kved is not null && Kved.Read(kved, out _) is { } fault)
            context.AddFault(fault);
    }
}

/// <summary>A stored enterprise.</summary>
/// <param name="Edrpou">Its code.</param>
/// <param name="Name">Its name, as set directly or as its latest filing gives it.</param>
/// <param name="Kved">Its industry, likewise.</param>
/// <param name="Rating">Its rating in `year`, with no prose.</param>
/// <param name="Archived">Whether it is archived.</param>
/// <param name="CreatedAt">When it was first stored.</param>
/// <param name="UpdatedAt">When its details last changed.</param>
/// <param name="Year">The year filtered on, or else that of its latest evaluation.</param>
/// <param name="Risk">The published models' vote in that year.</param>
/// <param name="BankruptcyProbability">Its probability of a court case, from that year's statement.</param>
internal sealed record EnterpriseView(
    string Edrpou,
    string? Name,
    string? Kved,
    Rating? Rating,
    bool Archived,
    DateTime CreatedAt,
    DateTime UpdatedAt,
    int? Year,
    Risk? Risk,
    double? BankruptcyProbability
)
{
    public static EnterpriseView From(Enterprise firm) =>
        new(
            firm.Edrpou,
            firm.Name,
            firm.Kved,
            firm.Rating,
            firm.IsArchived,
            firm.CreatedAt,
            firm.UpdatedAt,
            firm.Standing?.Year,
            firm.Standing?.Risk,
            firm.Standing?.BankruptcyProbability
        );
}
