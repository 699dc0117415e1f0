using System.Globalization;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Storage.Databases;

namespace ScoringService.Storage.Queries;

internal sealed class PortfolioQuery(Database database)
{
    private static readonly Risk[] Levels = [Risk.Low, Risk.Medium, Risk.High, Risk.Unknown];

    /// <summary>With no year, the latest stored. Null when there is none.</summary>
    public async Task<Portfolio?> RunAsync(int? year, int mostDeteriorations, CancellationToken cancellation)
    {
        await using var db = database.Open();
        if (
            ((short?)year ?? await db.Evaluations.MaxAsync(head => (short?)head.Year, cancellation)) is not { } thisYear
        )
        {
            return null;
        }

        var lastYear = (short)(thisYear - 1);
        var current = db.Evaluations.Where(head =>
            head.Year == thisYear && !db.Enterprises.Any(firm => firm.Edrpou == head.Edrpou && firm.ArchivedAt != null)
        );
        var cells = await current
            .GroupBy(head => new { head.Division, head.Risk })
            .Select(group => new Cell(
                group.Key.Division,
                group.Key.Risk,
                group.Count(),
                group.Sum(head => head.Assets) ?? 0,
                group.Sum(head => head.Probability) ?? 0
            ))
            .ToListAsync(cancellation);

        var pairs = current.Join(
            db.Evaluations.Where(head => head.Year == lastYear),
            now => now.Edrpou,
            before => before.Edrpou,
            (now, before) => new { Now = now, Before = before }
        );
        var moves = await pairs
            .GroupBy(pair => new { From = pair.Before.Risk, To = pair.Now.Risk })
            .Select(group => new Migration(group.Key.From, group.Key.To, group.Count(), null))
            .ToListAsync(cancellation);

        var worse = await pairs
            .Where(pair =>
                pair.Before.Risk != Risk.Unknown
                && (
                    pair.Now.Risk > pair.Before.Risk
                    || (pair.Now.Risk == pair.Before.Risk && pair.Now.Probability > pair.Before.Probability)
                )
            )
            .Join(
                db.Enterprises,
                pair => pair.Now.Edrpou,
                firm => firm.Edrpou,
                (pair, firm) =>
                    new
                    {
                        pair.Now,
                        pair.Before,
                        firm.Name,
                        firm.Kved,
                    }
            )
            .OrderByDescending(pair => (int)pair.Now.Risk - (int)pair.Before.Risk)
            .ThenByDescending(pair => (pair.Now.Probability - pair.Before.Probability) ?? 0)
            .ThenBy(pair => pair.Now.Edrpou)
            .Take(mostDeteriorations)
            .Select(pair => new Deterioration(
                pair.Now.Edrpou,
                pair.Name,
                pair.Kved,
                pair.Before.Risk,
                pair.Now.Risk,
                pair.Before.Probability,
                pair.Now.Probability,
                pair.Now.Assets
            ))
            .ToListAsync(cancellation);

        var industries = cells
            .GroupBy(cell => cell.Division)
            .OrderBy(group => group.Key ?? short.MaxValue)
            .Select(group => Sum(group.Key, [.. group]));
        return new Portfolio(thisYear, Sum(null, cells), [.. industries], [.. Matrix(moves)], worse);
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

    private sealed record Cell(short? Division, Risk Risk, int Firms, double Assets, double Expected);
}
