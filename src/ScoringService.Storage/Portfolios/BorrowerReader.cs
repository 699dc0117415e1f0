using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Filings.Phrases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Portfolios;

/// <summary>Lists a portfolio's firms, the worst first, and reads names only for those listed.</summary>
public sealed class BorrowerReader(DatabaseSession session)
{
    private const int ChunkSize = 1000;

    /// <summary>Some rows of the list, counted from the firm after the key <paramref name="after"/>.</summary>
    public async IAsyncEnumerable<Borrower> ReadAsync(
        PortfolioView view,
        BorrowerFilter filter,
        string? after,
        Range rows,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        foreach (var chunk in view.Select(filter, after).Take(rows).Chunk(ChunkSize))
        {
            foreach (var borrower in await DescribeAsync(chunk, view.Year, view.Book, cancellation))
                yield return borrower;
        }
    }

    /// <summary>The view's totals, with the names of the firms that got worst.</summary>
    public async Task<Portfolio> SummarizeAsync(
        PortfolioView view,
        int maxDeteriorations,
        CancellationToken cancellation
    )
    {
        var (total, industries, migration, worse) = view.Votes
            ?? throw new ArgumentException("It was read without votes.", nameof(view));
        var worst = worse.Take(maxDeteriorations).ToList();
        var (firms, outcomes) = await DetailsAsync([.. worst.Select(firm => firm.Edrpou)], cancellation);
        var deteriorations = worst.ConvertAll(firm => new Deterioration(
            firm.Edrpou,
            firms[firm.Edrpou].Name,
            firms[firm.Edrpou].Kved,
            firm.GradeBefore > EvaluationRow.NoGrade ? (Grade?)firm.GradeBefore : null,
            firm.Grade > EvaluationRow.NoGrade ? (Grade?)firm.Grade : null,
            outcomes.GetValueOrDefault(firm.Edrpou),
            firm.RiskBefore!.Value,
            firm.Risk!.Value,
            firm.ProbabilityBefore,
            firm.Probability,
            firm.Assets
        ));

        return new Portfolio(view.Year, total, industries, migration, deteriorations)
        {
            Book = view.Book?.Id,
            Borrowers = view.Count(BorrowerFilter.Everyone),
            ByGrade = [.. view.ByGrade],
            GradeMoves = [.. view.Moves],
            NoRecentFiling = view.Count(new BorrowerFilter { Reason = WatchCode.NoRecentFiling }),
        };
    }

    private async Task<(Dictionary<string, EnterpriseRow>, Dictionary<string, DateOnly?>)> DetailsAsync(
        string[] codes,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var firms = db.Enterprises.Where(firm => codes.Contains(firm.Edrpou));
        var outcomes = db.Outcomes.Where(outcome => codes.Contains(outcome.Edrpou));
        return (
            await firms.ToDictionaryAsync(firm => firm.Edrpou, cancellation),
            await outcomes.ToDictionaryAsync(row => row.Edrpou, row => (DateOnly?)row.Date, cancellation)
        );
    }

    private async Task<List<Borrower>> DescribeAsync(
        PortfolioEntry[] entries,
        int year,
        Book? book,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var codes = Array.ConvertAll(entries, entry => entry.Edrpou.ToString());
        var (firms, outcomes) = await DetailsAsync(codes, cancellation);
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
            .ToDictionary(filing => filing.Edrpou);

        var rough = filings
            .Where(filing => filing.Year == year && filing.RatingMarks?.HasFlag(RatingMarks.Rough) == true)
            .Select(filing => filing.Edrpou)
            .ToHashSet();

        var listedNames = book is null
            ? []
            : await db.EntriesOf(book.Id)
                .Where(entry => codes.Contains(entry.Edrpou) && entry.Name != null)
                .ToDictionaryAsync(entry => entry.Edrpou, entry => entry.Name, cancellation);

        Borrower Describe(PortfolioEntry entry, string code)
        {
            var firm = firms.GetValueOrDefault(code);
            var last = latest.GetValueOrDefault(code);

            return new Borrower
            {
                Edrpou = code,
                Name = firm?.Name ?? listedNames.GetValueOrDefault(code),
                Kved = firm?.Kved,
                Grade = entry.Now,
                Rough = rough.Contains(code),
                PreviousGrade = entry.Before,
                Exposure = Kopecks.ToThousands(entry.Kopecks),
                Assets = entry.Assets == 0 ? null : entry.Assets,
                LastFiledYear = last?.Year,
                Stored = firm is not null,
                Archived = firm?.ArchivedAt is not null,
                Watch = entry.Watch is { } watch
                    ? new WatchFacts(watch, outcomes.GetValueOrDefault(code), last?.Grade, last?.NotRated)
                    : null,
                Key = entry.Key,
            };
        }

        return [.. entries.Zip(codes, Describe)];
    }
}
