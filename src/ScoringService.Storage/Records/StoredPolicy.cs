namespace ScoringService.Storage.Records;

/// <summary>A version of the bank's policy, whole, in the JSON that the API gives.</summary>
public sealed record StoredPolicy(int Version, string Json, DateTime CreatedAt, string CreatedBy);

/// <summary>The policy's next version, and the changed fields as they were and as they become.</summary>
public sealed record PolicyChange(string Json, object Before, object After);
