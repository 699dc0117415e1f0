using Microsoft.AspNetCore.Components;

namespace ScoringService.Api.Infrastructure.Rendering;

/// <summary>Files built into the assembly, so that the service runs from any working directory.</summary>
internal static class Embedded
{
    public static string Text(string name)
    {
        var file = typeof(Embedded).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name);
        using var reader = new StreamReader(file);
        return reader.ReadToEnd();
    }

    public static IEnumerable<string> Names => typeof(Embedded).Assembly.GetManifestResourceNames().Order();

    /// <summary>It goes into a page unescaped.</summary>
    public static MarkupString StyleSheet(string name) => new(Text(name));
}
