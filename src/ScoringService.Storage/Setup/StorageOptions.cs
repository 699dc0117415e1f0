namespace ScoringService.Storage.Setup;

/// <summary>Where the data is kept.</summary>
public sealed class StorageOptions
{
    /// <summary>PostgreSQL's. Without one, the data is in an embedded file.</summary>
    public string? ConnectionString { get; init; }

    /// <summary>The embedded file's folder. The default is in the user's application data.</summary>
    public string? Directory { get; init; }

    /// <summary>False treats a database that needs migrations as unavailable.</summary>
    public bool MigrateOnStart { get; init; } = true;
}
