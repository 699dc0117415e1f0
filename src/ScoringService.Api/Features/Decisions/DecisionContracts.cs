using System.Diagnostics.CodeAnalysis;
using FluentValidation;

namespace ScoringService.Api.Features.Decisions;

/// <summary>An approver's decision.</summary>
internal sealed record DecisionRequest
{
    public static Example[] Examples { get; } =
    [new("approve", "Approve", """{ "approved": true, "comment": "Agreed at the credit committee." }""")];

    /// <summary>True to approve, and false to reject.</summary>
    public required bool Approved { get; init; }

    /// <summary>Why, in up to 2,000 characters.</summary>
    public string? Comment
    {
        get;
        init => field = string.IsNullOrWhiteSpace(value) ? null : value.Trim();
    }

    public Verdict By(Caller caller) => new(Approved, Comment, caller.Name) { IsOfOnlyUser = caller == Caller.Local };
}

internal sealed class DecisionRequestValidator : AbstractValidator<DecisionRequest>
{
    public DecisionRequestValidator() => RuleFor(request => request.Comment).FreeText();
}

/// <summary>A decision on record. It never changes.</summary>
/// <param name="Approved">False when it was rejected.</param>
/// <param name="Comment">The approver's words.</param>
/// <param name="DecidedBy">Who took it: `key:NAME:ID`, `jwt:SUBJECT`, or `local` in the open mode.</param>
/// <param name="DecidedAt">When.</param>
/// <param name="SelfDecided">True when its author took it, as only the open mode allows.</param>
/// <param name="KeysMadeBy">Who made both the author's key and the approver's, if one caller did.</param>
internal sealed record DecisionView(
    bool Approved,
    string? Comment,
    string DecidedBy,
    DateTime DecidedAt,
    bool SelfDecided,
    string? KeysMadeBy
)
{
    /// <summary>The name of the person or key that took it, when it is known.</summary>
    public string? DecidedByName => Authors.NameOf(DecidedBy);

    [return: NotNullIfNotNull(nameof(taken))]
    public static DecisionView? From(Decision? taken) =>
        taken is null
            ? null
            : new(taken.Approved, taken.Comment, taken.DecidedBy, taken.DecidedAt, taken.SelfDecided, taken.KeysMadeBy);
}
