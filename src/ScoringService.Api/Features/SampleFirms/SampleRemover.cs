using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Imports;
using ScoringService.Core.Statements;
using ScoringService.Storage;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;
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

        foreach (var language in Languages)
            await DeleteBookAsync(language.Say("sample.book"), caller, cancellation);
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

    /// <summary>A book that someone has since given a date with other firms stays.</summary>
    private async Task DeleteBookAsync(string id, Caller caller, CancellationToken cancellation)
    {
        if (await books.FindAsync(id, cancellation) is not { } book)
            return;
        var dates = await books.DatesAsync(id, cancellation);
        foreach (var date in dates)
        {
            var loans = await books.LoansAsync(date, cancellation);
            if (!loans.TrueForAll(loan => StoredSamples.IsSample(loan.Edrpou.ToString())))
                return;
        }

        // Closing a month is among the things to try on them.
        foreach (var closed in await closings.ListAsync(id, cancellation))
            await closings.ReopenAsync(id, closed.AsOf, caller.Name, cancellation);
        await bookWriter.DeleteAsync(id, asOf: null, caller.Name, version => version == book.Version, cancellation);
    }
}
