using ScoringService.Core.Analysis;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>
/// One figure through the periods. A period's own statement gives its value. The next one's comparatives fill in only
/// where there is no such statement, or no income statement in it.
/// </summary>
internal sealed class Series
{
    public const string ComparativeMark = "*";

    private readonly Dictionary<Period, double> _own = [];
    private readonly Dictionary<Period, double> _comparatives = [];

    public Series(Dossier dossier, bool isFlow, Func<FinancialAnalysis, (double? Value, double? Previous)> read)
    {
        foreach (var year in dossier.Years)
        {
            var (value, previous) = read(year.Analysis);
            if (value is not null)
                _own[year.Period] = value.Value;

            var before = year.Before(isFlow);
            var isMissing = dossier.YearOf(before) is not { } filed || (isFlow && filed.Statement.Income is null);
            if (previous is not null && isMissing)
                _comparatives[before] = previous.Value;
        }
    }

    public double? this[Period period] =>
        _own.TryGetValue(period, out var value) || _comparatives.TryGetValue(period, out value) ? value : null;

    public static Series Of(Dossier dossier, bool isFlow, Func<KeyFigures, KeyFigure> pick) =>
        new(dossier, isFlow, analysis => Pair(pick(analysis.TrailingFigures ?? analysis.Figures)));

    public static (double? Value, double? Previous) Pair(KeyFigure figure) => (figure.Value, figure.Previous);

    /// <summary>Of the analysis's ratio at that place.</summary>
    public static Series OfRatio(Dossier dossier, int index) =>
        new(dossier, ClassicRatio.All[index].Measure.Terms.Any(TwoYears.IsFlow), analysis =>
            (analysis.Ratios[index].Value, analysis.Ratios[index].Previous)
        );

    /// <summary>The columns of a table of these rows, oldest first.</summary>
    public static List<Period> Columns(Dossier dossier, IEnumerable<Series> rows)
    {
        var filed = dossier.Years.Select(year => year.Period).ToList();
        var told = rows.SelectMany(row => row._comparatives.Keys).Except(filed);
        var shown = filed.Concat(told.OrderByDescending(period => period.Year).Take(Dossier.MaxYears - filed.Count));
        return [.. shown.OrderBy(period => period.Year).ThenBy(period => period.Months)];
    }

    public bool IsComparative(Period period) => !_own.ContainsKey(period) && _comparatives.ContainsKey(period);
}
