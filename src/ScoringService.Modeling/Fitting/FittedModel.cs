using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>
/// A definition fresh from a fit. It scores the sample's rows with the engine's own factors, so what is validated is
/// what gets registered.
/// </summary>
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

    private readonly bool _hasSize = features.Any(feature => feature.IsSize);

    private readonly Ranges? _grades = definition.Grades is null ? null : new Ranges(definition.Grades);

    public ModelDefinition Definition => definition;

    public IReadOnlyList<Feature> Features => features;

    public IReadOnlyList<Coefficient> Coefficients => coefficients;

    public FitStatistics Statistics => statistics;

    public List<Message> Warnings { get; init; } = [];

    public static ModelDefinition NewDefinition(FitSettings settings) =>
        new()
        {
            Id = settings.Id,
            Name = new Message("fit.modelName", ("id", settings.Id)).ToText(),
            ShortName = new LocalizedText(settings.Id),
        };

    public static ZoneDefinition Zone(Risk risk, double? below = null, double? upTo = null) =>
        new()
        {
            Id = risk.CamelCase(),
            Risk = risk,
            Below = below,
            UpTo = upTo,
            Name = new Message("fit.zoneName", ("risk", Message.For(risk))).ToText(),
        };

    /// <summary>
    /// The score, and the probability where the model has one. Both are NaN for a row that it cannot score.
    /// </summary>
    public (double Score, double Probability) Predict(int row)
    {
        var score = definition.Intercept;
        var size = 0.0;
        for (var i = 0; i < _factors.Length; i++)
        {
            var contribution = _factors[i].Weight * _factors[i].Points(features[i][row]);
            if (features[i].IsSize)
                size += contribution;
            else
                score += contribution;
        }

        var probability = definition.Probability?.At(score + size) ?? double.NaN;
        return (double.IsNaN(size) ? size : score, probability);
    }

    /// <summary>The same model, over the rows of another sample that has its features.</summary>
    public FittedModel On(Sample other) =>
        new(
            definition,
            [.. features.Select(own => other.Features.First(feature => feature.Name == own.Name))],
            coefficients,
            statistics
        );

    /// <summary>The grade that a score earns before any cap, for a model with grades.</summary>
    public Grade? GradeOf(double score) =>
        _grades is null || double.IsNaN(score) ? null : definition.Grades![_grades.IndexOf(score)].Id;

    /// <summary>Higher is likelier to fail.</summary>
    public double RiskOf((double Score, double Probability) prediction)
    {
        if (_hasSize)
            return prediction.Probability;
        return definition.HigherIsWorse ? prediction.Score : -prediction.Score;
    }
}
