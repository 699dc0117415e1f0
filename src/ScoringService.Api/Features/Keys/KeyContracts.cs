using FluentValidation;

namespace ScoringService.Api.Features.Keys;

/// <summary>A key to make.</summary>
internal sealed record KeyRequest
{
    /// <summary>Who will use it. The audit trail shows this name.</summary>
    public required string Name { get; init; }

    /// <summary>What it may do. No scope implies another.</summary>
    public required IReadOnlyList<Scope> Scopes { get; init; }

    /// <summary>
    /// Whether it may decide on what others propose. It cannot on its maker's proposals, so give each approver a key
    /// made by an administrator who proposes nothing.
    /// </summary>
    public bool MayApprove { get; init; }

    /// <summary>When it stops working. A time with no offset is in UTC. By default it works until it is revoked.</summary>
    public DateTime? ExpiresAt
    {
        get;
        init => field = value is { } time ? InUtc(time) : null;
    }

    private static DateTime InUtc(DateTime time)
    {
        var ticks = (time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : time).Ticks;
        return new DateTime(ticks - ticks % TimeSpan.TicksPerMicrosecond, DateTimeKind.Utc);
    }
}

internal sealed class KeyRequestValidator : AbstractValidator<KeyRequest>
{
    public KeyRequestValidator(TimeProvider time)
    {
        RuleFor(request => request.Name)
            .NotEmpty()
            .MaximumLength(64)
            .Must(name => !name.Any(char.IsControl))
            .WithMessage(new Message("key.controlCharacter"));
        RuleFor(request => request.Scopes).NotEmpty();
        RuleFor(request => request.ExpiresAt)
            .Must(expiry => !(expiry <= time.UtcNow()))
            .WithMessage(new Message("key.expiryPassed"));
    }
}

/// <summary>An API key.</summary>
/// <param name="Id">What to revoke it by.</param>
/// <param name="Name">Who uses it.</param>
/// <param name="Scopes">What it may do.</param>
/// <param name="CreatedAt">When it was made.</param>
/// <param name="CreatedBy">Who made it.</param>
/// <param name="RevokedAt">When it was revoked.</param>
/// <param name="RevokedBy">Who revoked it.</param>
internal sealed record KeyView(
    string Id,
    string Name,
    IReadOnlyList<Scope> Scopes,
    DateTime CreatedAt,
    string CreatedBy,
    DateTime? RevokedAt,
    string? RevokedBy
)
{
    /// <summary>The name of the person or key that made it, when it is known.</summary>
    public string? CreatedByName => Authors.NameOf(CreatedBy);

    /// <summary>Whether it may decide on what others propose.</summary>
    public bool MayApprove { get; init; }

    /// <summary>When it stops working.</summary>
    public DateTime? ExpiresAt { get; init; }

    /// <summary>When it was last accepted. Uses on other replicas show within about a minute.</summary>
    public DateTime? LastUsedAt { get; init; }

    /// <summary>The secret to send in X-Api-Key. Only the answer that made the key has it.</summary>
    public string? Key { get; init; }

    public static KeyView From(ApiKey key) =>
        new(key.Id, key.Name, key.Scopes, key.CreatedAt, key.CreatedBy, key.RevokedAt, key.RevokedBy)
        {
            MayApprove = key.MayApprove,
            ExpiresAt = key.ExpiresAt,
            LastUsedAt = key.LastUsedAt,
        };
}
