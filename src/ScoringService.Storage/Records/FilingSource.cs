namespace ScoringService.Storage.Records;

/// <summary>Where a statement came from. One that was sent with PUT has none of these.</summary>
public readonly record struct FilingSource(string? FileName, byte[]? UploadSha256, DateOnly? FiledOn);
