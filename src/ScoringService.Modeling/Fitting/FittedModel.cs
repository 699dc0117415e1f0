using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>A definition fresh from a fit. It scores the sample's rows with the engine's own factors, so what is validated is what gets registered.</summary>
internal sealed class FittedModel(
    ModelDefinition definition,
    IReadOnlyList<Feature> features,
    IReadOnlyList<Coefficient> coefficients,
    FitStatistics statistics
)
{
    private readonly Factor[] _factors =
    [
        .. definition.Factors.Select(factor => new Factor(factor, factor.Weight!.Value, averaged: false)),
    ];

    public ModelDefinition Definition => definition;

    public IReadOnlyList<Coefficient> Coefficients => coefficients;

    public FitStatistics Statistics => statistics;

    public List<string> Warnings { get; init; } = [];

    public static ModelDefinition NewDefinition(FitSettings settings) =>
        new()
        {
            Id = settings.Id,
            Name = new LocalizedText($"The {settings.Id} model", $"Модель {settings.Id}"),
            ShortName = new LocalizedText(settings.Id),
        };

    public static ZoneDefinition Zone(Risk risk, double? below = null, double? upTo = null) =>
        new()
        {
            Id = risk.CamelCase(),
            Risk = risk,
            Below = below,
            UpTo = upTo,
            Name = new LocalizedText($"{Labels.Of(risk, Language.En)} risk", $"{Labels.Of(risk, Language.Uk)} ризик"),
        };

    /// <summary>The score, and the probability where the model has one. Both are NaN for a row that it cannot score.</summary>
    public (double Score, double Probability) Predict(int row)
    {
        var (score, size) = (definition.Intercept, 0.0);
        for (var i = 0; i < _factors.Length; i++)
        {
            var contribution =
                _factors[i].Weight
                * _factors[i].Points(new Reading(features[i].Statuses[row], features[i].Values[row]));
            (score, size) = features[i].IsSize ? (score, size + contribution) : (score + contribution, size);
        }

        return (
            double.IsNaN(size) ? size : score,
            definition.Probability is { } curve
                ? Curves.Apply(curve.Link, curve.Intercept + curve.Slope * (score + size))
                : double.NaN
        );
    }

    /// <summary>Higher is likelier to fail.</summary>
    public double RiskOf((double Score, double Probability) prediction) =>
        features.Any(feature => feature.IsSize) ? prediction.Probability
        : definition.HigherIsWorse ? prediction.Score
        : -prediction.Score;
}
