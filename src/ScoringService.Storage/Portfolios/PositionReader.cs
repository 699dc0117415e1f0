using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Portfolios;

/// <summary>Reads where each firm of a book, or each stored firm, stands in a year.</summary>
internal sealed class PositionReader(ScoringDb db, short year, Rater rater)
{
    private const short NotRecorded = -1;

    private HashSet<string> _bankrupt = [];
    private int _staleRatings;

    public async Task<PortfolioView> ReadAsync(Book? book)
    {
        var positions = book is null ? await OfStoredFirmsAsync() : await OfBookAsync(book.Id);
        return new PortfolioView(year, book, positions, _staleRatings);
    }

    private static GradeGroup GroupOf(short grade) =>
        grade switch
        {
            NotRecorded => GradeGroup.NotRecorded,
            EvaluationRow.NoGrade => GradeGroup.NotRated,
            _ => (GradeGroup)grade,
        };

    /// <summary>Every borrower counts, even one that is archived or was never stored.</summary>
    private async Task<List<PortfolioEntry>> OfBookAsync(string id)
    {
        var entries = await db.EntriesOf(id).OrderBy(entry => entry.Edrpou).ToListAsync();
        var codes = entries.Select(entry => entry.Edrpou).ToArray();
        var outcomes = db.Outcomes.Select(outcome => outcome.Edrpou);
        _bankrupt = await outcomes.Where(code => codes.Contains(code)).ToHashSetAsync();
        var histories = await Histories(db.Evaluations.Where(head => codes.Contains(head.Edrpou)))
            .ToDictionaryAsync(history => history.Edrpou);
        return entries.ConvertAll(entry =>
            Place(entry.Edrpou, histories.GetValueOrDefault(entry.Edrpou), entry.Kopecks)
        );
    }

    /// <summary>The unarchived firms that had filed by the year.</summary>
    private async Task<List<PortfolioEntry>> OfStoredFirmsAsync()
    {
        _bankrupt = await db.Outcomes.Select(outcome => outcome.Edrpou).ToHashSetAsync();
        var archived = await db
            .Enterprises.Where(firm => firm.ArchivedAt != null)
            .Select(firm => firm.Edrpou)
            .ToHashSetAsync();
        List<PortfolioEntry> positions = [];
        await foreach (var history in Histories(db.Evaluations).AsAsyncEnumerable())
        {
            if (history.FirstYear <= year && !archived.Contains(history.Edrpou))
                positions.Add(Place(history.Edrpou, history, kopecks: null));
        }

        return positions;
    }

    /// <summary>One pass along the table's key, which needs no join and no sort.</summary>
    private IQueryable<History> Histories(IQueryable<EvaluationRow> heads)
    {
        var lastYear = (short)(year - 1);
        var model = rater.Model?.Id ?? rater.Id;
        var version = rater.Model?.Version;
        return heads
            .GroupBy(head => head.Edrpou)
            .OrderBy(years => years.Key)
            .Select(years => new History(
                years.Key,
                years.Min(head => head.Year),
                years.Max(head => head.Year),
                years.Where(head => head.Year == year).Max(head => (short?)(head.Grade ?? NotRecorded)),
                years.Where(head => head.Year == lastYear).Max(head => (short?)(head.Grade ?? NotRecorded)),
                years.Where(head => head.Year == year).Max(head => head.Assets),
                years.Count(head =>
                    (head.Year == year || head.Year == lastYear)
                    && head.Grade != null
                    && (head.Rater != model || head.RaterVersion != version)
                )
            ));
    }

    private PortfolioEntry Place(string code, History? history, long? kopecks)
    {
        if (history?.StaleYears > 0)
            _staleRatings++;
        var filed = history?.Now is { } now ? GroupOf(now) : GradeGroup.NoFiling;
        return new PortfolioEntry(
            Edrpou.Parse(code),
            history?.Before is { } before ? GroupOf(before) : GradeGroup.NoFiling,
            _bankrupt.Contains(code) ? GradeGroup.InBankruptcy : filed,
            HasFiledSince: history?.LastYear >= year,
            history?.Assets ?? 0,
            kopecks
        );
    }

    private sealed record History(
        string Edrpou,
        short FirstYear,
        short LastYear,
        short? Now,
        short? Before,
        double? Assets,
        int StaleYears
    );
}
