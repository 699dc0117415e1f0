using System.Globalization;
using ScoringService.Core.Analysis;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Refit;

/// <summary>Writes the table that <see cref="ShippedIndustries"/> reads.</summary>
internal static class IndustriesTable
{
    // Enough that nearly every ratio, and not only the commonest, has the firms that it needs.
    private const int MinFirms = 2 * Industry.MinFirms;

    public static IEnumerable<string> Rows(IEnumerable<Statement> statements, int year)
    {
        var groups =
            from statement in statements
            let figures = new Figures(statement)
            from section in new[] { ShippedIndustries.AllSections, statement.Kved?.Section }
            where section is not null
            group figures by (Section: section, Size: Industry.SizeOf(figures)) into firms
            orderby firms.Key.Section[0], firms.Key.Size
            select firms;
        foreach (var firms in groups)
        {
            var industry = Industry.Of(new IndustryGroup { Source = IndustrySource.Shipped, Year = year }, firms);
            if (industry is null || industry.Group.Firms < MinFirms)
                continue;
            yield return $"{year}\t{firms.Key.Section}\t{firms.Key.Size}\t{industry.Group.Firms}";
            foreach (var ratio in ClassicRatio.All)
            {
                if (industry.SpreadOf(ratio) is { } spread)
                    yield return $"{ratio.Id}\t{string.Join('\t', spread.Quantiles.Select(Cell))}";
            }
        }
    }

    private static string Cell(double quantile) => quantile.ToString(CultureInfo.InvariantCulture);
}
