using Microsoft.AspNetCore.Components;
using ScoringService.Core.Analysis;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>The factors of a model that has themes, under those.</summary>
public partial class FactorTable
{
    private List<Row> _rows = [];

    /// <summary>A result that has a score and its explanation.</summary>
    [Parameter, EditorRequired]
    public ModelResult Result { get; set; } = null!;

    private Model Model => Dossier.ModelOf(Result);

    private Explanation Explanation => Result.Explanation!;

    private IReadOnlyList<FactorChange>? Changes => Result.FactorChanges;

    protected override void OnParametersSet()
    {
        _rows = [.. Model.SegmentFor(Dossier.Latest.Figures)!.Factors.Select(RowOf)];
        var worstFirst = _rows
            .GroupBy(row => row.Theme!.Value)
            .OrderBy(theme => theme.Sum(row => row.Contribution) * Model.SaferDirection);
        _rows = [.. worstFirst.SelectMany(RowsOf)];
    }

    internal static bool Suits(Segment? segment) =>
        segment is { Factors: [_, ..] factors } && factors.All(factor => factor.Definition.Theme is not null);

    private Row RowOf(Factor factor, int index)
    {
        var result = Explanation.Factors[index];
        var change = Changes?[index].Change ?? 0;
        return new Row(result.Name, Value(factor, result), result.Contribution, change)
        {
            Theme = factor.Definition.Theme,
        };
    }

    private string Value(Factor factor, FactorResult result)
    {
        if (factor.Definition.Divisions is not null)
            return Dossier.Latest.Figures.Statement.Kved?.Division ?? Dash;
        return factor.Measure.IsReturn ? Percentage(result.Value) : Ratio(result.Value);
    }

    private IEnumerable<Row> RowsOf(IGrouping<Theme, Row> theme)
    {
        var contribution = theme.Sum(row => row.Contribution);
        var total = new Row(Language.Say(theme.Key), null, contribution, theme.Sum(row => row.Change))
        {
            Class = "theme",
        };
        var factors = theme.OrderByDescending(row => Math.Abs(row.Contribution)).ToList();
        if (factors is [var only] && only.Name == total.Name)
            return [total with { Value = only.Value }];
        return [total, .. factors.Select(row => row with { Class = "part" })];
    }

    /// <summary>A column reads better with three decimals throughout than with every tiny figure in full.</summary>
    private string Signed(double value) => Language.Signed(Math.Abs(value) < 1 ? Math.Round(value, 3) : value);

    private bool Helps(Row row) => row.Contribution * Model.SaferDirection > 0;

    private double Share(Row row)
    {
        var largest = _rows.Max(other => Math.Abs(other.Contribution));
        return largest == 0 ? 0 : row.Contribution / largest;
    }

    private sealed record Row(string Name, string? Value, double Contribution, double Change)
    {
        public Theme? Theme { get; init; }

        public string? Class { get; init; }
    }
}
