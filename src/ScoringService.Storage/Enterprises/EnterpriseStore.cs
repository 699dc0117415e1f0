using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Statements;
using ScoringService.Filings.Phrases;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Grades;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Enterprises;

public sealed class EnterpriseStore(DatabaseSession session, RevisionReader reader, SharedState state)
{
    public async Task<Enterprise?> FindAsync(Edrpou edrpou, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var code = edrpou.ToString();
        var firms = await db.Enterprises.Where(firm => firm.Edrpou == code).ToListAsync(cancellation);
        var found = await WithStandingsAsync(db, firms, year: null, cancellation);
        return found.SingleOrDefault();
    }

    /// <summary>Whether storing this statement would change a name that its firm has.</summary>
    public async Task<bool> WouldRenameAsync(Statement statement, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var code = statement.Edrpou.ToString();
        var firm = await db.Enterprises.SingleOrDefaultAsync(row => row.Edrpou == code, cancellation);
        return firm?.Name is { } name
            && (statement.Name ?? name) != name
            && EnterpriseRow.RankOf(Period.Of(statement)) >= firm.NameYear;
    }

    /// <summary>In the order of their codes, starting after <paramref name="after"/>.</summary>
    public async Task<List<Enterprise>> ListAsync(
        EnterpriseFilter filter,
        string after,
        int count,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var firms = new EnterpriseSearch(db, filter, after).Firms();
        var page = await firms.OrderBy(firm => firm.Edrpou).Take(count).ToListAsync(cancellation);
        return await WithStandingsAsync(db, page, (short?)filter.Year, cancellation);
    }

    /// <summary>The names of those of these firms that are stored. A stored firm may have none.</summary>
    public async Task<Dictionary<string, string?>> NamesAsync(string[] codes, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        return await db
            .Enterprises.Where(firm => codes.Contains(firm.Edrpou))
            .ToDictionaryAsync(firm => firm.Edrpou, firm => firm.Name, cancellation);
    }

    /// <summary>For pages: a firm that has no name of its own takes the one in a loan list.</summary>
    public async Task<List<Enterprise>> WithListedNamesAsync(List<Enterprise> firms, CancellationToken cancellation)
    {
        string[] codes = [.. firms.Where(firm => firm.Name is null).Select(firm => firm.Edrpou)];
        if (codes.Length == 0)
            return firms;

        // Naming the books lets the planner take the entries' key.
        var db = await session.ReadAsync(cancellation);
        var books = await db.Books.Select(book => book.Id).ToArrayAsync(cancellation);
        var entries = await db
            .BookEntries.Where(entry => books.Contains(entry.BookId) && codes.Contains(entry.Edrpou))
            .Where(entry => entry.Name != null)
            .OrderBy(entry => entry.BookId)
            .ToListAsync(cancellation);
        return firms.ConvertAll(firm =>
            firm with
            {
                Name = firm.Name ?? entries.Find(entry => entry.Edrpou == firm.Edrpou)?.Name,
            }
        );
    }

    /// <summary>Whether a filter on the rating may pass over firms only because they have none recorded yet.</summary>
    public async Task<bool> MayMissUnrecordedAsync(EnterpriseFilter filter, CancellationToken cancellation)
    {
        if (!filter.NeedsRating || filter.Recorded == true)
            return false;

        // Asking whether such a row is also its firm's latest could take a scan of every year, on each page.
        var db = await session.ReadAsync(cancellation);
        var year = (short?)filter.Year;
        return await db.Evaluations.AnyAsync(
            head => head.Grade == null && (year == null || head.Year == year),
            cancellation
        );
    }

    /// <summary>Creates or replaces the details, and brings an archived enterprise back.</summary>
    public async Task<WriteOutcome> PutAsync(
        Edrpou edrpou,
        string? name,
        Kved? kved,
        string caller,
        Func<int?, bool>? precondition,
        CancellationToken cancellation
    )
    {
        var code = edrpou.ToString();
        await using var transaction = await session.BeginWriteAsync(WriteLock.On(code), cancellation);
        var now = transaction.Now;
        var stored = await FindForUpdateAsync(transaction.Db, code, cancellation);
        if (precondition?.Invoke(stored?.Version) == false)
            return WriteOutcome.PreconditionFailed;

        var before = stored?.State;
        var firm = stored ?? EnterpriseRow.New(code, now);
        firm.SetDetails(name, kved, now);
        if (stored is null)
        {
            transaction.Db.Add(firm);
            await transaction.LogNewFirmAsync(code, cancellation);
        }

        if (firm.ChangeSince(before, caller, now) is { } change)
            transaction.Db.Add(change);
        await transaction.CommitAsync(cancellation);
        return stored is null ? WriteOutcome.Created : WriteOutcome.Revised;
    }

    /// <summary>Null when there is no such enterprise.</summary>
    public Task<WriteOutcome?> ArchiveAsync(
        Edrpou edrpou,
        string caller,
        Func<int?, bool>? precondition,
        CancellationToken cancellation
    ) => SetArchivedAsync(edrpou, isArchived: true, caller, precondition, cancellation);

    /// <summary>Brings an archived enterprise back as it was. Null when there is no such enterprise.</summary>
    public Task<WriteOutcome?> UnarchiveAsync(Edrpou edrpou, string caller, CancellationToken cancellation) =>
        SetArchivedAsync(edrpou, isArchived: false, caller, precondition: null, cancellation);

    private async Task<WriteOutcome?> SetArchivedAsync(
        Edrpou edrpou,
        bool isArchived,
        string caller,
        Func<int?, bool>? precondition,
        CancellationToken cancellation
    )
    {
        var code = edrpou.ToString();
        await using var transaction = await session.BeginWriteAsync(WriteLock.On(code), cancellation);
        var now = transaction.Now;
        var stored = await FindForUpdateAsync(transaction.Db, code, cancellation);
        if (stored is null)
            return null;
        if (precondition?.Invoke(stored.Version) == false)
            return WriteOutcome.PreconditionFailed;
        if (stored.State.Archived == isArchived)
            return WriteOutcome.Unchanged;

        var before = stored.State;
        stored.ArchivedAt = isArchived ? now : null;
        stored.Touch(now);
        transaction.Db.Add(stored.ChangeSince(before, caller, now)!);
        await transaction.CommitAsync(cancellation);
        return WriteOutcome.Revised;
    }

    private static Task<EnterpriseRow?> FindForUpdateAsync(ScoringDb db, string code, CancellationToken cancellation) =>
        db.Enterprises.AsTracking().SingleOrDefaultAsync(firm => firm.Edrpou == code, cancellation);

    private async Task<List<Enterprise>> WithStandingsAsync(
        ScoringDb db,
        List<EnterpriseRow> firms,
        short? year,
        CancellationToken cancellation
    )
    {
        var codes = firms.Select(firm => firm.Edrpou).ToArray();
        var revisions = await reader.ReadAsync(_ => db.LatestOf(HeadsOf(db, codes, year)), cancellation);
        var byFirm = revisions.ToDictionary(revision => revision.Row.Edrpou);
        var failures = await FailuresAsync(db, [.. codes.Except(byFirm.Keys)], cancellation);
        return firms.ConvertAll(firm =>
            byFirm.TryGetValue(firm.Edrpou, out var revision)
                ? firm.ToEnterprise() with
                {
                    Standing = new YearRisk(revision.Year, revision.Scores.Risk, revision.Scores.BankruptcyProbability),
                    Rating = revision.BriefRating(),
                }
                : firm.ToEnterprise() with
                {
                    Rating = failures.GetValueOrDefault(firm.Edrpou),
                }
        );
    }

    private static IQueryable<EvaluationRow> HeadsOf(ScoringDb db, string[] codes, short? year)
    {
        var heads = db.Evaluations.Where(head => codes.Contains(head.Edrpou));
        if (year is not null)
            return heads.Where(head => head.Year == year);
        return heads.Where(head =>
            head.Year == db.Evaluations.Where(other => other.Edrpou == head.Edrpou).Max(other => other.Year)
        );
    }

    /// <summary>A firm that has filed nothing has no grade, and may be in bankruptcy all the same.</summary>
    private async Task<Dictionary<string, Rating>> FailuresAsync(
        ScoringDb db,
        string[] codes,
        CancellationToken cancellation
    )
    {
        if (codes.Length == 0)
            return [];
        var rater = state.Catalog.Rater;
        return await db
            .Outcomes.Where(outcome => codes.Contains(outcome.Edrpou))
            .ToDictionaryAsync(
                outcome => outcome.Edrpou,
                outcome => new Rating
                {
                    Status = RatingStatus.InBankruptcy,
                    Risk = Risk.High,
                    Model = rater.Model?.Id ?? rater.Id,
                    Version = rater.Model?.Version,
                    Caps = [],
                    Rough = false,
                    Date = outcome.Date,
                },
                cancellation
            );
    }
}
