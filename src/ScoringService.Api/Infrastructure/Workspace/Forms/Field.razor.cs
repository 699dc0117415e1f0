using Microsoft.AspNetCore.Components;

namespace ScoringService.Api.Infrastructure.Workspace.Forms;

/// <summary>A labelled control with its mistake, if any. The form's first mistake takes the focus.</summary>
public partial class Field
{
    [Parameter, EditorRequired]
    public TypedForm Form { get; set; } = null!;

    /// <summary>The control's name and id.</summary>
    [Parameter, EditorRequired]
    public string Name { get; set; } = "";

    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    [Parameter]
    public string? Hint { get; set; }

    [Parameter]
    public bool IsWide { get; set; }

    /// <summary>Makes it a text area.</summary>
    [Parameter]
    public int? Rows { get; set; }

    /// <summary>Options, which make it a drop-down list.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    [Parameter(CaptureUnmatchedValues = true)]
    public Dictionary<string, object>? Attributes { get; set; }

    private Message? Fault => Form.FaultIn(Name);

    private bool ShowsText => Attributes?.GetValueOrDefault("type") is not ("password" or "file");

    private Dictionary<string, object> Control()
    {
        Dictionary<string, object> control = new(Attributes ?? []) { ["id"] = Name, ["name"] = Name };
        if (Fault is not null || Hint is not null)
            control["aria-describedby"] = Name + "-note";
        if (Fault is not null)
        {
            control["aria-invalid"] = "true";
            control["autofocus"] = Form.Errors[0].Path == Name;
        }

        return control;
    }
}
