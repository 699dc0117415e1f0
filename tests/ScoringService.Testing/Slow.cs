namespace ScoringService.Testing;

/// <summary>The categories of test that `./test.sh --quick` leaves out.</summary>
public static class Slow
{
    public const string Browser = "Slow.Browser";

    /// <summary>It runs the service, the tool or the PDF reader as a process.</summary>
    public const string Process = "Slow.Process";

    /// <summary>It makes a PostgreSQL cluster of its own.</summary>
    public const string Cluster = "Slow.Cluster";

    /// <summary>It takes seconds over a large input, or over many generated ones.</summary>
    public const string Bulk = "Slow.Bulk";

    /// <summary>It waits for a timeout.</summary>
    public const string Timeout = "Slow.Timeout";
}
