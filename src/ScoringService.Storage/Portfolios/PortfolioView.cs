using ScoringService.Core.Analysis;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Portfolios;

/// <summary>A book, or all stored firms, in one year. Each firm is counted once, so the groups add up.</summary>
public sealed class PortfolioView
{
    private readonly PortfolioEntry[] _worstFirst;
    private readonly Cell[] _cells;

    /// <summary>The entries come in the order of their codes, which settles ties.</summary>
    internal PortfolioView(int year, Book? book, List<PortfolioEntry> entries, int staleRatings, VoteSummary? votes)
    {
        Votes = votes;
        StaleRatings = staleRatings;
        Year = year;
        Book = book;
        _worstFirst = [.. entries.OrderBy(firm => firm.Order)];
        _cells =
        [
            .. entries
                .GroupBy(firm => (firm.Before, firm.Now, firm.HasFiledSince))
                .Select(firms => new Cell(
                    firms.First(),
                    firms.Count(),
                    Kopecks.Sum(firms.Select(firm => firm.Kopecks)) ?? 0,
                    firms.Sum(firm => firm.Assets)
                )),
        ];
        BlankExposures = entries.Count(firm => firm.Kopecks is null);

        var comparable = entries.FindAll(firm => firm is { Kopecks: > 0, Assets: > 0 });
        ExposuresExceedAssets =
            2 * comparable.Count(firm => (double?)Kopecks.ToThousands(firm.Kopecks) > firm.Assets) > comparable.Count;
    }

    public int Year { get; }

    public Book? Book { get; }

    public bool HasExposures => Book?.Exposure is not null;

    /// <summary>Firms that another model rated, in the year or the one before.</summary>
    public int StaleRatings { get; }

    public int BlankExposures { get; }

    /// <summary>Whether most borrowers owe the bank more than they own.</summary>
    public bool ExposuresExceedAssets { get; }

    /// <summary>Null unless it was read with them.</summary>
    internal VoteSummary? Votes { get; }

    /// <summary>Every group, the empty ones too.</summary>
    public IEnumerable<GradeTotal> ByGrade =>
        from grade in Enum.GetValues<GradeGroup>()
        let tally = Count(new BorrowerFilter { Grade = grade })
        select new GradeTotal(grade, tally.Firms, tally.Exposure, tally.Assets);

    /// <summary>The moves that some firm made, staying put included.</summary>
    public IEnumerable<GradeMove> Moves =>
        from move in _cells.Select(cell => (From: cell.Example.Before, To: cell.Example.Now)).Distinct().Order()
        let tally = Count(new BorrowerFilter { From = move.From, Grade = move.To })
        select new GradeMove(move.From, move.To, tally.Firms, tally.Exposure);

    public Tally Count(BorrowerFilter filter)
    {
        var cells = Array.FindAll(_cells, cell => filter.Keeps(cell.Example));
        return new Tally(
            cells.Sum(cell => cell.Firms),
            HasExposures ? cells.Sum(cell => cell.Exposure) : null,
            Math.Round(cells.Sum(cell => cell.Assets), 1)
        );
    }

    /// <summary>The worst first, starting after the firm that had this <see cref="Borrower.Key"/>.</summary>
    internal IEnumerable<PortfolioEntry> Select(BorrowerFilter filter, string? after)
    {
        var firms = _worstFirst.Where(filter.Keeps);
        return after is null ? firms : firms.SkipWhile(firm => string.CompareOrdinal(firm.Key, after) <= 0);
    }

    /// <summary>Firms that no filter tells apart.</summary>
    private sealed record Cell(PortfolioEntry Example, int Firms, decimal Exposure, double Assets);
}
