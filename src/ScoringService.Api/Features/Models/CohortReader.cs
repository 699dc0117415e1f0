using ScoringService.Api.Features.Books;
using ScoringService.Core.Policies;
using ScoringService.Core.Statements;
using ScoringService.Modeling;
using ScoringService.Storage;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Features.Models;

/// <summary>The stored filings of a backtest or a fit, and what to say of where they came from.</summary>
internal sealed record CohortSource(YearReader Read, IReadOnlyList<Message> Warnings);

/// <summary>Sets the stored filings beside the dates on which their firms failed.</summary>
internal sealed class CohortReader(
    CohortQuery query,
    OutcomeStore outcomes,
    DefaultStore defaults,
    BookService books,
    BookStore dates,
    TimeProvider time
)
{
    /// <summary>Its reader blocks, on the thread that the work has to itself.</summary>
    public async Task<CohortSource> OpenAsync(
        Horizon horizon,
        string? bookId,
        Policy policy,
        CancellationToken cancellation
    )
    {
        var book = await books.RequireAsync(bookId, cancellation);
        var isOfDefaults = horizon.Event == FailureEvent.Default;
        var failures = isOfDefaults
            ? await DefaultsAsync(horizon, policy, cancellation)
            : await outcomes.FirstAfterAsync(horizon.Year, cancellation);

        // Borrowers that default leave the book in time, so it is taken as it stood when the horizon began.
        var all = isOfDefaults && book is not null ? await dates.DatesAsync(book.Id, cancellation) : [];
        var start = all.Find(date => date.AsOf <= horizon.FirstDay) ?? all.LastOrDefault();
        IEnumerable<(Statement, DateOnly?)> Read(int year) =>
            query
                .ReadYearAsync(year, book, start, cancellation)
                .ToBlockingEnumerable(cancellation)
                .Select(filing =>
                    (filing, failures.TryGetValue(filing.Edrpou!.Value, out var day) ? day : (DateOnly?)null)
                );
        return new CohortSource(Read, isOfDefaults ? [.. Warnings(horizon, start)] : []);
    }

    /// <summary>A firm that was in default at the year's end, as the final grade has it, gets a date before that.</summary>
    private async Task<Dictionary<Edrpou, DateOnly>> DefaultsAsync(
        Horizon horizon,
        Policy policy,
        CancellationToken cancellation
    )
    {
        var first = await defaults.FirstAfterAsync(horizon.Year, cancellation);
        var from = horizon.FirstDay.AddDays(-1 - policy.CureDays);
        foreach (var (firm, day) in await query.FirstPastDueAsync(policy.PastDue.DefaultOverDays, from, cancellation))
        {
            if (!first.TryGetValue(firm, out var recorded) || day < recorded)
                first[firm] = day;
        }

        return first;
    }

    private IEnumerable<Message> Warnings(Horizon horizon, BookSnapshot? start)
    {
        if (start is null)
            yield return new Message("cohort.notOnlyBorrowers");
        else if (start.AsOf > horizon.FirstDay)
            yield return new Message("cohort.laterBook", ("date", start.AsOf), ("year", horizon.Year));
        else if (start.AsOf < horizon.FirstDay.AddMonths(-3))
            yield return new Message("cohort.earlierBook", ("date", start.AsOf), ("year", horizon.Year));
        if (horizon.LastDay > time.Today())
            yield return new Message("cohort.horizonNotOver", ("end", horizon.LastDay));
    }
}
