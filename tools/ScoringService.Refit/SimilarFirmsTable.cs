using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Refit;

/// <summary>Writes the table that <see cref="SimilarFirms"/> reads.</summary>
internal static class SimilarFirmsTable
{
    // As in the analysis, so that the remarks and the table of ratios speak of one group.
    private const int MinFirms = 60;

    public static IEnumerable<string> Rows(IEnumerable<Statement> statements)
    {
        var groups = (
            from statement in statements
            let figures = new Figures(statement)
            where figures[Item.Revenue] > 0 && Core.Analysis.Industry.CanRank(figures)
            from section in new[] { SimilarFirms.AllSections, statement.Kved?.Section }
            where section is not null
            group figures by (Section: section, Band: Standings.SizeBand(figures)) into firms
            where firms.Count() >= MinFirms
            orderby firms.Key.Section[0], firms.Key.Band
            select firms
        ).ToList();
        var ratios = Weaknesses.All.Concat(Strengths.All).Select(indicator => indicator.Measure);
        return from ratio in ratios.DistinctBy(ratio => ratio.Key).OrderBy(ratio => ratio.Key, StringComparer.Ordinal)
            from firms in groups
            let values = firms.Select(figures => ratio.Read(figures).Value).Where(double.IsFinite).Order().ToArray()
            where values.Length >= MinFirms / 2
            select $"{ratio.Key}\t{firms.Key.Section}\t{firms.Key.Band}\t{StandingsTable.Quantiles(values)}";
    }
}
