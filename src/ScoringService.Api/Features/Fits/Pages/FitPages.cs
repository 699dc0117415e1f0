using ScoringService.Api.Features.Models;
using ScoringService.Api.Features.Models.Pages;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Modeling;
using ScoringService.Modeling.Fitting;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Fits.Pages;

/// <summary>It stores nothing, so it is a GET, with an address to keep or to pass on.</summary>
internal static class FitPages
{
    public static void MapFitPages(this RouteGroupBuilder pages) =>
        pages.MapGet(ModelPaths.Fit, Show).Stored(Screen.Models.Scopes());

    private static async Task<IResult> Show(
        HttpContext http,
        SharedState state,
        EvidenceReader reader,
        FitService service,
        ModelService models,
        CancellationToken cancellation
    )
    {
        var form = http.Request.Typed();
        var isSent = form.Names.Contains("year");
        var evidence = await reader.ReadAsync(form, cancellation);
        if (!isSent)
            form["id"] = new FitSettings(default).Id;
        FitReport? report = null;
        if (isSent && evidence.IsThere && FitOf(form, evidence, models) is { } request)
        {
            var language = http.Language();
            report = await form.TryAsync(() => service.RunAsync(request, language, cancellation).WithScreenAdvice());
        }

        return PageResults.Show<FitPage, FitView>(new FitView(form, evidence, state.Catalog, report), form);
    }

    private static FitRequest? FitOf(TypedForm form, Evidence evidence, ModelService models)
    {
        var method = Wording.ParseName<FitMethod>(form["method"]);
        if (method is null)
            form.Fail("method", new Message("field.required"));
        var book = form.ReadBook(evidence);
        var horizon = form.ReadHorizon();
        var idFault = DefinitionChecker.IsId(form["id"]) ? models.ClashOf(form["id"]) : DefinitionChecker.IdRule;
        if (idFault is not null)
            form.Fail("id", idFault);
        var folds = form.WholeNumber("folds", FitOptionsValidator.MinFolds, FitOptionsValidator.MaxFolds);
        var kved = form.ReadKved();
        var takesDistress = method == FitMethod.Additive && horizon?.Event != FailureEvent.Distress;
        var distressWeight = ReadDistressWeight(form, takesDistress);
        var distressYear = form.WholeNumber("distressYear", Statement.FirstYear, Statement.LastYear);
        if (distressYear is not null && distressWeight is null or 0)
            form.Fail("distressYear", new Message("additive.distressYearAlone"));
        if (!form.IsValid)
            return null;

        return new FitRequest
        {
            Method = method!.Value,
            Year = horizon!.Year,
            HorizonMonths = horizon.Months,
            Event = horizon.Event,
            Kved = kved,
            DistressWeight = distressWeight,
            DistressYear = distressYear,
            Book = book,
            Id = form["id"],
            Folds = folds,
            Missing = Wording.ParseName<MissingValues>(form["missing"]),
            Select = form["select"] == "false" ? false : null,
        };
    }

    private static double? ReadDistressWeight(TypedForm form, bool isTaken)
    {
        const int Most = FitRequestValidator.MaxDistressWeight;
        var weight = (double?)form.Amount("distressWeight");
        if (weight is < 0 or > Most)
            form.Fail("distressWeight", new Message("modelPage.distressWeightRange", ("most", Most)));
        else if (weight > 0 && !isTaken)
            form.Fail("distressWeight", new Message("additive.distressElsewhere"));
        return weight;
    }
}
