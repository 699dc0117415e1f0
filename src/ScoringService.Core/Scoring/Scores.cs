using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Scoring;

/// <summary>A statement's outcome under each of a set of models, and what they add up to. It holds no prose.</summary>
internal sealed record Scores
{
    // The empty set is the commonest, and there are only sixteen.
    private static readonly Flag[][] FlagSets =
    [
        .. Enumerable
            .Range(0, 16)
            .Select(bits => Enum.GetValues<Flag>().Where(flag => (bits & (1 << (int)flag)) != 0).ToArray()),
    ];

    /// <summary>Takes outcomes as they are. A stored record also sets the risk and the grading that it had.</summary>
    public Scores(Figures figures, Model[] models, Outcome[] outcomes, Rater rater)
    {
        Figures = figures;
        Models = models;
        Outcomes = outcomes;
        Counts = Vote.Count(models, outcomes);
        Risk = Vote.Decide(Counts, figures);
        Grading = Grading.Of(figures, rater, rater.Model is { } model ? For(model) : default);
        for (var i = 0; i < models.Length; i++)
        {
            if (models[i].Origin == Origin.Fitted && outcomes[i].IsScored)
                BankruptcyProbability = outcomes[i].Probability;
        }
    }

    public Figures Figures { get; }

    public Model[] Models { get; }

    public Outcome[] Outcomes { get; }

    public RiskCounts Counts { get; }

    /// <summary>The published models' vote.</summary>
    public Risk Risk { get; init; }

    public Grading Grading { get; init; }

    public double? BankruptcyProbability { get; }

    /// <summary>The date of a stored firm's recorded outcome.</summary>
    public DateOnly? BankruptOn { get; init; }

    public IReadOnlyList<Flag> Flags =>
        FlagSets[
            Bit(Flag.NegativeEquity, Figures[Item.Equity] < 0)
                | Bit(Flag.NoRevenue, Figures[Item.Revenue] <= 0)
                | Bit(Flag.NetLoss, Figures[Item.NetProfit] < 0)
                | Bit(Flag.NoLiabilities, Figures[Item.TotalLiabilities] == 0)
        ];

    /// <summary>The rating model's probability, for a firm that has a grade.</summary>
    public double? RatingProbability =>
        Grading is { Grade: not null, Rater.Model: { Definition.Probability: not null } model }
            ? For(model).Probability
            : null;

    /// <summary>The mean probability of firms of the same size, for a firm that has a grade.</summary>
    public double? TypicalProbability
    {
        get
        {
            if (Grading is not { Grade: not null, Rater.Model: { } model })
                return null;
            foreach (var size in model.SegmentFor(Figures)!.ProbabilityFactors)
            {
                var reading = size.Measure.Read(Figures);
                if (size.TypicalProbability is { } line && reading.Status == Status.Scored)
                    return line.At(reading.Value);
            }

            return null;
        }
    }

    public static Scores Of(Statement statement, Model[] models, Rater rater)
    {
        var figures = new Figures(statement);
        var outcomes = new Outcome[models.Length];
        for (var i = 0; i < models.Length; i++)
            outcomes[i] = models[i].Score(figures);
        return new Scores(figures, models, outcomes, rater);
    }

    /// <summary>The outcome held here, or a fresh one for a model outside the set.</summary>
    public Outcome For(Model model)
    {
        for (var i = 0; i < Models.Length; i++)
        {
            if (ReferenceEquals(Models[i], model))
                return Outcomes[i];
        }

        return model.Score(Figures);
    }

    private static int Bit(Flag flag, bool holds) => holds ? 1 << (int)flag : 0;
}
