using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Components;

namespace ScoringService.Api.Features.Reports.Pages;

/// <summary>A report as one page that needs nothing from outside, and prints on A4.</summary>
public partial class ReportPage
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private static readonly string Script = Embedded.Text("workspace/fresh-page.js").ReplaceLineEndings("\n");
    private static readonly string ScriptHash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script)));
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

    /// <summary>The charts only repeat the table, so in print they give way to a long list of signals.</summary>
    private bool IsCrowded => Report.Analysis.Signals.Count + Notices().Count() > 6;

    /// <summary>The Content-Security-Policy. The page carries it too, so that it holds in a saved copy.</summary>
    public static string PolicyOf(bool refreshes) => refreshes ? $"{Policy}; script-src 'sha256-{ScriptHash}'" : Policy;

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
        if (latest.Statement.Consolidated)
            yield return Language.Say("report.consolidated");
    }
}
