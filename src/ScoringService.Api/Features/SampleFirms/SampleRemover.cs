using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Imports;
using ScoringService.Core.Statements;
using ScoringService.Storage;
using ScoringService.Storage.Appraisals;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Overrides;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.SampleFirms;

/// <summary>Takes the sample firms away: their import, their book, and what people have tried on them.</summary>
internal sealed class SampleRemover(
    ImportService imports,
    BookStore books,
    BookWriter bookWriter,
    BookClosings closings,
    EnterpriseStore enterprises,
    EvaluationStore evaluations,
    OverrideStore overrides,
    OverrideWriter overrideWriter,
    AppraisalStore appraisals,
    IHostApplicationLifetime lifetime
)
{
    private static readonly Language[] Languages = Enum.GetValues<Language>();

    /// <summary>It is safe to repeat. A second click drops the first one's request, so that must not stop it.</summary>
    public async Task RemoveAsync(Caller caller)
    {
        var cancellation = lifetime.ApplicationStopping;
        var loads = await ImportsAsync(cancellation);
        if (loads.Count == 0)
            throw Problem.NotFound(new Message("sample.notLoaded"));

        await DeleteBooksAsync(caller, cancellation);
        await DismissProposalsAsync(caller, cancellation);
        foreach (var import in loads)
            await imports.UndoAsync(import.ToString(), caller, cancellation);

        // An undo leaves what was changed by hand, but made-up figures must not stay among the peers of real firms.
        List<Enterprise> left =
        [
            .. await enterprises.SamplesAsync(areArchived: false, cancellation),
            .. await enterprises.SamplesAsync(areArchived: true, cancellation),
        ];
        foreach (var code in left.Select(firm => Edrpou.Parse(firm.Edrpou)))
        {
            foreach (var stored in Enumerable.Reverse(await evaluations.PeriodsAsync(code, cancellation)))
                await evaluations.WithdrawAsync(code, stored.Period, caller.Name, precondition: null, cancellation);
            await enterprises.ArchiveAsync(code, caller.Name, precondition: null, cancellation);
        }
    }

    /// <summary>Nothing on record is ever deleted, so overrides are withdrawn, and pending appraisals rejected.</summary>
    private async Task DismissProposalsAsync(Caller caller, CancellationToken cancellation)
    {
        var reason = string.Join(' ', Languages.Select(language => language.Say("sample.removedReason")));
        var ofSamples = new OverrideFilter { Firms = [.. SampleFirm.Codes.Select(code => code.ToString())] };
        foreach (var one in await overrides.ListAsync(ofSamples, after: null, int.MaxValue, cancellation))
            await overrideWriter.DismissAsync(one.Id, reason, caller.Name, cancellation);

        var pending = await appraisals.PendingAsync(after: null, int.MaxValue, cancellation);
        foreach (var entry in pending.Where(entry => StoredSamples.IsSample(entry.Facts.Edrpou.ToString())))
            await appraisals.DismissAsync(entry, reason, caller.Name, cancellation);
    }

    /// <summary>The imports that loaded the samples, which the first firm's revisions name.</summary>
    private async Task<HashSet<Guid>> ImportsAsync(CancellationToken cancellation)
    {
        var sources = Array.ConvertAll(Languages, language => language.Say("sample.source"));
        HashSet<Guid> found = [];
        foreach (var (period, count) in await evaluations.CountRevisionsAsync(FirstSampleFirm.Code, cancellation))
        {
            var trail = await evaluations.TrailAsync(FirstSampleFirm.Code, period, after: 0, count, cancellation);
            var loaded = trail.Where(revision => sources.Contains(revision.FilingSource.FileName));
            found.UnionWith(loaded.Select(revision => revision.ImportId).OfType<Guid>());
        }

        return found;
    }

    /// <summary>Closing a month is among the things to try on them, and only an administrator may reopen one.</summary>
    private async Task DeleteBooksAsync(Caller caller, CancellationToken cancellation)
    {
        List<(Book Book, List<BookClosing> Closed)> found = [];
        foreach (var id in Languages.Select(language => language.Say("sample.book")))
        {
            if (await books.FindAsync(id, cancellation) is { } book && await HasOnlySamplesAsync(id, cancellation))
                found.Add((book, await closings.ListAsync(id, cancellation)));
        }

        if (found.Exists(one => one.Closed.Count > 0) && !caller.ScopeList.Contains(Scope.Admin))
            throw new ProblemException(new Problem(StatusCodes.Status403Forbidden, new Message("sample.closedMonth")));
        foreach (var (book, closed) in found)
        {
            foreach (var closing in closed)
                await closings.ReopenAsync(book.Id, closing.AsOf, caller.Name, cancellation);
            await bookWriter.DeleteAsync(
                book.Id,
                asOf: null,
                caller.Name,
                version => version == book.Version,
                cancellation
            );
        }
    }

    /// <summary>A book that someone has since given a date with other firms stays.</summary>
    private async Task<bool> HasOnlySamplesAsync(string id, CancellationToken cancellation)
    {
        foreach (var date in await books.DatesAsync(id, cancellation))
        {
            var loans = await books.LoansAsync(date, cancellation);
            if (!loans.TrueForAll(loan => StoredSamples.IsSample(loan.Edrpou.ToString())))
                return false;
        }

        return true;
    }
}
