namespace ScoringService.Api.Tests.SharedData;

/// <summary>Real filings and reference results, which are not part of the repository. ./test.sh leaves these tests out.</summary>
internal static class Data
{
    public static string Folder => Environment.GetEnvironmentVariable("SCORING_DATA") ?? throw new InvalidOperationException("Set SCORING_DATA to the data folder.");

    public static byte[] Bytes(string path) => File.ReadAllBytes(Path.Combine(Folder, path));

    public static string[] Lines(string path) => File.ReadAllLines(Path.Combine(Folder, path));
}
