using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Validation;

/// <summary>What is said of one firm. A higher rank is likelier to fail, and NaN means that nothing was said.</summary>
internal readonly record struct Forecast(double Rank, double Score, byte Zone, double Probability = double.NaN)
{
    public static Forecast None => new(double.NaN, double.NaN, 0);

    /// <summary>A verdict that is only a place on a short scale, counted from 1.</summary>
    public static Forecast OfLevel(int level, double probability = double.NaN) =>
        level == 0 ? None : new Forecast(level, level, (byte)(level - 1), probability);
}

/// <summary>Whatever a backtest can measure: a model, the rating's grade, or the published models' vote.</summary>
internal sealed record Forecaster(
    string Id,
    IReadOnlyList<(string Id, Risk Risk)> Zones,
    Func<Figures, Forecast> Foresee
)
{
    /// <summary>The model behind the forecasts. The vote has none.</summary>
    public Model? Model { get; init; }

    public bool IsRating { get; init; }

    /// <summary>A probability, and the size terms in it, hold only for the event that they were fitted on.</summary>
    public static bool HasProbabilityOf(FailureEvent failure, Model? model) =>
        model?.Definition.Probability is not null && Measurement.EventOf(model) == failure;

    /// <summary>No names mean the default set.</summary>
    /// <exception cref="ModelingException">A name is unknown.</exception>
    public static List<Forecaster> Named(IEnumerable<string> names, ModelCatalog catalog, FailureEvent failure)
    {
        var listed = names.SelectMany(name =>
            name.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        );
        var forecasters = listed.DefaultIfEmpty("default").SelectMany(name => Named(name, catalog, failure));
        return [.. forecasters.DistinctBy(forecaster => (forecaster.Id, forecaster.Model?.Version))];
    }

    /// <summary>A model that was registered as "rating" or "summary" keeps its name.</summary>
    private static IEnumerable<Forecaster> Named(string name, ModelCatalog catalog, FailureEvent failure)
    {
        if (catalog.TrySelect(name, out var models, out var error))
            return models.Select(model => Of(model, failure));
        return name switch
        {
            Backtest.RatingName => [OfRating(catalog.Rater)],
            Backtest.VoteName => [OfVote(Array.FindAll(catalog.Default, Vote.TakesPart))],
            _ => throw new ModelingException(error) { Field = "models" },
        };
    }

    private static Forecaster Of(Model model, FailureEvent failure)
    {
        // Where size enters the probability alone, the probability is the model's forecast.
        var ranksByProbability =
            HasProbabilityOf(failure, model) && model.Segments.Any(segment => segment.ProbabilityFactors.Length > 0);
        Forecast Foresee(Figures figures)
        {
            var outcome = model.Score(figures);
            var rank = ranksByProbability ? outcome.Probability : -model.SaferDirection * outcome.Score;
            return new Forecast(rank, outcome.Score, outcome.Zone, outcome.Probability);
        }

        return new Forecaster(model.Id, [.. model.Zones.Select(zone => (zone.Id, zone.Risk))], Foresee)
        {
            Model = model,
        };
    }

    private static Forecaster OfRating(Rater rater)
    {
        var model = rater.Model
            ?? throw new ModelingException(new Message("rating.noModel", ("id", rater.Id))) { Field = "models" };
        Forecast Foresee(Figures figures)
        {
            var outcome = model.Score(figures);
            return Forecast.OfLevel((int?)Grading.Of(figures, rater, outcome).Grade ?? 0, outcome.Probability);
        }

        var grades = Enum.GetValues<Grade>().Select(grade => (grade.ToString(), Grades.ToRisk(grade)));
        return new Forecaster(Backtest.RatingName, [.. grades], Foresee) { Model = model, IsRating = true };
    }

    private static Forecaster OfVote(Model[] voters)
    {
        Forecast Foresee(Figures figures)
        {
            var counts = Vote.Count(voters, Array.ConvertAll(voters, model => model.Score(figures)));
            return Forecast.OfLevel((int)Vote.Decide(counts, figures));
        }

        Risk[] levels = [Risk.Low, Risk.Medium, Risk.High];
        return new Forecaster(Backtest.VoteName, [.. levels.Select(risk => (risk.CamelCase(), risk))], Foresee);
    }
}
