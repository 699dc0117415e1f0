using System.Reflection;

namespace ScoringService.Storage.Records;

public static class ProductRelease
{
    private const int CommitDigits = 7;

    /// <summary>The version, and the commit if the build knew it: 1.0.0+4f5d9be.</summary>
    public static string Name { get; } =
        typeof(ProductRelease)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion.Split('+') switch
        {
            [var version, { Length: > CommitDigits } commit] => $"{version}+{commit[..CommitDigits]}",
            var parts => string.Join('+', parts),
        };
}
