using System.Security.Cryptography;
using System.Text;

namespace ScoringService.Api.Infrastructure.Workspace;

/// <summary>Every page's style sheets, or scripts, as one file.</summary>
public sealed class Asset
{
    private const string Folder = "workspace/";

    // These come first, so that a page's own rules can override them.
    private static readonly string[] SharedStyles = [Folder + "shell.css", "sections.css"];

    private Asset(string path, string contentType, IEnumerable<string> names)
    {
        Path = path;
        ContentType = contentType;
        Text = string.Join('\n', names.Select(Embedded.Text));
        Version = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Text)), 0, 6);
    }

    public static Asset Styles { get; } = new("/app.css", "text/css", SharedStyles.Union(OfPages(".css")));

    public static Asset Script { get; } = new("/app.js", "text/javascript", OfPages(".js"));

    public string Path { get; }

    public string ContentType { get; }

    public string Text { get; }

    /// <summary>Changes with the text, so that a browser may keep each version for good.</summary>
    public string Version { get; }

    private static IEnumerable<string> OfPages(string extension) =>
        Embedded.Names.Where(name =>
            name.StartsWith(Folder, StringComparison.Ordinal) && name.EndsWith(extension, StringComparison.Ordinal)
        );
}
