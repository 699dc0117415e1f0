using ScoringService.Filings;

namespace ScoringService.Storage.Imports;

/// <param name="Caller">Its author, for the audit trail.</param>
/// <param name="IsDryRun">Gives the counts and errors, and stores no evaluation or enterprise.</param>
/// <param name="ReplacesNewer">Lets a filing replace one that was filed, or corrected, later.</param>
public sealed record ImportRequest(string Caller, bool IsDryRun = false, bool ReplacesNewer = false);

/// <summary>An upload's records, and the hash of its bytes.</summary>
public sealed record ImportUpload(IEnumerable<FilingRecord> Records, byte[] Sha256)
{
    /// <summary>As they were sent, so that people can tell one import from another.</summary>
    public IReadOnlyList<string> FileNames { get; init; } = [];
}
