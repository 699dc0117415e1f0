using System.Globalization;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Queries;

public sealed class PortfolioQuery
{
    private static readonly Risk[] Levels = [Risk.Low, Risk.Medium, Risk.High, Risk.Unknown];

    private readonly Database _database;

    internal PortfolioQuery(Database database)
    {
        _database = database;
    }

    /// <summary>With no year, the latest stored. Null when there is none.</summary>
    public async Task<Portfolio?> RunAsync(int? year, int mostDeteriorations, CancellationToken cancellation)
    {
        await using var db = _database.Open();
        var wanted = (short?)year ?? await db.Evaluations.MaxAsync(head => (short?)head.Year, cancellation);
        if (wanted is not { } thisYear)
            return null;

        var lastYear = (short)(thisYear - 1);
        var current = db.Evaluations.Where(head =>
            head.Year == thisYear && !db.Enterprises.Any(firm => firm.Edrpou == head.Edrpou && firm.ArchivedAt != null)
        );
        var pairs = current.Join(
            db.Evaluations.Where(head => head.Year == lastYear),
            now => now.Edrpou,
            before => before.Edrpou,
            (now, before) => new Pair { Now = now, Before = before }
        );

        var cells = await Cells(current).ToListAsync(cancellation);
        var moves = await Moves(pairs).ToListAsync(cancellation);
        var worse = await Deteriorations(db, pairs, mostDeteriorations).ToListAsync(cancellation);
        var industries = cells
            .GroupBy(cell => cell.Division)
            .OrderBy(group => group.Key ?? short.MaxValue)
            .Select(group => Sum(group.Key, [.. group]));
        return new Portfolio(thisYear, Sum(null, cells), [.. industries], [.. Matrix(moves)], worse);
    }

    private static IQueryable<Cell> Cells(IQueryable<EvaluationRow> heads) =>
        heads
            .GroupBy(head => new { head.Division, head.Risk })
            .Select(group => new Cell(
                group.Key.Division,
                group.Key.Risk,
                group.Count(),
                group.Sum(head => head.Assets) ?? 0,
                group.Sum(head => head.Probability) ?? 0
            ));

    private static IQueryable<Migration> Moves(IQueryable<Pair> pairs) =>
        pairs
            .GroupBy(pair => new { From = pair.Before.Risk, To = pair.Now.Risk })
            .Select(group => new Migration(group.Key.From, group.Key.To, group.Count(), null));

    private static IQueryable<Deterioration> Deteriorations(ScoringDb db, IQueryable<Pair> pairs, int most)
    {
        var worse = pairs
            .Where(pair => pair.Before.Risk != Risk.Unknown)
            .Where(pair =>
                pair.Now.Risk > pair.Before.Risk
                || (pair.Now.Risk == pair.Before.Risk && pair.Now.Probability > pair.Before.Probability)
            );
        var worstFirst =
            from pair in worse
            join firm in db.Enterprises on pair.Now.Edrpou equals firm.Edrpou
            orderby (int)pair.Now.Risk - (int)pair.Before.Risk descending, (
                pair.Now.Probability - pair.Before.Probability
            ) ?? 0 descending, pair.Now.Edrpou
            select new Deterioration(
                pair.Now.Edrpou,
                firm.Name,
                firm.Kved,
                pair.Before.Risk,
                pair.Now.Risk,
                pair.Before.Probability,
                pair.Now.Probability,
                pair.Now.Assets
            );
        return worstFirst.Take(most);
    }

    private static RiskGroup Sum(short? division, List<Cell> cells)
    {
        int At(Risk risk) => cells.Where(cell => cell.Risk == risk).Sum(cell => cell.Firms);
        return new RiskGroup(
            division?.ToString("D2", CultureInfo.InvariantCulture),
            cells.Sum(cell => cell.Firms),
            At(Risk.Low),
            At(Risk.Medium),
            At(Risk.High),
            At(Risk.Unknown),
            Math.Round(cells.Sum(cell => cell.Assets), 1),
            Math.Round(cells.Sum(cell => cell.Expected), 6)
        );
    }

    private static IEnumerable<Migration> Matrix(List<Migration> moves) =>
        from start in Levels
        let started = moves.Where(move => move.From == start).Sum(move => move.Firms)
        from end in Levels
        let firms = moves.Find(move => move.From == start && move.To == end)?.Firms ?? 0
        select new Migration(start, end, firms, started == 0 ? null : (double)firms / started);

    /// <summary>A firm in two years running. EF can query through properties, and not through a constructor.</summary>
    private sealed class Pair
    {
        public required EvaluationRow Now { get; init; }

        public required EvaluationRow Before { get; init; }
    }

    private sealed record Cell(short? Division, Risk Risk, int Firms, double Assets, double Expected);
}
