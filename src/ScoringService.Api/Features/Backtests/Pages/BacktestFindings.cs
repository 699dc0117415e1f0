using ScoringService.Api.Features.Models.Pages;
using ScoringService.Core.Models;
using ScoringService.Modeling;
using ScoringService.Modeling.Validation;

namespace ScoringService.Api.Features.Backtests.Pages;

/// <summary>One model's backtest, arranged for the screen, the saved report and the workbook alike.</summary>
public sealed record BacktestFindings(BacktestReport Report, ModelCatalog Catalog, Book? Book)
{
    /// <summary>The first, unless another is chosen.</summary>
    public ModelBacktest Result { get; init; } = Report.Results[0];

    internal bool IsOfDistress => Report.Event == FailureEvent.Distress;

    internal bool IsGrade => Catalog.IsGrade(Result);

    internal Model? Model => Catalog.ModelOf(Result);

    /// <summary>What a saved backtest shows in full: the first model, and the grade if that is another.</summary>
    internal IEnumerable<BacktestFindings> WithGrade =>
        Report.Results.Skip(1).Where(Catalog.IsGrade).Select(grade => this with { Result = grade }).Prepend(this);

    /// <summary>From the safest down. The grades end with the firms that are not rated.</summary>
    internal IReadOnlyList<ZoneOutcome> Zones
    {
        get
        {
            if (!IsGrade)
                return Model is { SaferDirection: > 0 } ? [.. Result.Zones.Reverse()] : Result.Zones;
            var (firms, events) = (Report.Firms - Result.Scored, Report.Events - Result.Events);
            double? rate = firms == 0 ? null : (double)events / firms;
            return [.. Result.Zones, new ZoneOutcome(GradeTransition.NotRated, Risk.Unknown, firms, events, rate)];
        }
    }

    internal IEnumerable<(string Band, ModelRanking Ranking)> BySize =>
        from slice in Report.Slices
        where slice.By == "size"
        let ranking = slice.Results.FirstOrDefault(one => one.Model == Result.Model)
        where Result.Scored > 0 && ranking is { Scored: > 0 }
        orderby ModelWords.SizeOrder(slice.Value)
        select (slice.Value, ranking);

    internal Message Title(Language language) =>
        new(
            Book is null ? "modelPage.title" : "modelPage.bookTitle",
            ("model", Catalog.Label(Result, language)),
            ("book", Book?.Id),
            ("year", Report.Year),
            ("months", Report.HorizonMonths)
        );

    /// <summary>Exactly which models were tested, for a record that outlives them.</summary>
    internal Message Versions() =>
        new(
            "backtestReport.versions",
            (
                "models",
                Report
                    .Results.Select(Catalog.ModelOf)
                    .OfType<Model>()
                    .Distinct()
                    .Select(model => $"{model.Id}@{model.Version}")
                    .DefaultIfEmpty(Backtest.VoteName)
                    .ToList()
            )
        );

    internal Message MovesTitle() =>
        new(
            "backtestReport.moves",
            ("earlier", Math.Min(Report.Year, Report.CompareYear ?? Report.Year)),
            ("later", Math.Max(Report.Year, Report.CompareYear ?? Report.Year))
        );

    internal int Moved(string from, string to) =>
        Result.GradeMoves?.FirstOrDefault(move => move.From == from && move.To == to)?.Firms ?? 0;

    internal Message Stability() =>
        Result.StabilityIndex is { } index
            ? new Message("modelPage.stability", ("year", Report.CompareYear), ("index", index))
            : new Message("backtestReport.noStability", ("fewest", Modeling.Validation.Stability.MinFirms));

    internal IEnumerable<string> Warnings(Language language)
    {
        if (Result.AucInterval is not { Low: > 0.5 })
            yield return language.Say("modelPage.likeACoin");
        foreach (var warning in Report.Warnings)
            yield return warning;
        if (Result.Events < Backtest.FewEvents && Report.Events >= Backtest.FewEvents)
            yield return language.Say("modelPage.scoresFew", ("events", Result.Events));

        var unfiled = Book?.Firms - Report.Firms - Report.AlreadyFailed;
        if (unfiled > 0 && Report.Event == FailureEvent.Bankruptcy && Report.Kved is null)
            yield return language.Say("modelPage.unfiled", ("count", unfiled), ("year", Report.Year));
        if (Book is not null && Report.Event != FailureEvent.Default)
            yield return language.Say("modelPage.bookSurvivors");

        var months = Model?.Definition.Sample?.HorizonMonths ?? Report.HorizonMonths;
        if (Result.Calibration is not null && months != Report.HorizonMonths)
            yield return language.Say("modelPage.otherHorizon", ("own", months), ("asked", Report.HorizonMonths));
    }
}
