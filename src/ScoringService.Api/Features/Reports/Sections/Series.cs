using ScoringService.Core.Analysis;
using ScoringService.Filings.Phrases;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>
/// One figure through the periods. Each statement also tells of its year before, which fills a gap. The latest one's
/// account of that year comes first, since its changes and signals are measured from it.
/// </summary>
internal sealed class Series
{
    private readonly Dictionary<Period, double> _values = [];

    public Series(Dossier dossier, bool isFlow, Func<FinancialAnalysis, (double? Value, double? Previous)> read)
    {
        foreach (var year in dossier.Years)
            Set(year.Period.Before(isFlow), read(year.Analysis).Previous);
        foreach (var year in dossier.Years)
            Set(year.Period, read(year.Analysis).Value);
        Set(dossier.Latest.Period.Before(isFlow), read(dossier.Analysis).Previous);
    }

    public double? this[Period period] => _values.TryGetValue(period, out var value) ? value : null;

    public static Series Of(Dossier dossier, bool isFlow, Func<KeyFigures, KeyFigure> pick) =>
        new(dossier, isFlow, analysis => (pick(analysis.Figures).Value, pick(analysis.Figures).Previous));

    /// <summary>The columns of a table of these rows, oldest first.</summary>
    public static List<Period> Columns(Dossier dossier, IEnumerable<Series> rows)
    {
        var filed = dossier.Years.Select(year => year.Period).ToList();
        var told = rows.SelectMany(row => row._values.Keys).Except(filed).OrderByDescending(period => period.Year);
        var shown = filed.Concat(told.Take(Dossier.MaxYears - filed.Count));
        return [.. shown.OrderBy(period => period.Year).ThenBy(period => period.Months)];
    }

    private void Set(Period period, double? value)
    {
        if (value is { } known)
            _values[period] = known;
    }
}
