using FluentValidation;
using ScoringService.Api.Features.Decisions;
using ScoringService.Core.Models;

namespace ScoringService.Api.Features.Overrides;

/// <summary>An override to propose.</summary>
internal sealed record OverrideRequest
{
    /// <summary>It must differ from the model's grade today.</summary>
    public required Grade Grade { get; init; }

    /// <summary>What the model does not know, in up to 2,000 characters.</summary>
    public required string Reason { get; init; }

    /// <summary>Its last day: a year from today at most, and by default.</summary>
    public DateOnly? Until { get; init; }

    public static DateOnly LatestUntil(TimeProvider time) => time.Today().AddYears(1);
}

internal sealed class OverrideRequestValidator : AbstractValidator<OverrideRequest>
{
    public OverrideRequestValidator(TimeProvider time)
    {
        RuleFor(request => request.Reason).NotEmpty().FreeText();
        RuleFor(request => request.Until)
            .Custom(
                (until, context) =>
                {
                    var (first, last) = (time.Today(), OverrideRequest.LatestUntil(time));
                    if (until < first || until > last)
                        context.AddFault(new Message("override.untilRange", ("first", first), ("last", last)));
                }
            );
    }
}

/// <summary>A request to withdraw an override.</summary>
internal sealed record WithdrawalRequest
{
    /// <summary>Why, in up to 2,000 characters.</summary>
    public required string Reason { get; init; }
}

internal sealed class WithdrawalRequestValidator : AbstractValidator<WithdrawalRequest>
{
    public WithdrawalRequestValidator() => RuleFor(request => request.Reason).NotEmpty().FreeText();
}

/// <summary>An override, with all that has happened to it.</summary>
internal sealed class OverrideView(StoredOverride stored)
{
    /// <summary>Rises with time.</summary>
    public long Id => stored.Id;

    /// <summary>The firm's code.</summary>
    public string Edrpou => stored.Edrpou;

    /// <summary>The firm's name.</summary>
    public string? Name => stored.FirmName;

    /// <summary>The grade that was proposed.</summary>
    public Grade Grade => stored.Grade;

    /// <summary>The model's grade when it was proposed. Absent if the firm was unrated.</summary>
    public Grade? ModelGrade => stored.ModelGrade;

    /// <summary>False for an upgrade. It is fixed against `modelGrade`, however the model's grade moves later.</summary>
    public bool Downgrade => stored.IsDowngrade;

    /// <summary>Its author's words.</summary>
    public string Reason => stored.Reason;

    /// <summary>Its last day.</summary>
    public DateOnly Until => stored.Until;

    /// <summary>
    /// Today's: `pending`, `rejected`, `active`, `expired`, `withdrawn`, `replaced` or `lapsed`. More may be added.
    /// </summary>
    public string Status => stored.Status.CamelCase();

    /// <summary>Who proposed it.</summary>
    public string CreatedBy => stored.CreatedBy;

    /// <summary>The name of that person or key, when it is known.</summary>
    public string? CreatedByName => Authors.NameOf(CreatedBy);

    /// <summary>When it was proposed.</summary>
    public DateTime CreatedAt => stored.CreatedAt;

    /// <summary>Absent until it is approved or rejected.</summary>
    public DecisionView? Decision => DecisionView.From(stored.Decision);

    /// <summary>When it was withdrawn, was replaced or lapsed.</summary>
    public DateTime? EndedAt => stored.EndedAt;

    /// <summary>True while a request to withdraw it awaits a decision.</summary>
    public bool WithdrawalPending => stored.PendingWithdrawal is not null;

    /// <summary>The requests to withdraw it, oldest first.</summary>
    public IReadOnlyList<WithdrawalView> Withdrawals =>
        [
            .. stored.Withdrawals.Select(asked => new WithdrawalView(
                asked.Id,
                asked.Reason,
                asked.CreatedBy,
                asked.CreatedAt,
                DecisionView.From(asked.Decision)
            )),
        ];
}

/// <summary>A request to withdraw an override.</summary>
/// <param name="Id">What the audit log knows it by.</param>
/// <param name="Reason">Why it was asked for.</param>
/// <param name="CreatedBy">Who asked.</param>
/// <param name="CreatedAt">When.</param>
/// <param name="Decision">Only the withdrawal of a downgrade in force gets one.</param>
internal sealed record WithdrawalView(
    long Id,
    string Reason,
    string CreatedBy,
    DateTime CreatedAt,
    DecisionView? Decision
)
{
    /// <summary>The name of the person or key that asked, when it is known.</summary>
    public string? CreatedByName => Authors.NameOf(CreatedBy);
}
