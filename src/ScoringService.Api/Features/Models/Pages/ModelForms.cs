using ScoringService.Api.Features.Backtests;
using ScoringService.Api.Features.Fits;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Modeling;
using ScoringService.Modeling.Fitting;
using ScoringService.Modeling.Validation;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Features.Models.Pages;

/// <summary>Turns the forms of the Models screen into the API's requests. Each is null after a mistake.</summary>
internal static class ModelForms
{
    /// <summary>The chosen model comes first, and then those that it is compared with.</summary>
    public static BacktestRequest? BacktestOf(TypedForm form, ModelCatalog catalog, List<Book> books)
    {
        var book = form["book"] is "" ? null : form["book"];
        if (book is not null && !books.Exists(known => known.Id == book))
            form.Fail("book", new Message("book.unknown", ("id", book)));
        if (HorizonOf(form) is not { } horizon || !form.IsValid)
            return null;

        // A model for one industry would shrink the set of firms that all can score, so it is tested only by choice.
        var others = catalog
            .Current.Where(model => model.IsDefault || model.Origin == Origin.Registered)
            .Where(model => model.Definition.Industries is null)
            .Select(model => model.Id);
        string[] grade = catalog.Rater.Model is null ? [] : [Backtest.RatingName];
        return new BacktestRequest
        {
            Year = horizon.Year,
            HorizonMonths = horizon.Months,
            Book = book,
            Models = [form["models"], .. grade, Backtest.VoteName, .. others],
        };
    }

    /// <summary>Where the sample is too small for an answer, the form says why.</summary>
    public static void RequireAnswer(TypedForm form, BacktestReport report)
    {
        var chosen = report.Results[0];
        if (report.Events == 0)
        {
            var months = report.HorizonMonths;
            form.Fail("$", new Message("modelPage.noFailures", ("firms", report.Firms), ("months", months)));
        }
        else if (!chosen.IsMeasurable())
        {
            var cause = new Message(
                "modelPage.noAuc",
                ("fewest", Rankings.MinOfEach),
                ("scored", chosen.Scored),
                ("events", chosen.Events)
            );
            form.Fail("$", cause);
        }
    }

    public static FitRequest? FitOf(TypedForm form, ModelRegistrar registrar)
    {
        var method = Wording.ParseName<FitMethod>(form["method"]);
        if (method is null)
            form.Fail("method", new Message("field.required"));
        var horizon = HorizonOf(form);
        var idFault = DefinitionChecker.IsId(form["id"]) ? registrar.ClashOf(form["id"]) : DefinitionChecker.IdRule;
        if (idFault is not null)
            form.Fail("id", idFault);
        var folds = form.WholeNumber("folds", FitOptionsValidator.MinFolds, FitOptionsValidator.MaxFolds);
        if (!form.IsValid)
            return null;

        return new FitRequest
        {
            Method = method!.Value,
            Year = horizon!.Year,
            HorizonMonths = horizon.Months,
            Id = form["id"],
            Folds = folds,
            Missing = Wording.ParseName<MissingValues>(form["missing"]),
            Select = form["select"] == "false" ? false : null,
        };
    }

    private static Horizon? HorizonOf(TypedForm form)
    {
        form.Require("year", "horizonMonths");
        var year = form.WholeNumber("year", Statement.FirstYear, Statement.LastYear);
        var months = form.WholeNumber("horizonMonths", 1, HorizonValidator.MaxMonths);
        return year is null || months is null ? null : new Horizon(year.Value, months.Value);
    }
}
