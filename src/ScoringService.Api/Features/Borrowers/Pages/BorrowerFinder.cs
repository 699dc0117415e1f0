using ScoringService.Api.Features.Portfolios;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Scoring;
using ScoringService.Filings.Values;
using ScoringService.Storage;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Borrowers.Pages;

/// <summary>Searches the stored firms by the words or the code in the field `q`.</summary>
internal sealed class BorrowerFinder(
    EnterpriseStore enterprises,
    EvaluationStore evaluations,
    BookRiskService risks,
    SharedState state
)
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
        firms = await enterprises.WithListedNamesAsync(firms, cancellation);
        var interims = await evaluations.CurrentInterimsAsync([.. firms.Select(firm => firm.Edrpou)], cancellation);
        var graded = await risks.GradesAsync(firms.Select(firm => firm.Edrpou), cancellation);
        var scorer = new Scorer(state.Catalog, []) { Explain = false };
        return new SearchView(form, KeyedPage.Cut(firms, KeyedPage.ScreenSize, firm => firm.Edrpou))
        {
            Interims = interims.Select(revision => revision.Evaluate(scorer)).ToDictionary(found => found.Edrpou!),
            FinalGrades = graded
                .Where(firm => firm.Value.Final.DecidedBy is not (DecidedBy.Model or DecidedBy.InBankruptcy))
                .ToDictionary(firm => firm.Key, firm => firm.Value.FinalGrade.Key()),
        };
    }
}
