using Microsoft.AspNetCore.Components;

namespace ScoringService.Api.Features.Reports.Pages;

/// <summary>A report as one page that needs nothing from outside, and prints on A4.</summary>
public partial class ReportPage
{
    private static readonly string Script = Embedded.Text("workspace/fresh-page.js").ReplaceLineEndings("\n");
    private static readonly string ScriptPolicy = Documents.PolicyWith(Script);
    private static readonly MarkupString SectionStyle = Embedded.StyleSheet("sections.css");
    private static readonly MarkupString Style = Embedded.StyleSheet("report.css");

    [Parameter, EditorRequired]
    public Report Report { get; set; } = null!;

    [Parameter]
    public ReportDetail Detail { get; set; }

    /// <summary>The day on which it is made.</summary>
    [Parameter, EditorRequired]
    public DateOnly Date { get; set; }

    /// <summary>Whether it loads again on Back, as the workspace's other pages do.</summary>
    [Parameter]
    public bool Refreshes { get; set; }

    private Language Language => Report.Language;

    /// <summary>The Content-Security-Policy, which allows the one script by its hash.</summary>
    public static string PolicyOf(bool refreshes) => refreshes ? ScriptPolicy : Documents.Policy;

    public static Task<string> RenderAsync(
        Report report,
        ReportDetail detail,
        TimeProvider time,
        bool refreshes = false
    ) =>
        PageRenderer.RenderAsync<ReportPage>(
            new()
            {
                [nameof(Report)] = report,
                [nameof(Detail)] = detail,
                [nameof(Date)] = time.Today(),
                [nameof(Refreshes)] = refreshes,
            }
        );

    private IEnumerable<Message> Notices()
    {
        var warnings = Report.WarningCount;
        return warnings == 0
            ? Report.Notices
            : Report.Notices.Append(new Message("report.readWarnings", ("count", warnings)));
    }
}
