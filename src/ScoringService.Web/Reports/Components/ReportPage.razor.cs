using Microsoft.AspNetCore.Components;
using ScoringService.Core.Text;
using ScoringService.Web.Rendering;

namespace ScoringService.Web.Reports.Components;

/// <summary>A report as one page that needs nothing from outside, and prints on A4.</summary>
public partial class ReportPage
{
    /// <summary>The Content-Security-Policy. The page carries it too, so that it holds in a saved copy.</summary>
    public const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private static readonly MarkupString Style = Embedded.StyleSheet("report.css");

    [Parameter, EditorRequired]
    public Report Report { get; set; } = null!;

    private Language Language => Report.Language;

    public static Task<string> RenderAsync(Report report) =>
        PageRenderer.RenderAsync<ReportPage>(new() { [nameof(Report)] = report });

    private string Title()
    {
        if (Report.Name is not null)
            return Report.Name;
        var code = Report.Latest.Evaluation.Edrpou;
        return code is null ? Language.Say("report.unnamed") : Language.Say("report.enterprise", ("code", code));
    }

    private IEnumerable<string> Facts()
    {
        var latest = Report.Latest;
        if (latest.Evaluation.Edrpou is { } code)
            yield return Language.Say("report.edrpou", ("code", code));
        if (latest.Figures.Statement.Kved is { } kved)
            yield return Language.Say("report.kved", ("code", kved));
        yield return Language.Say(latest.Evaluation.Form);
    }
}
