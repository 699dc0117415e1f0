using Microsoft.AspNetCore.Components;
using ScoringService.Web.Rendering;

namespace ScoringService.Web.Workspace.Shell;

/// <summary>Renders a page for a visit.</summary>
public partial class Root
{
    /// <summary>The Content-Security-Policy. Charts and bars size themselves with inline styles.</summary>
    public const string Policy =
        "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
        + "img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    [Parameter, EditorRequired]
    public Visit Visit { get; set; } = null!;

    [Parameter, EditorRequired]
    public Type Page { get; set; } = null!;

    [Parameter, EditorRequired]
    public object? View { get; set; }

    public static Task<string> RenderAsync<TPage, TView>(Visit visit, TView view)
        where TPage : Page<TView> =>
        PageRenderer.RenderAsync<Root>(
            new()
            {
                [nameof(Visit)] = visit,
                [nameof(Page)] = typeof(TPage),
                [nameof(View)] = view,
            }
        );
}
