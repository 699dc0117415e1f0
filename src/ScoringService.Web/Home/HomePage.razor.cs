using Microsoft.AspNetCore.Components;
using ScoringService.Core.Text;
using ScoringService.Web.Rendering;

namespace ScoringService.Web.Home;

/// <summary>The page that takes an upload or finds a stored firm, and shows its report.</summary>
public partial class HomePage
{
    /// <summary>The Content-Security-Policy. The report in its frame inherits it, and has inline styles.</summary>
    public const string Policy =
        "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'unsafe-inline'; img-src data:; "
        + "base-uri 'none'; frame-ancestors 'none'";

    private const int SearchLimit = 50;

    private static readonly MarkupString Style = Embedded.StyleSheet("home.css");
    private static readonly Language[] Languages = Enum.GetValues<Language>();

    /// <summary>What the page loads as app.js.</summary>
    public static string Script { get; } = Embedded.Text("app.js");

    /// <summary>The language that it opens in.</summary>
    [Parameter]
    public Language Language { get; set; }

    public static Task<string> RenderAsync(Language language) =>
        PageRenderer.RenderAsync<HomePage>(new() { [nameof(Language)] = language });
}
