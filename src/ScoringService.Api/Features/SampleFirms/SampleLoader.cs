using System.Security.Cryptography;
using ScoringService.Api.Infrastructure.Http;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Storage;
using ScoringService.Storage.Imports;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.SampleFirms;

/// <summary>Stores the sample firms as an ordinary import, which can be undone, and a book of most of them.</summary>
internal sealed class SampleLoader(
    Importer importer,
    BookStore books,
    EnterpriseStore enterprises,
    PortfolioViews views,
    TimeProvider time,
    IHostApplicationLifetime lifetime
)
{
    public async Task<bool> AreLoadedAsync(CancellationToken cancellation) =>
        await enterprises.FindAsync(SampleFirm.FirstCode, cancellation) is { Standing: not null };

    /// <summary>Gives the book's id. A second click drops the first one's request, so that must not stop it.</summary>
    public async Task<string> LoadAsync(string caller, Language language)
    {
        var cancellation = lifetime.ApplicationStopping;
        var isEmpty = await views.YearsAsync(cancellation) is [];
        if (!isEmpty && !await AreLoadedAsync(cancellation))
            throw new ProblemException(new Problem(StatusCodes.Status409Conflict, new Message("sample.notAmongReal")));

        var firms = SampleFirm.All(time.GetUtcNow().Year - 1, language);
        if (isEmpty)
        {
            var upload = UploadOf([.. firms.SelectMany(firm => firm.Statements)], language.Say("sample.source"));
            await importer.RunAsync(new ImportRequest(caller), _ => Task.FromResult(upload), cancellation);
        }

        var id = language.Say("sample.book");
        var exposures = firms.Where(firm => firm.Exposure > 0).ToDictionary(firm => firm.Code, firm => firm.Exposure);
        if (await books.FindAsync(id, cancellation) is null)
            await books.PutAsync(id, exposures, caller, cancellation);
        return id;
    }

    private static ImportUpload UploadOf(List<Statement> statements, string source) =>
        new(
            statements.Select(statement => new FilingRecord(new SourcePosition(source)) { Statement = statement }),
            SHA256.HashData([.. statements.SelectMany(StatementCodec.Encode)])
        )
        {
            FileNames = [source],
        };
}
