namespace ScoringService.Storage.Imports;

/// <param name="Caller">Its author, for the audit trail.</param>
/// <param name="IsDryRun">Gives the counts and errors, and stores no evaluation or enterprise.</param>
/// <param name="ReplacesNewer">Lets a filing replace one that was filed, or corrected, later.</param>
/// <param name="ReplacesOwn">Lets a group's statement replace the firm's own.</param>
public sealed record ImportRequest(
    string Caller,
    bool IsDryRun = false,
    bool ReplacesNewer = false,
    bool ReplacesOwn = false
)
{
    /// <summary>Otherwise interim statements are skipped.</summary>
    public bool StoresInterims { get; init; }

    /// <summary>The workspace's form as it was filled in, as a query string, so that it can be shown again.</summary>
    public string? Options { get; init; }

    /// <summary>For the retry of an import that was cut short: when that one was sent.</summary>
    public DateTime? FirstSentAt { get; init; }
}
