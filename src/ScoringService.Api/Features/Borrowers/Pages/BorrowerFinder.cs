using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Filings.Values;
using ScoringService.Storage;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Features.Borrowers.Pages;

/// <summary>Searches the stored firms by the words or the code in the field `q`.</summary>
public sealed class BorrowerFinder(EnterpriseStore enterprises)
{
    private const int PageSize = 50;

    public async Task<SearchView> FindAsync(TypedForm form, CancellationToken cancellation)
    {
        var text = form["q"];
        if (EnterpriseName.Fault(text) is { } fault)
        {
            form.Fail("q", fault);
            return new SearchView(form, [], After: null);
        }

        var filter = new EnterpriseFilter(
            text is "" ? null : text,
            KvedPrefix: null,
            Year: null,
            Risk: null,
            Archived: false
        );
        var after = form["after"].All(char.IsAsciiDigit) ? form["after"] : "";
        var firms = await enterprises.ListAsync(filter, after, PageSize + 1, cancellation);
        return firms.Count > PageSize
            ? new SearchView(form, firms[..PageSize], firms[PageSize - 1].Edrpou)
            : new SearchView(form, firms, After: null);
    }
}
