using ScoringService.Api.Features.Models.Pages;
using ScoringService.Filings.Outcomes;

namespace ScoringService.Api.Features.Outcomes.Pages;

/// <summary>The addresses and words that tell the screens of bankruptcies from those of defaults.</summary>
public sealed record FailureScreen(FailureKind Kind)
{
    public static IEnumerable<FailureScreen> Both =>
        Enum.GetValues<FailureKind>().Select(kind => new FailureScreen(kind));

    /// <summary>The one that the request's route was mapped for.</summary>
    public static FailureScreen Of(HttpContext http) =>
        http.GetEndpoint()!.Metadata.GetRequiredMetadata<FailureScreen>();

    public bool IsOfDefaults => Kind == FailureKind.Default;

    public string Path => IsOfDefaults ? ModelPaths.Defaults : ModelPaths.Outcomes;

    public string ListPath => IsOfDefaults ? ModelPaths.DefaultList : ModelPaths.OutcomeList;

    public string Lead => IsOfDefaults ? "defaults.lead" : "modelPage.outcomesLead";

    public string Title => IsOfDefaults ? "defaults.title" : "modelPage.outcomes";

    public string All => IsOfDefaults ? "defaults.all" : "outcomeList.all";

    public string Date => IsOfDefaults ? "defaults.date" : "outcomeList.date";

    public string End => IsOfDefaults ? "defaults.curedOn" : "outcomeList.closedOn";

    public string Add => IsOfDefaults ? "defaults.upload" : "modelPage.addOutcomes";

    public string Help => IsOfDefaults ? "defaults.help" : "modelPage.outcomesHelp";

    public string File => IsOfDefaults ? "defaults.file" : "modelPage.outcomesFile";

    public string Format => IsOfDefaults ? "defaults.format" : "modelPage.outcomesFormat";

    public string Effect => IsOfDefaults ? "defaults.effect" : "modelPage.outcomesRate";

    public string Store => IsOfDefaults ? "defaults.store" : "outcomeTable.store";

    public string None => IsOfDefaults ? "defaults.none" : "outcomeList.none";

    public string NoneFound => IsOfDefaults ? "defaults.noneFound" : "outcomeList.noneFound";

    public string Withdraw => IsOfDefaults ? "defaults.withdraw" : "outcomeList.withdraw";

    public string WithdrawEffect => IsOfDefaults ? "defaults.withdrawEffect" : "outcomeList.withdrawEffect";

    public string EndHint => IsOfDefaults ? "defaults.curedHint" : "outcomeList.closedHint";
}
