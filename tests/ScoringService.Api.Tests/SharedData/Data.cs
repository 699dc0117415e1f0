using System.IO.Compression;

namespace ScoringService.Api.Tests.SharedData;

/// <summary>
/// Real filings and reference results, which are not part of the repository. ./test.sh leaves these tests out.
/// </summary>
internal static class Data
{
    public static string Folder => Environment.GetEnvironmentVariable("SCORING_DATA") ?? "";

    public static string? ReasonToSkip => Folder.Length == 0 ? "SCORING_DATA does not name the data folder." : null;

    public static byte[] Bytes(string path) => File.ReadAllBytes(Path.Combine(Folder, path));

    public static IEnumerable<string> FilingsOf2022() => Unpacked("ukraine/filings-2022.ndjson.gz");

    public static IEnumerable<string> Unpacked(string path)
    {
        var packed = new MemoryStream(Bytes(path));
        using var filings = new StreamReader(new GZipStream(packed, CompressionMode.Decompress));
        while (filings.ReadLine() is { } line)
            yield return line;
    }

    public static string[] Lines(string path) => File.ReadAllLines(Path.Combine(Folder, path));
}

internal sealed class DataFactAttribute : FactAttribute
{
    public DataFactAttribute() => Skip = Data.ReasonToSkip;
}

internal sealed class DataTheoryAttribute : TheoryAttribute
{
    public DataTheoryAttribute() => Skip = Data.ReasonToSkip;
}
