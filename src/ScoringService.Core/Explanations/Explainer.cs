using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>
/// Turns scores into an evaluation. Factors are read by the same code that made the score, so the two cannot disagree.
/// </summary>
internal sealed class Explainer(Scores scores, Language language, bool explain)
{
    private Figures Figures => scores.Figures;

    /// <summary>The language of the prose, or null for none.</summary>
    private Language? Prose => explain ? language : null;

    public Evaluation Evaluation(Model[] models) =>
        Evaluation(Array.ConvertAll(models, model => Result(model, scores.For(model))));

    public Evaluation Evaluation(IReadOnlyList<ModelResult> results)
    {
        var rating = new RatingWriter(scores, Prose).Write();
        return new Evaluation
        {
            Edrpou = Figures.Statement.Edrpou?.ToString(),
            Name = Figures.Statement.Name,
            Year = Figures.Statement.Year,
            Months = Figures.Rated.Trailing?.Months ?? Figures.Statement.Months,
            Basis = Figures.FlowBasis,
            TrailingIncome = Figures.IsTrailing
                ? Figures.Rated.Income!.Entries.ToArray().ToDictionary(entry => $"{entry.Key}", entry => entry.Amount)
                : null,
            Form = Figures.Form,
            Consolidated = Figures.Statement.Consolidated ? true : null,
            Rating = rating,
            Summary = Summary(rating),
            Results = results,
            Warnings = Warnings.For(Figures, Prose),
        };
    }

    public Summary Summary(Rating rating) =>
        new()
        {
            Risk = scores.Risk,
            Counts = scores.Counts,
            Flags = scores.Flags,
            BankruptcyProbability = scores.BankruptcyProbability,
            Text = explain ? new SummaryText(scores, rating, language).Write() : null,
        };

    public ModelResult Result(Model model, Outcome outcome)
    {
        var segment = model.SegmentFor(Figures);
        var zone = outcome.IsScored ? model.Zones[outcome.Zone] : null;
        return new ModelResult
        {
            Model = model.Id,
            Version = model.Version,
            Status = outcome.IsScored ? ResultStatus.Scored : ResultStatus.NotComputable,
            Applicable = outcome.Applicable,
            Score = Known(outcome.Score),
            Zone = zone?.Id,
            Risk = zone?.Risk,
            Probability = Known(outcome.Probability),
            ProbabilityRange = zone?.ProbabilityRange,
            Explanation = explain && outcome.IsScored && segment is not null ? Explain(model, segment, outcome) : null,
            Assumptions =
                outcome.IsScored && segment is not null ? Assumptions.For(segment, outcome, Figures, Prose) : null,
            Reason = outcome.IsScored ? null : Reasons.For(segment, outcome.Status, Figures, Prose),
        };
    }

    public static double? Known(double value) => double.IsNaN(value) ? null : value + 0.0;

    public static FactorResult Factor(Factor factor, Figures figures, Language language)
    {
        var reading = factor.Measure.Read(figures);
        var points = factor.Points(reading);
        return new FactorResult
        {
            Name = factor.Measure.Name.In(language),
            Formula = Formulas.Of(factor.Measure, figures),
            Numerator = Amount(reading.Numerator),
            Denominator =
                factor.Measure.Denominator is null && !factor.Measure.IsDeflated ? null : Amount(reading.Denominator),
            Value = Known(reading.Value),
            Bin = factor.Bins is null ? null : Bin(factor, reading),
            Memberships =
                factor.Fuzzy is { } scale && reading.Status == Status.Scored ? Spread(scale, reading.Value) : null,
            Points = !factor.HasTable && points == reading.Value ? null : Known(points),
            Weight = factor.Weight,
            Contribution = Known(factor.Weight * points) ?? 0,
        };
    }

    private Explanation Explain(Model model, Segment segment, Outcome outcome)
    {
        var factors = Array.ConvertAll(segment.Factors, factor => Factor(factor, Figures, language));
        return new Explanation
        {
            Text = new VerdictText(model, segment, outcome, Figures, factors, language).Write(),
            Intercept = segment.Definition.Intercept,
            Factors = factors,
            ProbabilityFactors =
                segment.ProbabilityFactors.Length == 0
                    ? null
                    : Array.ConvertAll(segment.ProbabilityFactors, factor => Factor(factor, Figures, language)),
            Segment = segment.Definition.Name?.In(language),
        };
    }

    private static string Bin(Factor factor, Reading reading) =>
        reading.Status switch
        {
            Status.Scored => factor.BinLabels[factor.Bins!.IndexOf(reading.Value)],
            Status.MissingInput => "unknown",
            var failure => failure.CamelCase(),
        };

    private static Memberships Spread(FuzzyScale scale, double value) =>
        new(
            scale.Membership(value, Level.VeryLow),
            scale.Membership(value, Level.Low),
            scale.Membership(value, Level.Medium),
            scale.Membership(value, Level.High),
            scale.Membership(value, Level.VeryHigh)
        );

    /// <summary>Drops the binary noise that sums of decimal amounts pick up.</summary>
    private static double? Amount(double value) =>
        Known(Math.Abs(value) < 1e-3 ? value : Math.Round(value, Math.Abs(value) < 1e6 ? 8 : 4));
}
