using Microsoft.AspNetCore.Components;

namespace ScoringService.Api.Infrastructure.Workspace;

/// <summary>Renders a page for a visit.</summary>
public partial class Root
{
    /// <summary>The Content-Security-Policy. Charts and bars size themselves with inline styles.</summary>
    public const string Policy =
        "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
        + "img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    [Parameter, EditorRequired]
    public PageContext Context { get; set; } = null!;

    [Parameter, EditorRequired]
    public Type Page { get; set; } = null!;

    [Parameter, EditorRequired]
    public object? View { get; set; }

    public static Task<string> RenderAsync<TPage, TView>(PageContext context, TView view)
        where TPage : PageComponent<TView> =>
        PageRenderer.RenderAsync<Root>(
            new()
            {
                [nameof(Context)] = context,
                [nameof(Page)] = typeof(TPage),
                [nameof(View)] = view,
            }
        );
}
