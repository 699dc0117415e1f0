using System.Text.RegularExpressions;

namespace ScoringService.Api.Tests;

internal static partial class DocBlocks
{
    /// <summary>A page's fenced code in one language, in order.</summary>
    public static IEnumerable<string> Blocks(string page, string language) =>
        Fence()
            .Matches(File.ReadAllText(Repository.PathTo(page)))
            .Where(block => block.Groups[1].Value == language)
            .Select(block => block.Groups[2].Value);

    [GeneratedRegex(@"```(\w+)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fence();
}
