using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Text;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Portfolios;

/// <summary>Lists a portfolio's firms, the worst first, and reads names and reasons only for those listed.</summary>
public sealed class BorrowerReader
{
    private const int ChunkSize = 1000;

    private readonly Database _database;

    internal BorrowerReader(Database database)
    {
        _database = database;
    }

    /// <summary>A page, which starts after the firm with the key <paramref name="after"/>.</summary>
    public Task<List<Borrower>> ListAsync(
        PortfolioView view,
        BorrowerFilter filter,
        string? after,
        int count,
        Language language,
        CancellationToken cancellation
    ) => DescribeAsync([.. view.Select(filter, after).Take(count)], view.Year, language, cancellation);

    /// <summary>A page, by its place in the list.</summary>
    public Task<List<Borrower>> ListAsync(
        PortfolioView view,
        BorrowerFilter filter,
        Range rows,
        Language language,
        CancellationToken cancellation
    ) => DescribeAsync([.. view.Select(filter, after: null).Take(rows)], view.Year, language, cancellation);

    public async IAsyncEnumerable<Borrower> ReadAllAsync(
        PortfolioView view,
        BorrowerFilter filter,
        Language language,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        foreach (var chunk in view.Select(filter, after: null).Chunk(ChunkSize))
        {
            foreach (var borrower in await DescribeAsync(chunk, view.Year, language, cancellation))
                yield return borrower;
        }
    }

    private async Task<List<Borrower>> DescribeAsync(
        PortfolioEntry[] positions,
        int year,
        Language language,
        CancellationToken cancellation
    )
    {
        await using var db = _database.Open();
        var codes = Array.ConvertAll(positions, position => position.Edrpou.ToString());
        var firms = await db
            .Enterprises.Where(firm => codes.Contains(firm.Edrpou))
            .ToDictionaryAsync(firm => firm.Edrpou, cancellation);
        var outcomes = await db
            .Outcomes.Where(outcome => codes.Contains(outcome.Edrpou))
            .ToDictionaryAsync(outcome => outcome.Edrpou, outcome => (DateOnly?)outcome.Date, cancellation);
        var filings = await db.LatestOf(db.Evaluations.Where(head => codes.Contains(head.Edrpou) && head.Year <= year))
            .Select(row => new
            {
                row.Edrpou,
                row.Year,
                row.Grade,
                row.NotRated,
                row.RatingMarks,
            })
            .ToListAsync(cancellation);
        var latest = filings
            .OrderByDescending(filing => filing.Year)
            .DistinctBy(filing => filing.Edrpou)
            .ToDictionary(
                filing => filing.Edrpou,
                filing => new LastFiling(filing.Year, filing.Grade, filing.NotRated)
            );

        var rough = filings
            .Where(filing => filing.Year == year && filing.RatingMarks?.HasFlag(RatingMarks.Rough) == true)
            .Select(filing => filing.Edrpou)
            .ToHashSet();

        Borrower Describe(PortfolioEntry position, string code)
        {
            var firm = firms.GetValueOrDefault(code);
            var last = latest.GetValueOrDefault(code);
            var reason = WatchText.Of(position, year, last, outcomes.GetValueOrDefault(code));
            return new Borrower
            {
                Edrpou = code,
                Name = firm?.Name,
                Kved = firm?.Kved,
                Grade = position.Now,
                Rough = rough.Contains(code),
                PreviousGrade = position.Before,
                Exposure = Kopecks.ToThousands(position.Kopecks),
                Assets = position.Assets == 0 ? null : position.Assets,
                LastFiledYear = last?.Year,
                Stored = firm is not null,
                Archived = firm?.ArchivedAt is not null,
                Reason = position.Watch is { } watch ? new WatchReason(watch, reason.In(language)) : null,
                Key = position.Key,
            };
        }

        return [.. positions.Zip(codes, Describe)];
    }
}
