using System.Globalization;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Portfolios;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Queries;

public sealed class PortfolioQuery
{
    private static readonly Risk[] Levels = [Risk.Low, Risk.Medium, Risk.High, Risk.Unknown];

    private readonly Database _database;
    private readonly SharedState _state;

    internal PortfolioQuery(Database database, SharedState state)
    {
        _database = database;
        _state = state;
    }

    /// <summary>Adds the industries and the vote to what the view knows of grades.</summary>
    public async Task<Portfolio> RunAsync(PortfolioView view, int mostDeteriorations, CancellationToken cancellation)
    {
        await using var db = _database.Open();
        var thisYear = (short)view.Year;
        var lastYear = (short)(thisYear - 1);
        var current = Covered(db, view.Book).Where(head => head.Year == thisYear);
        var pairs = current.Join(
            db.Evaluations.Where(head => head.Year == lastYear),
            now => now.Edrpou,
            before => before.Edrpou,
            (now, before) => new Pair { Now = now, Before = before }
        );

        var cells = await Cells(db, current).ToListAsync(cancellation);
        var moves = await Moves(pairs).ToListAsync(cancellation);
        var worse = await Deteriorations(db, pairs, mostDeteriorations).ToListAsync(cancellation);
        var rater = _state.Catalog.Rater;
        var industries = cells
            .GroupBy(cell => cell.Division)
            .OrderBy(group => group.Key ?? short.MaxValue)
            .Select(group => Sum(group.Key, [.. group], rater));
        return new Portfolio(thisYear, Sum(null, cells, rater), [.. industries], [.. Matrix(moves)], worse)
        {
            Book = view.Book?.Id,
            Borrowers = view.Count(BorrowerFilter.Everyone),
            ByGrade = [.. view.ByGrade],
            GradeMoves = [.. view.Moves],
            NoRecentFiling = view.Count(new BorrowerFilter { Reason = WatchCode.NoRecentFiling }),
        };
    }

    /// <summary>A borrower owes the bank even when it is archived.</summary>
    private static IQueryable<EvaluationRow> Covered(ScoringDb db, Book? book)
    {
        if (book is { Id: var id })
            return db.EntriesOf(id).Join(db.Evaluations, entry => entry.Edrpou, head => head.Edrpou, (_, head) => head);
        return db.Evaluations.Where(head =>
            !db.Enterprises.Any(firm => firm.Edrpou == head.Edrpou && firm.ArchivedAt != null)
        );
    }

    private static IQueryable<Cell> Cells(ScoringDb db, IQueryable<EvaluationRow> heads) =>
        heads
            .LeftJoin(
                db.Outcomes,
                head => head.Edrpou,
                outcome => outcome.Edrpou,
                (head, outcome) =>
                    new
                    {
                        head.Division,
                        head.Risk,
                        head.Grade,
                        head.Rater,
                        head.RaterVersion,
                        head.Assets,
                        head.Probability,
                        IsBankrupt = outcome != null,
                    }
            )
            .GroupBy(firm => new
            {
                firm.Division,
                firm.Risk,
                firm.Grade,
                firm.Rater,
                firm.RaterVersion,
                firm.IsBankrupt,
            })
            .Select(group => new Cell(
                group.Key.Division,
                group.Key.Risk,
                group.Key.Grade,
                group.Key.Rater,
                group.Key.RaterVersion,
                group.Key.IsBankrupt,
                group.Count(),
                group.Sum(firm => firm.Assets) ?? 0,
                group.Sum(firm => firm.Probability) ?? 0
            ));

    private static IQueryable<Migration> Moves(IQueryable<Pair> pairs) =>
        pairs
            .GroupBy(pair => new { From = pair.Before.Risk, To = pair.Now.Risk })
            .Select(group => new Migration(group.Key.From, group.Key.To, group.Count(), null));

    private static IQueryable<Deterioration> Deteriorations(ScoringDb db, IQueryable<Pair> pairs, int most)
    {
        // Probabilities from two versions of the model are not on one scale.
        var worstFirst =
            from pair in pairs
            let rise = (pair.Now.ProbabilityVersion ?? 1) == (pair.Before.ProbabilityVersion ?? 1)
                ? pair.Now.Probability - pair.Before.Probability
                : null
            where pair.Before.Risk != Risk.Unknown
            where pair.Now.Risk > pair.Before.Risk || (pair.Now.Risk == pair.Before.Risk && rise > 0)
            join firm in db.Enterprises on pair.Now.Edrpou equals firm.Edrpou
            orderby (int)pair.Now.Risk - (int)pair.Before.Risk descending, rise ?? 0 descending, pair.Now.Edrpou
            select new Deterioration(
                pair.Now.Edrpou,
                firm.Name,
                firm.Kved,
                ToGrade(pair.Before.Grade),
                ToGrade(pair.Now.Grade),
                db.Outcomes.Where(outcome => outcome.Edrpou == firm.Edrpou)
                    .Select(outcome => (DateOnly?)outcome.Date)
                    .FirstOrDefault(),
                pair.Before.Risk,
                pair.Now.Risk,
                pair.Before.Probability,
                pair.Now.Probability,
                pair.Now.Assets
            );
        return worstFirst.Take(most);
    }

    private static Grade? ToGrade(short? number) => number == EvaluationRow.NoGrade ? null : (Grade?)number;

    private static RiskGroup Sum(short? division, List<Cell> cells, Rater rater)
    {
        var trading = cells.FindAll(cell => !cell.IsBankrupt);
        int Graded(Grade grade) => trading.Where(cell => cell.Grade == (short)grade).Sum(cell => cell.Firms);
        int At(Risk risk) => cells.Where(cell => cell.Risk == risk).Sum(cell => cell.Firms);
        return new RiskGroup(
            division?.ToString("D2", CultureInfo.InvariantCulture),
            cells.Sum(cell => cell.Firms),
            new GradeCounts(Graded(Grade.A), Graded(Grade.B), Graded(Grade.C), Graded(Grade.D), Graded(Grade.E)),
            trading.Where(cell => cell.Grade == EvaluationRow.NoGrade).Sum(cell => cell.Firms),
            cells.Where(cell => cell.IsBankrupt).Sum(cell => cell.Firms),
            trading.Where(cell => cell.Grade is null).Sum(cell => cell.Firms),
            trading.Where(cell => cell.Grade is not null && !cell.IsRatedBy(rater)).Sum(cell => cell.Firms),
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

    private sealed record Cell(
        short? Division,
        Risk Risk,
        short? Grade,
        string? Rater,
        int? RaterVersion,
        bool IsBankrupt,
        int Firms,
        double Assets,
        double Expected
    )
    {
        public bool IsRatedBy(Rater rater) =>
            Rater == (rater.Model?.Id ?? rater.Id) && RaterVersion == rater.Model?.Version;
    }
}
