using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.WebUtilities;

namespace ScoringService.Api.Infrastructure.Workspace;

public partial class Layout
{
    [Parameter, EditorRequired]
    public string Title { get; set; } = "";

    /// <summary>The entry of the menu that the page belongs to.</summary>
    [Parameter]
    public Screen? Screen { get; set; }

    /// <summary>Where a GET finds this page, when it may answer a POST to somewhere else.</summary>
    [Parameter]
    public string? Address { get; set; }

    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    private Language Other => Language == Language.Uk ? Language.En : Language.Uk;

    private string LinkTo(Asset asset) => Context.Link(asset.Path, ("v", asset.Version));

    private string InOtherLanguage()
    {
        var parts = (Address ?? Context.Address).Split('?', 2);
        var query = QueryHelpers.ParseQuery(parts.ElementAtOrDefault(1));
        query["lang"] = Other.CamelCase();
        return Context.Link(parts[0]) + QueryString.Create(query);
    }
}
