namespace ScoringService.Filings.Input;

/// <summary>How much one request may make the service read. Bound to the `Limits` settings.</summary>
public sealed record ReadLimits
{
    /// <summary>One JSON body, NDJSON line, table row or XML form.</summary>
    public int MaxStatementBytes { get; init; } = 1 << 20;

    public long MaxUploadBytes { get; init; } = 2L << 30;

    public long MaxUnpackedBytes { get; init; } = 20L << 30;

    /// <summary>
    /// Unpacked bytes per uploaded byte. It refuses an archive bomb long before the unpacked limit would.
    /// </summary>
    public int MaxCompressionRatio { get; init; } = 500;

    /// <summary>Archives within archives.</summary>
    public int MaxNesting { get; init; } = 3;

    /// <summary>An XLS file, or the shared texts of an XLSX or XLSB file, which are held in memory.</summary>
    public int MaxWorkbookMemoryBytes { get; init; } = 64 << 20;

    public int MaxPdfBytes { get; init; } = 32 << 20;

    public int MaxPdfPages { get; init; } = 300;

    /// <summary>Processor time for one PDF. Each page that is read adds a twentieth of a second.</summary>
    public int MaxPdfSeconds { get; init; } = 3;

    /// <summary>Where large workbooks and documents wait their turn. Null reads them at once.</summary>
    public HeavyWork? Turns { get; init; }

    /// <summary>Called when the upload gets a turn, which then lasts until its records have been taken.</summary>
    public Action? OnTurn { get; init; }
}
