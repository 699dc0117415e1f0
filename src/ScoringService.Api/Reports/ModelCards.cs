using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Modeling;

namespace ScoringService.Api.Reports;

/// <summary>A card for each model: its verdict, its score over the years, its factors, and why the score changed.</summary>
internal static class ModelCards
{
    public static Html Render(ReportData report)
    {
        var failed = report.Results.Where(entry => entry.Result.Score is null).ToList();
        var scored = report.Results.Where(entry => entry.Result is { Score: not null, Applicable: true }).ToList();
        return $"""
            {(scored.Count == 0 ? null : Html.Of($"""
                <section><h2>{report.Say("Model by model", "Докладно за моделями")}</h2>
                <p class="muted lead">{report.Say(
                    "Each chart has its own scale in its outer zones. Light bars favour the firm and dark ones count against it. AUC is the model’s accuracy on Ukrainian firms, where 0.5 is a coin toss.",
                    "У крайніх зонах кожен графік має власний масштаб. Світлі смуги — на користь підприємства, темні — проти. AUC — точність моделі на українських підприємствах; 0,5 відповідає випадковому вгадуванню.")}</p>
                {Html.Each(scored, entry => Card(report, entry.Model, entry.Result))}</section>
                """))}
            {(failed.Count == 0 ? null : Html.Of($"""
                <section><h2>{report.Say("Models that cannot be computed", "Моделі, які неможливо розрахувати")}</h2>
                <ul>{Html.Each(failed.GroupBy(entry => entry.Result.Reason!.Text, entry => entry.Model.ShortName(report.Language)), reason =>
                    $"<li><b>{string.Join(", ", reason).Capitalized()}.</b> {reason.Key}</li>")}</ul></section>
                """))}
            """;
    }

    private static Html Card(ReportData report, Model model, ModelResult result)
    {
        var language = report.Language;
        var accuracy = Measurement.Of(model)?.Auc is { } auc ? $" · AUC {language.Fixed(auc, 2)}" : "";
        return $"""
            <article>
            <h3>{model.ShortName(
                language
            ).Capitalized()} <span class="key {result.Risk!.Value.CamelCase()}">{ReportPage.Mark(
                result.Risk
            )} {report.ZoneName(result)}</span>
            <small class="muted">{model.Id} v{model.Version}{accuracy}</small></h3>
            <p>{result.Explanation?.Text} {WhyItChanged(report, model, result)}</p>
            <div class="card">{ScoreChart.Render(report, model, result)}{(
                result.Explanation is null ? null : Factors(report, model, result, result.Explanation)
            )}</div>
            </article>
            """;
    }

    private static string? WhyItChanged(ReportData report, Model model, ModelResult result)
    {
        if (result.Change is not { } change || Math.Abs(change) < 1e-9)
            return null;
        var (language, lastYear, isBetter) = (
            report.Language,
            report.Latest.Evaluation.Year - 1,
            change * model.SaferDirection > 0
        );
        var cause = result.FactorChanges?.MaxBy(factor => factor.Change * Math.Sign(change));
        var from = result.ZoneMove is null ? null : report.ZoneName(result, result.ZoneMove.From);
        return report.Say(
            $"Since {lastYear} the score has {(isBetter ? "improved" : "worsened")} by {language.Number(Math.Abs(change))}{(from is null ? "" : $", leaving the “{from}” zone")}"
                + (cause is null ? "." : $"; the main cause is {cause.Name} ({language.Signed(cause.Change)})."),
            $"Порівняно з {lastYear} роком значення {(isBetter ? "поліпшилося" : "погіршилося")} на {language.Number(Math.Abs(change))}{(from is null ? "" : $" і вийшло із зони «{from}»")}"
                + (cause is null ? "." : $"; головний чинник — {cause.Name} ({language.Signed(cause.Change)}).")
        );
    }

    private static Html Factors(ReportData report, Model model, ModelResult result, Explanation explanation)
    {
        var (language, changes) = (report.Language, result.FactorChanges);
        var largest = explanation.Factors.Max(factor => Math.Abs(factor.Contribution));
        Html Change(double? change) =>
            changes is null ? Html.Empty : Html.Of($"<td>{(change is { } value ? Cell(value, language) : "")}</td>");
        return $"""
            <table class="factors">
            <thead><tr><th>{report.Say("Factor", "Показник")}</th><th>{report.Say("Value", "Значення")}</th><th colspan="2">{report.Say("Contribution", "Внесок")}</th>
            {(changes is null ? null : Html.Of($"<th>{report.Say("Change", "Зміна")}</th>"))}</tr></thead>
            {Html.Each(explanation.Factors.Index(), factor => $"""
                <tr><th>{factor.Item.Name.Capitalized()}</th><td>{(factor.Item.Value is null ? "–" : language.Number(factor.Item.Value.Value))}</td>
                <td class="bar">{Bar(factor.Item.Contribution, largest, model)}</td><td>{Cell(factor.Item.Contribution, language)}</td>{Change(changes?[factor.Index].Change)}</tr>
                """)}
            {(explanation.Intercept == 0 ? null : Html.Of($"<tr><th>{report.Say("Constant", "Вільний член")}</th><td></td><td></td><td>{Cell(explanation.Intercept, language)}</td>{Change(null)}</tr>"))}
            <tr class="total"><th>{report.Say("Score", "Разом")}</th><td></td><td></td><td>{language.Number(result.Score!.Value)}</td>{Change(result.Change)}</tr>
            </table>
            """;
    }

    /// <summary>A column reads better with three decimals throughout than with every tiny figure in full.</summary>
    private static string Cell(double value, Language language) =>
        language.Signed(Math.Abs(value) < 1 ? Math.Round(value, 3) : value);

    private static Html Bar(double contribution, double largest, Model model)
    {
        const double Half = 30;
        var length = largest == 0 ? 0 : Math.Abs(contribution) / largest * Half;
        return $"""
            <svg viewBox="0 0 60 10" aria-hidden="true"><rect x="{(
                contribution < 0 ? Half - length : Half
            )}" y="1" width="{length}" height="8" class="{(
                contribution * model.SaferDirection > 0 ? "helps" : "hurts"
            )}"/><path d="M30 0V10" class="axis"/></svg>
            """;
    }
}
