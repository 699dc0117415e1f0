using System.Text.RegularExpressions;

namespace ScoringService.Core.Tests.Sources;

/// <summary>
/// Which folders use which. A file uses a type when it names it and can see its namespace, which needs no directive
/// when that is its own or a parent.
/// </summary>
internal static partial class Dependencies
{
    public static HashSet<(string User, string Used)> Among(IReadOnlyList<SourceFile> files)
    {
        var declared = files
            .SelectMany(file => NamesIn(file).Select(name => (Name: name, File: file, Namespace: NamespaceOf(file))))
            .ToLookup(type => type.Name);
        var imports = files
            .Where(file => Path.GetFileName(file.Path) is "_Imports.razor" or "GlobalUsings.cs")
            .ToList();
        var uses =
            from file in files.Except(imports)
            let visible = VisibleTo(file, imports)
            from name in Mention().Matches(file.Code).Select(match => match.Value).Distinct()
            from type in declared[name]
            where type.File.Folder != file.Folder && visible.Contains(type.Namespace)
            select (file.Folder, type.File.Folder);
        return [.. uses];
    }

    /// <summary>Peeling off what uses nothing, and what nothing uses, leaves only the cycles.</summary>
    public static HashSet<(string User, string Used)> InCycles(this HashSet<(string User, string Used)> uses)
    {
        var left = uses.Where(use => uses.Any(next => next.User == use.Used) && uses.Any(last => last.Used == use.User))
            .ToHashSet();
        return left.Count == uses.Count ? left : left.InCycles();
    }

    private static bool IsRazor(SourceFile file) => file.Path.EndsWith(".razor", StringComparison.Ordinal);

    private static string DirectoryOf(SourceFile file) => file.Path[..file.Path.LastIndexOf('/')].Replace('/', '.');

    private static string NamespaceOf(SourceFile file) =>
        Namespace().Match(file.Code) is { Success: true } stated ? stated.Groups[1].Value : DirectoryOf(file);

    /// <summary>Its types, and its extension methods as they are called.</summary>
    private static IEnumerable<string> NamesIn(SourceFile file) =>
        IsRazor(file)
            ? [Path.GetFileNameWithoutExtension(file.Path)]
            :
            [
                .. Type().Matches(file.Code).Select(type => type.Groups[1].Value),
                .. Extension().Matches(file.Code).Select(method => "." + method.Groups[1].Value),
            ];

    private static HashSet<string> VisibleTo(SourceFile file, List<SourceFile> imports)
    {
        var steps = NamespaceOf(file).Split('.');
        var inherited = imports.Where(shared =>
            (IsRazor(file) || !IsRazor(shared))
            && DirectoryOf(file).StartsWith(DirectoryOf(shared), StringComparison.Ordinal)
        );
        var named = inherited.Append(file).SelectMany(source => Using().Matches(source.Code));
        return
        [
            .. named.Select(match => match.Groups[1].Value),
            .. steps.Select((_, last) => string.Join('.', steps[..(last + 1)])),
        ];
    }

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^(?:@|global )?using ([\w.]+);?$", RegexOptions.Multiline)]
    private static partial Regex Using();

    [GeneratedRegex(
        @"^(?:public|internal) [a-z ]*(?:class|record|struct|enum|interface) ([A-Z]\w*)",
        RegexOptions.Multiline
    )]
    private static partial Regex Type();

    [GeneratedRegex(@"(\w+)(?:<[\w, ]+>)?\(\s*this [\w(]")]
    private static partial Regex Extension();

    // A name before `{ get` or `=` is a property's, and one before `:` an argument's.
    [GeneratedRegex(@"(?<![.\w])[A-Z]\w*\b(?!\s*(=|:|\{ get))|\.[A-Z]\w*(?=[(<])")]
    private static partial Regex Mention();
}
