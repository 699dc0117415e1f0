using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Api.Reports;

/// <summary>The report's frame, its opening verdict and its closing caveats.</summary>
internal static class ReportPage
{
    public const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private static readonly string Style = Resources.Text("report.css");

    public static string Render(ReportData report)
    {
        var (latest, language) = (report.Latest.Evaluation, report.Language);
        var title = report.Name
            ?? (
                latest.Edrpou is null
                    ? report.Say("Unnamed enterprise", "Підприємство без назви")
                    : report.Say("Enterprise ", "Підприємство ") + latest.Edrpou
            );
        string?[] facts =
        [
            latest.Edrpou is null ? null : report.Say("EDRPOU ", "ЄДРПОУ ") + latest.Edrpou,
            report.Kved is null ? null : report.Say("KVED ", "КВЕД ") + report.Kved,
            Labels.Of(latest.Form, language),
        ];
        return Html.Of(
                $"""
            <!doctype html>
            <html lang="{language.CamelCase()}">
            <head>
            <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <link rel="icon" href="data:,">
            <title>{title}</title>
            <style>{Html.Trusted(Style)}</style>
            </head>
            <body>
            <header>
            <p class="muted">{report.Say("Bankruptcy risk report", "Звіт про ризик банкрутства")} · {report.Latest.Label(language)}</p>
            <h1>{title}</h1>
            <p class="muted">{string.Join(" · ", facts.OfType<string>())}</p>
            </header>
            {Verdict(report)}
            {ReportTables.Grid(report)}
            {ModelCards.Render(report)}
            {ReportTables.Ratios(report)}
            {Caveats(report)}
            <footer class="muted">{report.Provenance} {report.Say(
                "The models rank risk; they do not replace a credit analysis.", "Моделі лише ранжують ризик і не замінюють кредитного аналізу.")}</footer>
            </body>
            </html>
            """
            )
            .ToString();
    }

    /// <summary>A shape for each level, so that the page reads without colour.</summary>
    public static string Mark(Risk? risk) =>
        risk switch
        {
            Risk.Low => "●",
            Risk.Medium => "◆",
            Risk.High => "▲",
            _ => "○",
        };

    private static Html Verdict(ReportData report)
    {
        var (summary, language, warnings) = (
            report.Latest.Evaluation.Summary,
            report.Language,
            report.Latest.Evaluation.Warnings.Count
        );
        var flags =
            summary.Flags.Count == 0
                ? report.Say("none", "немає")
                : string.Join(", ", summary.Flags.Select(flag => Labels.Of(flag, language)));
        string[] notices =
            warnings == 0
                ? [.. report.Notices]
                :
                [
                    .. report.Notices,
                    report.Say(
                        $"Warnings on this statement: {warnings}. Read them at the end before relying on the figures.",
                        $"Застережень до звітності: {warnings}. Перш ніж покладатися на показники, прочитайте їх наприкінці звіту."
                    ),
                ];
        return $"""
            <section class="verdict">
            <div class="tile {summary.Risk.CamelCase()}"><span>{report.Say("Overall risk", "Загальний ризик")}</span><b id="risk">{Mark(summary.Risk)} {Labels.Of(summary.Risk, language)}</b></div>
            <div class="tile"><span>{report.Say("Probability of a court bankruptcy case within 36 months", "Імовірність справи про банкрутство протягом 36 місяців")}</span>
            <b>{(summary.BankruptcyProbability is { } probability ? language.Probability(probability) : "–")}</b></div>
            <div class="tile"><span>{report.Say("Flags", "Особливі ознаки")}</span><b class="flags">{flags}</b></div>
            </section>
            {Html.Each(notices, notice => $"<p class=\"notice\">{notice}</p>")}
            <p>{summary.Text}</p>
            <p class="muted">{report.Say(
                "The probability allows for size: small firms rarely reach court even when they fail, so a low figure alone does not show that a small firm is sound.",
                "Імовірність враховує розмір: малі підприємства рідко доходять до суду навіть у разі неплатоспроможності, тож низьке значення саме собою не свідчить про їхню стійкість.")}</p>
            """;
    }

    private static Html Caveats(ReportData report)
    {
        var warnings = report
            .Years.Reverse()
            .SelectMany(year =>
                year.Evaluation.Warnings.Select(warning => $"{year.Label(report.Language)}: {warning.Text}")
            )
            .ToList();
        var assumptions = report
            .Results.SelectMany(entry =>
                (entry.Result.Assumptions ?? []).Select(assumption =>
                    (assumption.Text, Model: entry.Model.ShortName(report.Language))
                )
            )
            .GroupBy(entry => entry.Text, entry => entry.Model)
            .Select(group => $"{group.Key} {report.Say("Affects", "Стосується моделей")}: {string.Join(", ", group)}.")
            .ToList();

        Html List(string heading, List<string> entries) =>
            $"<h2>{heading}</h2>{(entries.Count == 0 ? Html.Of($"<p>{report.Say("None.", "Немає.")}</p>") : Html.Of($"<ul>{Html.Each(entries, entry => $"<li>{entry}</li>")}</ul>"))}";
        return $"<section class=\"whole\">{List(report.Say("Warnings", "Застереження"), warnings)}{List(report.Say("Assumptions", "Припущення"), assumptions)}</section>";
    }
}
