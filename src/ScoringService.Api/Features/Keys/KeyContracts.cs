using FluentValidation;

namespace ScoringService.Api.Features.Keys;

/// <summary>A key to make.</summary>
internal sealed record KeyRequest
{
    /// <summary>Who will use it. The audit trail shows this name.</summary>
    public required string Name { get; init; }

    /// <summary>What it may do. No scope implies another.</summary>
    public required IReadOnlyList<Scope> Scopes { get; init; }
}

internal sealed class KeyRequestValidator : AbstractValidator<KeyRequest>
{
    public KeyRequestValidator()
    {
        RuleFor(request => request.Name)
            .NotEmpty()
            .MaximumLength(64)
            .Must(name => !name.Any(char.IsControl))
            .WithMessage(new Message("key.controlCharacter"));
        RuleFor(request => request.Scopes).NotEmpty();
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

    /// <summary>The secret to send in X-Api-Key. Only the answer that made the key has it.</summary>
    public string? Key { get; init; }

    public static KeyView From(ApiKey key) =>
        new(key.Id, key.Name, key.Scopes, key.CreatedAt, key.CreatedBy, key.RevokedAt, key.RevokedBy);
}
