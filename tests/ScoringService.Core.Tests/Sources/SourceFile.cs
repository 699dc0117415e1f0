namespace ScoringService.Core.Tests.Sources;

/// <summary>A file of the product's code, by its path under src or tools.</summary>
internal sealed record SourceFile(string Path, string Text)
{
    public static IReadOnlyList<SourceFile> All { get; } =
    [.. Read(Repository.PathTo("src")), .. Read(Repository.PathTo("tools"))];

    public string Project => Path.Split('/')[0];

    /// <summary>The folder directly under the project, or null for a file at its root.</summary>
    public string? Folder => Path.Split('/') is [_, var folder, _, ..] ? folder : null;

    private static IEnumerable<SourceFile> Read(string root) =>
        from file in Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories)
        let path = System.IO.Path.GetRelativePath(root, file).Replace('\\', '/')
        where System.IO.Path.GetExtension(path) is ".cs" or ".razor" or ".js"
        where !path.Split('/').Any(folder => folder is "bin" or "obj" or "Migrations")
        select new SourceFile(path, File.ReadAllText(file));
}
