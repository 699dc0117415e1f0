using ScoringService.Core.Analysis;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tests.Analyses;

internal static class Analysed
{
    public static FinancialAnalysis Analyze(this Statement statement, Language language = Language.En) =>
        new Analyzer { Language = language }.Analyze(statement);

    public static RatioResult Ratio(this FinancialAnalysis analysis, string id) =>
        analysis.Ratios.Single(ratio => ratio.Id == id);

    public static Statement After(this Statement statement, string previousIncome) =>
        statement with
        {
            PreviousIncome = Section.Of(Given.Pairs(previousIncome)),
        };

    /// <summary>A simplified balance that adds up: receivables or other payables take what is left.</summary>
    public static string Balance(params string[] parts)
    {
        var lines = Given.Pairs(string.Join(' ', parts)).ToDictionary();
        decimal Sum(int first, int last) =>
            Enumerable.Range(first, last - first + 1).Sum(line => lines.GetValueOrDefault($"{line}"));

        var gap = Sum(1000, 1190) - Sum(1400, 1690);
        lines["1155"] = Math.Max(0, -gap);
        lines["1690"] = Math.Max(0, gap);
        (string, decimal)[] totals =
        [
            ("1095", Sum(1000, 1090)),
            ("1195", Sum(1100, 1190)),
            ("1300", Sum(1000, 1190)),
            ("1495", Sum(1400, 1490)),
            ("1695", Sum(1600, 1690)),
        ];
        var all = lines.Select(line => (line.Key, line.Value)).Concat(totals);
        return string.Join(' ', all.Select(line => FormattableString.Invariant($"{line.Item1}={line.Item2}")));
    }

    /// <summary>A small form's income statement, with no tax.</summary>
    public static string Income(int revenue, int profit) =>
        $"2000={revenue} 2050={revenue - profit} 2280={revenue} 2285={revenue - profit} 2290={profit} 2350={profit}";
}
