using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Imports;
using ScoringService.Core.Statements;
using ScoringService.Storage;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Imports;

namespace ScoringService.Api.Features.SampleFirms;

/// <summary>Stores the sample firms as an ordinary import, which can be undone, and a book of most of them.</summary>
internal sealed class SampleLoader(
    ImportService imports,
    BookStore books,
    BookWriter bookWriter,
    EnterpriseStore enterprises,
    EvaluationStore evaluations,
    TimeProvider time,
    IHostApplicationLifetime lifetime
)
{
    /// <summary>Gives the book's id. A second click drops the first one's request, so that must not stop it.</summary>
    public async Task<string> LoadAsync(string caller, Language language)
    {
        var cancellation = lifetime.ApplicationStopping;
        var isEmpty = await evaluations.YearsAsync(cancellation) is [];
        if (!isEmpty && !await enterprises.HasSamplesAsync(cancellation))
            throw Problem.Conflict(new Message("sample.notAmongReal"));

        var today = time.Today();
        var firms = SampleFirm.All(today, language);
        if (isEmpty)
        {
            var statements = firms.SelectMany(firm => firm.Statements).ToList();
            var request = new ImportRequest(caller) { StoresInterims = true };
            await imports.RunAsync(request, statements, language.Say("sample.source"));
            foreach (var firm in await enterprises.SamplesAsync(areArchived: true, cancellation))
                await enterprises.UnarchiveAsync(Edrpou.Parse(firm.Edrpou), caller, cancellation);
        }

        var id = language.Say("sample.book");
        if (await books.FindAsync(id, cancellation) is not null)
            return id;
        var loans = new SampleLoans(firms, language);
        for (var month = 0; month < SampleLoans.Months; month++)
        {
            var content = new SnapshotContent(SampleLoans.EndOf(month, today), loans.At(month))
            {
                Rates = SampleLoans.RatesAt(month),
            };
            await bookWriter.PutAsync(id, content, caller, precondition: null, cancellation);
        }

        return id;
    }
}
