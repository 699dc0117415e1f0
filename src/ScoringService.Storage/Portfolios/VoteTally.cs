using System.Globalization;
using System.Runtime.InteropServices;
using ScoringService.Core.Analysis;
using ScoringService.Core.Models;
using ScoringService.Filings.Phrases;

namespace ScoringService.Storage.Portfolios;

/// <summary>A year's filings by industry, the moves of the vote, and the firms that got worse, worst first.</summary>
internal sealed record VoteSummary(
    RiskGroup Total,
    List<RiskGroup> Industries,
    List<Migration> Migration,
    List<FirmYears> Worse
);

/// <summary>Adds up the firms that filed for a portfolio's year, as they are read.</summary>
internal sealed class VoteTally
{
    private static readonly Risk[] Levels = [Risk.Low, Risk.Medium, Risk.High, Risk.Unknown];

    private readonly Dictionary<Cell, (int Firms, double Assets, double Expected)> _cells = [];
    private readonly Dictionary<(Risk From, Risk To), int> _moves = [];
    private readonly List<FirmYears> _worse = [];

    public void Add(FirmYears firm, GradeGroup group, bool isStale)
    {
        var risk = firm.Risk!.Value;
        ref var sum = ref CollectionsMarshal.GetValueRefOrAddDefault(
            _cells,
            new Cell(firm.Division, risk, group, isStale),
            out _
        );
        sum = (sum.Firms + 1, sum.Assets + (firm.Assets ?? 0), sum.Expected + (firm.Probability ?? 0));
        if (firm.RiskBefore is not { } before)
            return;

        CollectionsMarshal.GetValueRefOrAddDefault(_moves, (before, risk), out _)++;
        if (before != Risk.Unknown && (risk > before || (risk == before && firm.ProbabilityRise > 0)))
            _worse.Add(firm);
    }

    public VoteSummary Summarize()
    {
        var industries = _cells
            .Keys.GroupBy(cell => cell.Division)
            .OrderBy(cells => cells.Key ?? short.MaxValue)
            .Select(cells => Sum(cells.Key, [.. cells]));
        var matrix =
            from start in Levels
            let started = Levels.Sum(end => _moves.GetValueOrDefault((start, end)))
            from end in Levels
            let firms = _moves.GetValueOrDefault((start, end))
            select new Migration(start, end, firms, started == 0 ? null : (double)firms / started);

        // Firms were added in the order of their codes, which settles ties.
        var worst = _worse
            .OrderByDescending(firm => (firm.Risk - firm.RiskBefore, firm.ProbabilityRise ?? 0))
            .Take(Portfolio.MaxListed);
        return new VoteSummary(Sum(null, [.. _cells.Keys]), [.. industries], [.. matrix], [.. worst]);
    }

    private RiskGroup Sum(short? division, List<Cell> cells)
    {
        int Count(Func<Cell, bool> isCounted) => cells.Where(isCounted).Sum(cell => _cells[cell].Firms);
        int In(GradeGroup group) => Count(cell => cell.Group == group);
        int At(Risk risk) => Count(cell => cell.Risk == risk);

        return new RiskGroup(
            division?.ToString("D2", CultureInfo.InvariantCulture),
            Count(_ => true),
            new GradeCounts(In(GradeGroup.A), In(GradeGroup.B), In(GradeGroup.C), In(GradeGroup.D), In(GradeGroup.E)),
            In(GradeGroup.NotRated),
            In(GradeGroup.InBankruptcy),
            In(GradeGroup.NotRecorded),
            Count(cell => cell.IsStale && cell.Group != GradeGroup.InBankruptcy),
            At(Risk.Low),
            At(Risk.Medium),
            At(Risk.High),
            At(Risk.Unknown),
            Math.Round(cells.Sum(cell => _cells[cell].Assets), 1),
            Math.Round(cells.Sum(cell => _cells[cell].Expected), 6)
        );
    }

    private readonly record struct Cell(short? Division, Risk Risk, GradeGroup Group, bool IsStale);
}
