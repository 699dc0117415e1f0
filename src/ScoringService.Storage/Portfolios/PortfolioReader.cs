using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Portfolios;

/// <summary>Reads where each firm of a book, or each stored firm, stands in a year.</summary>
internal sealed class PortfolioReader(ScoringDb db, short year, Rater rater, bool withVotes)
{
    private readonly VoteTally _votes = new();

    private HashSet<string> _bankrupt = [];
    private int _staleRatings;

    public async Task<PortfolioView> ReadAsync(Book? book)
    {
        var entries = book is null ? await OfStoredFirmsAsync() : await OfBookAsync(book.Id);
        return new PortfolioView(year, book, entries, _staleRatings, withVotes ? _votes.Summarize() : null);
    }

    /// <summary>Every borrower counts, even one that is archived or was never stored.</summary>
    private async Task<List<PortfolioEntry>> OfBookAsync(string id)
    {
        var borrowers = await db.EntriesOf(id).OrderBy(entry => entry.Edrpou).ToListAsync();
        var codes = borrowers.Select(entry => entry.Edrpou).ToArray();
        var outcomes = db.Outcomes.Select(outcome => outcome.Edrpou);
        _bankrupt = await outcomes.Where(code => codes.Contains(code)).ToHashSetAsync();
        var firms = await ByFirm(db.Evaluations.Where(head => codes.Contains(head.Edrpou)))
            .ToDictionaryAsync(firm => firm.Edrpou);
        return borrowers.ConvertAll(entry => Place(entry.Edrpou, firms.GetValueOrDefault(entry.Edrpou), entry.Kopecks));
    }

    /// <summary>The unarchived firms that had filed by the year.</summary>
    private async Task<List<PortfolioEntry>> OfStoredFirmsAsync()
    {
        _bankrupt = await db.Outcomes.Select(outcome => outcome.Edrpou).ToHashSetAsync();
        var archived = await db
            .Enterprises.Where(firm => firm.ArchivedAt != null)
            .Select(firm => firm.Edrpou)
            .ToHashSetAsync();
        List<PortfolioEntry> entries = [];
        await foreach (var firm in ByFirm(db.Evaluations).AsAsyncEnumerable())
        {
            if (firm.FirstYear <= year && !archived.Contains(firm.Edrpou))
                entries.Add(Place(firm.Edrpou, firm, kopecks: null));
        }

        return entries;
    }

    /// <summary>One pass along the table's key, which needs no join and no sort.</summary>
    /// <remarks>The votes' columns make it about 40% longer, and no screen shows them.</remarks>
    private IQueryable<FirmYears> ByFirm(IQueryable<EvaluationRow> heads)
    {
        var lastYear = (short)(year - 1);
        var model = rater.Model?.Id ?? rater.Id;
        var version = rater.Model?.Version;
        return heads
            .GroupBy(head => head.Edrpou)
            .OrderBy(years => years.Key)
            .Select(years => new FirmYears
            {
                Edrpou = years.Key,
                FirstYear = years.Min(head => head.Year),
                LastYear = years.Max(head => head.Year),
                Grade = years
                    .Where(head => head.Year == year)
                    .Max(head => (short?)(head.Grade ?? FirmYears.NotRecorded)),
                GradeBefore = years
                    .Where(head => head.Year == lastYear)
                    .Max(head => (short?)(head.Grade ?? FirmYears.NotRecorded)),
                Risk = withVotes ? (Risk?)years.Where(head => head.Year == year).Max(head => (short?)head.Risk) : null,
                RiskBefore = withVotes
                    ? (Risk?)years.Where(head => head.Year == lastYear).Max(head => (short?)head.Risk)
                    : null,
                Probability = withVotes ? years.Where(head => head.Year == year).Max(head => head.Probability) : null,
                ProbabilityBefore = withVotes
                    ? years.Where(head => head.Year == lastYear).Max(head => head.Probability)
                    : null,
                ProbabilityVersion = withVotes
                    ? years.Where(head => head.Year == year).Max(head => head.ProbabilityVersion)
                    : null,
                ProbabilityVersionBefore = withVotes
                    ? years.Where(head => head.Year == lastYear).Max(head => head.ProbabilityVersion)
                    : null,
                Assets = years.Where(head => head.Year == year).Max(head => head.Assets),
                Division = withVotes ? years.Where(head => head.Year == year).Max(head => head.Division) : null,
                LastStaleYear = years
                    .Where(head => head.Year == year || head.Year == lastYear)
                    .Where(head => head.Grade != null && (head.Rater != model || head.RaterVersion != version))
                    .Max(head => (short?)head.Year),
            });
    }

    private PortfolioEntry Place(string code, FirmYears? firm, long? kopecks)
    {
        var group = _bankrupt.Contains(code) ? GradeGroup.InBankruptcy : FirmYears.GroupOf(firm?.Grade);
        if (firm?.LastStaleYear is not null)
            _staleRatings++;
        if (withVotes && firm?.Grade is not null)
            _votes.Add(firm, group, isStale: firm.LastStaleYear == year);

        return new PortfolioEntry(
            Edrpou.Parse(code),
            FirmYears.GroupOf(firm?.GradeBefore),
            group,
            HasFiledSince: firm?.LastYear >= year,
            firm?.Assets ?? 0,
            kopecks
        );
    }
}
