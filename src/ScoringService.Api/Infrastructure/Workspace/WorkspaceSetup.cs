using Microsoft.AspNetCore.Http.Features;
using ScoringService.Api.Infrastructure.Workspace.SignIn;
using ScoringService.Filings.Input;

namespace ScoringService.Api.Infrastructure.Workspace;

internal static class WorkspaceSetup
{
    public static void AddWorkspace(this WebApplicationBuilder builder)
    {
        var services = builder.Services;
        services.AddAntiforgery(antiforgery =>
        {
            antiforgery.Cookie.Name = "scoring.antiforgery";
            antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;

            // Were it Strict, following a link from an e-mail would replace it, and spoil the forms in other tabs.
            antiforgery.Cookie.SameSite = SameSiteMode.Lax;
            antiforgery.FormFieldName = PageContext.TokenField;
            antiforgery.HeaderName = PostedFormFilter.TokenHeader;
            antiforgery.SuppressXFrameOptionsHeader = true;
        });
        services
            .AddOptions<FormOptions>()
            .Configure<ReadLimits>((forms, limits) => forms.MultipartBodyLengthLimit = limits.MaxUploadBytes);
        services.ReadProtectionKeysOnFirstUse();
    }

    /// <summary>Gives the group that features map their pages in.</summary>
    public static RouteGroupBuilder MapWorkspace(this WebApplication app)
    {
        MapAsset(app, Asset.Styles);
        MapAsset(app, Asset.Script);

        var pages = app.MapGroup("")
            .WithMetadata(new PageRoute())
            .AddEndpointFilter<PostedFormFilter>()
            .ExcludeFromDescription();
        pages.MapSignInPages();
        return pages;
    }

    /// <summary>These hold no data, so they are open.</summary>
    private static void MapAsset(WebApplication app, Asset asset) =>
        app.MapGet(asset.Path, (string? v, HttpResponse response) =>
            {
                if (v == asset.Version)
                    response.Headers.CacheControl = "max-age=31536000, immutable";
                return Results.Content(asset.Text, asset.ContentType + "; charset=utf-8");
            })
            .ExcludeFromDescription();
}
