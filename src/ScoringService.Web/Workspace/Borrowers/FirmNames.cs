using ScoringService.Core.Text;
using ScoringService.Storage.Records;

namespace ScoringService.Web.Workspace.Borrowers;

internal static class FirmNames
{
    public static string NameIn(this Enterprise firm, Language language) =>
        firm.Name ?? language.Say("borrower.unnamed", ("code", firm.Edrpou));
}
