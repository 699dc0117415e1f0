using System.Globalization;
using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Appraisals;

internal enum CovenantStatus
{
    Met,
    Breached,
    Unknown,
    Overdue,
}

/// <summary>A covenant with its results, oldest first, and the waivers of its appraisal.</summary>
internal sealed record CovenantHistory(
    AgreedCovenants Agreed,
    Covenant Covenant,
    IReadOnlyList<CovenantResult> Results,
    IReadOnlyList<(CovenantWaiver Waiver, Decision Decision)> Waivers
)
{
    public required bool IsInForce { get; init; }

    /// <summary>True when the firm's latest statement is too old for the policy, or it has none.</summary>
    public required bool IsSilent { get; init; }

    /// <summary>The latest breach, unless a later period has mended it.</summary>
    public CovenantResult? Breach =>
        Results.LastOrDefault(result => result.Settles) is { IsBreach: true } last ? last : null;

    public bool IsWatched => IsInForce && Breach is { } breach && Agreed.Stands(breach);

    public string? BreachKey =>
        Breach is { } breach ? string.Create(CultureInfo.InvariantCulture, $"{breach.Period}:{breach.Value}") : null;

    /// <summary>Silence does not hide a breach that stands.</summary>
    public CovenantStatus Status =>
        IsInForce && IsSilent && !IsWatched ? CovenantStatus.Overdue
        : Breach is not null ? CovenantStatus.Breached
        : Results is [.., var latest] ? StatusOf(latest)
        : CovenantStatus.Unknown;

    public static CovenantStatus StatusOf(CovenantResult result) =>
        result.IsBreach ? CovenantStatus.Breached
        : result.IsKnown ? CovenantStatus.Met
        : CovenantStatus.Unknown;

    public Decision? WaiverOf(CovenantResult result) =>
        result.IsBreach ? Waivers.FirstOrDefault(given => given.Waiver.Covers(result)).Decision : null;
}
