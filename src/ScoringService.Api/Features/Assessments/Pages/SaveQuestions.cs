using System.Security.Cryptography;
using System.Text;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>What saving a statement would do that the analyst must first agree to.</summary>
public sealed record SaveQuestions
{
    /// <summary>The button that consents. Its value is the <see cref="Mark"/>.</summary>
    internal const string Button = "consent";

    /// <summary>About the firm, the period and what is stored for them.</summary>
    public required IReadOnlyList<Message> Doubts { get; init; }

    public required IReadOnlyList<Message> FailedSums { get; init; }

    /// <summary>The firm, the year and the revision that stands.</summary>
    public required string Target { get; init; }

    /// <summary>Whether the year has, or had, a revision.</summary>
    public required bool Replaces { get; init; }

    internal bool AreNone => Doubts.Count == 0 && FailedSums.Count == 0;

    /// <summary>Consent is to these questions alone, whatever is retyped or stored afterwards.</summary>
    internal string Mark =>
        Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes(Target + string.Join('\n', Doubts.Concat(FailedSums))))
        );
}
