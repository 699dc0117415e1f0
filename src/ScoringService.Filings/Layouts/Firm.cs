namespace ScoringService.Filings.Layouts;

/// <summary>Whose amounts they are, as a table writes it.</summary>
/// <param name="Code">The EDRPOU with its zeros, not yet checked.</param>
/// <param name="NameKey">What tells one name from another.</param>
/// <param name="Name">The name, where a label says that it is one.</param>
/// <param name="Kved">The industry.</param>
internal sealed record Firm(string? Code = null, string? NameKey = null, string? Name = null, string? Kved = null)
{
    public static Firm Unknown { get; } = new();

    /// <summary>Set on a column once its firm is known, since the group's amounts are not the firm's.</summary>
    public bool IsConsolidated { get; init; }

    public bool IsKnown => Code is not null || NameKey is not null;

    /// <summary>Codes decide where both have one, and names otherwise.</summary>
    public bool MayBe(Firm other) =>
        Code is not null && other.Code is not null
            ? Code == other.Code
            : NameKey is null || other.NameKey is null || NameKey == other.NameKey;

    public Firm With(Firm other) =>
        new(Code ?? other.Code, NameKey ?? other.NameKey, Name ?? other.Name, Kved ?? other.Kved);
}
