namespace ScoringService.Testing;

public static class ComposeFile
{
    private const string Flag = "- --";

    /// <summary>The server's settings as name=value, so that the benchmarks measure what the file gives.</summary>
    public static IReadOnlyList<string> PostgresSettings { get; } =
    [
        .. File.ReadLines(Repository.PathTo("docker-compose.yml"))
            .Select(line => line.Trim())
            .Where(line => line.StartsWith(Flag, StringComparison.Ordinal))
            .Select(line => line[Flag.Length..]),
    ];
}
