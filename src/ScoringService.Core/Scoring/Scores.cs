using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Scoring;

/// <summary>A statement's outcome under each of a set of models, and what they add up to. It holds no prose.</summary>
internal sealed class Scores
{
    // The empty set is the commonest, and there are only sixteen.
    private static readonly Flag[][] FlagSets =
    [
        .. Enumerable
            .Range(0, 16)
            .Select(bits => Enum.GetValues<Flag>().Where(flag => (bits & (1 << (int)flag)) != 0).ToArray()),
    ];

    /// <summary>Takes outcomes as they are, so that a stored record keeps the summary it had.</summary>
    public Scores(Figures figures, Model[] models, Outcome[] outcomes)
    {
        Figures = figures;
        Models = models;
        Outcomes = outcomes;
        Span<int> votes = stackalloc int[4];
        var notComputable = 0;
        var notApplicable = 0;
        for (var i = 0; i < models.Length; i++)
        {
            if (models[i].Origin == Origin.Fitted && outcomes[i].IsScored)
                BankruptcyProbability = outcomes[i].Probability;
            if (!Votes(models[i]))
                continue;
            if (!outcomes[i].Applicable)
                notApplicable++;
            else if (!outcomes[i].IsScored)
                notComputable++;
            else
                votes[(int)models[i].Zones[outcomes[i].Zone].Risk]++;
        }

        Counts = new RiskCounts(
            votes[(int)Risk.Low],
            votes[(int)Risk.Medium],
            votes[(int)Risk.High],
            notComputable,
            notApplicable
        );
    }

    public Figures Figures { get; }

    public Model[] Models { get; }

    public Outcome[] Outcomes { get; }

    public RiskCounts Counts { get; }

    public double? BankruptcyProbability { get; }

    /// <summary>The median vote. A tie goes to the worse level.</summary>
    public Risk MedianRisk =>
        (Counts.Scored / 2) switch
        {
            _ when Counts.Scored == 0 => Risk.Unknown,
            var middle when middle < Counts.Low => Risk.Low,
            var middle when middle < Counts.Low + Counts.Medium => Risk.Medium,
            _ => Risk.High,
        };

    public Risk Risk => Figures[Item.Equity] < 0 ? Risk.High : MedianRisk;

    public IReadOnlyList<Flag> Flags =>
        FlagSets[
            Bit(Flag.NegativeEquity, Figures[Item.Equity] < 0)
                | Bit(Flag.NoRevenue, Figures[Item.Revenue] <= 0)
                | Bit(Flag.NetLoss, Figures[Item.NetProfit] < 0)
                | Bit(Flag.NoLiabilities, Figures[Item.TotalLiabilities] == 0)
        ];

    public static bool Votes(Model model) => model.IsDefault && model.Origin == Origin.Published;

    public static Scores Of(Statement statement, Model[] models)
    {
        var figures = new Figures(statement);
        var outcomes = new Outcome[models.Length];
        for (var i = 0; i < models.Length; i++)
            outcomes[i] = models[i].Score(figures);
        return new Scores(figures, models, outcomes);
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
