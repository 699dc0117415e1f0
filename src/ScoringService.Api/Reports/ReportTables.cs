using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Reports;

/// <summary>The two tables with a column for each year: the models' scores, and the main figures and ratios.</summary>
internal static class ReportTables
{
    private static readonly Item[] Amounts =
    [
        Item.TotalAssets,
        Item.Equity,
        Item.TotalLiabilities,
        Item.Revenue,
        Item.NetProfit,
    ];

    public static Html Grid(ReportData report)
    {
        var language = report.Language;
        Html Key(Risk risk) =>
            $"<span class=\"key {risk.CamelCase()}\">{ReportPage.Mark(risk)} {Labels.Of(risk, language)} {report.Say("risk", "ризик")}</span> ";
        return $"""
            <section>
            <h2>{report.Say("Models by year", "Моделі за роками")}</h2>
            <table class="grid">
            {Head(report, report.Say("Model", "Модель"), Html.Of($"<th class=\"text\">{report.Say("Zone in", "Зона за")} {report.Latest.Label(language)}</th>"))}
            {Html.Each(report.Results, entry => $"""
                <tr{(entry.Result.Applicable ? Html.Empty : Html.Of($" class=\"aside\""))}><th>{entry.Model.ShortName(language).Capitalized()}{(entry.Result.Applicable ? "" : " *")}</th>
                {Html.Each(report.Years, year => ScoreCell(report, year.ResultOf(entry.Model.Id)))}
                <td class="text">{(entry.Result.Zone is null ? report.Say("not computable", "не розраховано") : report.ZoneName(entry.Result))}</td>
                {Percentile(report, report.Peers?.Scores, entry.Model.Id)}</tr>
                """)}
            <tr class="total"><th>{report.Say("Overall risk", "Загальний ризик")}</th>
            {Html.Each(report.Years.Select(year => year.Evaluation.Summary.Risk), risk => $"<td class=\"{risk.CamelCase()}\">{Labels.Of(risk, language)} {ReportPage.Mark(risk)}</td>")}<td></td>{Percentile(report, null, "")}</tr>
            </table>
            <p class="muted">{Html.Each([Risk.Low, Risk.Medium, Risk.High], Key)}
            {(report.Results.All(entry => entry.Result.Applicable) ? "" : report.Say("* Built for another industry, and not counted.", "* Створена для іншої галузі; у підсумку не враховано."))}
            {PeerNote(report)}</p>
            </section>
            """;
    }

    public static Html Ratios(ReportData report)
    {
        Html Row(string name, Func<ReportYear, double> value, Func<double, string> write, string peerId) =>
            $"<tr><th>{name.Capitalized()}</th>{Html.Each(report.Years.Select(value), number => $"<td>{(double.IsNaN(number) ? "–" : write(number))}</td>")}{Percentile(report, report.Peers?.Ratios, peerId)}</tr>";

        var language = report.Language;
        return $"""
            <section class="whole">
            <h2>{report.Say("Main figures and ratios", "Основні показники та коефіцієнти")}</h2>
            <table class="grid">
            {Head(report, report.Say("Amounts in UAH thousand", "Суми в тис. грн"), Html.Empty)}
            {Html.Each(Amounts, item =>
                Row(
                    item.Label().In(language),
                    year => year.Figures[item],
                    amount => language.Plain(amount, Math.Abs(amount) < 1000 ? 1 : 0),
                    ""
                )
            )}
            {Html.Each(MainRatios.All, ratio =>
                Row(
                    ratio.Name.In(language),
                    year => ratio.Read(year.Figures).Value,
                    value => language.Number(value),
                    Formulas.Of(ratio)
                )
            )}
            </table>
            <p class="muted">{report.Say(
                "A dash marks an unknown figure, or a zero or negative denominator.",
                "Риска означає невідомий показник або нульовий чи від’ємний знаменник."
            )}</p>
            </section>
            """;
    }

    private static bool HasPeers(ReportData report) => report.Peers?.GroupSize >= PeerQuery.SmallestGroup;

    private static Html Head(ReportData report, string first, Html beforePeers) =>
        $"""
            <thead><tr><th>{first}</th>{Html.Each(report.Years, year =>
                $"<th>{year.Label(report.Language)}</th>"
            )}{beforePeers}
            {(
                HasPeers(report) ? Html.Of($"<th>{report.Say("Peer percentile", "Перцентиль у галузі")}</th>") : null
            )}</tr></thead>
            """;

    private static Html ScoreCell(ReportData report, ModelResult? result)
    {
        if (result is not { Score: { } score, Risk: { } risk })
            return $"<td class=\"muted\">–</td>";
        return $"<td class=\"{risk.CamelCase()}\" title=\"{report.ZoneName(result)}\">{VerdictText.Score(score, report.ModelOf(result).Zones, report.Language)} {ReportPage.Mark(risk)}</td>";
    }

    private static Html Percentile(ReportData report, IReadOnlyList<Standing>? standings, string id)
    {
        if (!HasPeers(report))
            return Html.Empty;
        if (standings?.FirstOrDefault(standing => standing.Id == id) is not { Percentile: { } percentile } known)
            return $"<td></td>";
        return $"<td>{report.Language.Fixed(Math.Clamp(percentile, 1, 99), 0)} <span class=\"muted\">(n = {report.Language.Fixed(known.GroupSize, 0)})</span></td>";
    }

    private static string? PeerNote(ReportData report) =>
        report.Peers is not { } peers ? null
        : HasPeers(report)
            ? report.Say(
                $"Peers are the {peers.GroupSize:N0} stored firms of KVED division {peers.Division} in {peers.Year}. The percentile is the share of them that look weaker, among the n that have the figure.",
                $"Група порівняння — збережені підприємства розділу КВЕД {peers.Division} за {peers.Year} рік (усього {report.Language.Fixed(peers.GroupSize, 0)}). Перцентиль — це частка слабших серед тих n, для яких є показник."
            )
        : report.Say(
            $"There is no peer comparison: it needs {PeerQuery.SmallestGroup} stored firms of KVED division {peers.Division} in {peers.Year}, and the count is {peers.GroupSize}.",
            $"Порівняння з галуззю немає: потрібно щонайменше {PeerQuery.SmallestGroup} збережених підприємств розділу КВЕД {peers.Division} за {peers.Year} рік, а є {peers.GroupSize}."
        );
}
