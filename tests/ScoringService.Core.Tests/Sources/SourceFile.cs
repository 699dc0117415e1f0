using System.Text.RegularExpressions;

namespace ScoringService.Core.Tests.Sources;

/// <summary>A file of the product's code, by its path under src or tools.</summary>
internal sealed partial record SourceFile(string Path, string Text)
{
    public static IReadOnlyList<SourceFile> All { get; } =
    [.. Read(Repository.PathTo("src")), .. Read(Repository.PathTo("tools"))];

    public string Project => Path.Split('/')[0];

    /// <summary>
    /// Its project and top folder, such as ScoringService.Storage.Imports. A project's root counts as a folder, and so
    /// does each of the host's features and kinds of plumbing.
    /// </summary>
    public string Folder => string.Join('.', Path.Split('/')[..^1].Take(Project == "ScoringService.Api" ? 3 : 2));

    /// <summary>The text without its comments.</summary>
    public string Code { get; } = Comment().Replace(Text, "");

    [GeneratedRegex(@"^\s*//.*$|@\*[\s\S]*?\*@", RegexOptions.Multiline)]
    private static partial Regex Comment();

    private static IEnumerable<SourceFile> Read(string root) =>
        from file in Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories)
        let path = System.IO.Path.GetRelativePath(root, file).Replace('\\', '/')
        where System.IO.Path.GetExtension(path) is ".cs" or ".razor" or ".js"
        where !path.Split('/').Any(folder => folder is "bin" or "obj" or "Migrations")
        select new SourceFile(path, File.ReadAllText(file));
}
