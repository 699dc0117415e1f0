using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Filings.Values;
using ScoringService.Storage.Enterprises;

namespace ScoringService.Api.Features.Borrowers.Pages;

/// <summary>Searches the stored firms by the words or the code in the field `q`.</summary>
public sealed class BorrowerFinder(EnterpriseStore enterprises)
{
    public async Task<SearchView> FindAsync(TypedForm form, CancellationToken cancellation)
    {
        var text = form["q"];
        if (EnterpriseName.Fault(text) is { } fault)
        {
            form.Fail("q", fault);
            return new SearchView(form, new([], LastKey: null));
        }

        var filter = new EnterpriseFilter(
            text is "" ? null : text,
            KvedPrefix: null,
            Year: null,
            Risk: null,
            Archived: form["archived"] == "true"
        )
        {
            FindsArchivedByCode = true,
        };
        var after = form["after"].All(char.IsAsciiDigit) ? form["after"] : "";
        var firms = await enterprises.ListAsync(filter, after, KeyedPage.ScreenSize + 1, cancellation);
        return new SearchView(form, KeyedPage.Cut(firms, KeyedPage.ScreenSize, firm => firm.Edrpou));
    }
}
