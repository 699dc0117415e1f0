namespace ScoringService.Storage;

/// <summary>Where the data is kept.</summary>
public sealed class StorageOptions
{
    /// <summary>It outlasts the 30 seconds after which the server frees the lock of a silent replica.</summary>
    public const int UsualWriteWaitSeconds = 35;
    public const int DefaultChunkSize = 3000;

    /// <summary>PostgreSQL's. Without one, the data is in an embedded file.</summary>
    public string? ConnectionString { get; init; }

    /// <summary>The embedded file's folder. The default is in the user's application data.</summary>
    public string? Directory { get; init; }

    /// <summary>False treats a database that needs migrations as unavailable.</summary>
    public bool MigrateOnStart { get; init; } = true;

    /// <summary>How long a write waits for another's lock in PostgreSQL.</summary>
    public TimeSpan MaxWriteWait { get; init; } = TimeSpan.FromSeconds(UsualWriteWaitSeconds);

    /// <summary>How many records an import commits at a time. Other writes wait for each chunk.</summary>
    public int ChunkSize { get; init; } = DefaultChunkSize;

    /// <summary>The model that rates, such as bank.pd or bank.pd@2. The default is the built-in one.</summary>
    public string? RatingModel { get; init; }
}
