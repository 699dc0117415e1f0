using ScoringService.Core.Models;

namespace ScoringService.Modeling.Fitting;

/// <summary>
/// Cuts a factor into ranges whose risk is monotone or has one turning point. A range's points are its weight of
/// evidence: the log of its odds of failure over the odds expected of its firms before this factor is known.
/// </summary>
internal static class Binning
{
    private const int EventsPerRange = 30;
    private const int MinRanges = 3;
    private const int MaxRanges = 12;

    // Imaginary firms that fail just as expected are added to every range, which pulls thin ones towards zero.
    private const double PriorEvents = 2;

    // The gain in log-likelihood that a turning point must bring over a monotone table.
    private const double TurningPointCost = 3;

    // The same for any bound, as in Akaike's criterion.
    private const double BoundCost = 1;

    /// <param name="feature">The factor.</param>
    /// <param name="rows">The training rows.</param>
    /// <param name="failed">By position in <paramref name="rows"/>.</param>
    /// <param name="expected">Each firm's prior probability of failure, likewise.</param>
    public static FactorDefinition Fit(Feature feature, int[] rows, bool[] failed, double[] expected)
    {
        var events = failed.Count(value => value);
        var priorSurvivors = PriorEvents * (failed.Length - events) / events;
        var prior = new Tally(PriorEvents, priorSurvivors, PriorEvents, priorSurvivors);
        Tally Of(int i) => new(failed[i] ? 1 : 0, failed[i] ? 0 : 1, expected[i], 1 - expected[i]);
        double Special(Status status) =>
            Enumerable
                .Range(0, rows.Length)
                .Where(i => feature.Statuses[rows[i]] == status)
                .Aggregate(prior, (sum, i) => sum + Of(i))
                .Points;

        int[] order = [.. Enumerable.Range(0, rows.Length).Where(i => feature.Statuses[rows[i]] == Status.Scored)];
        var values = Array.ConvertAll(order, i => feature.Values[rows[i]]);
        Array.Sort(values, order);

        // Size is cut by the failures seen as well, or the few large firms, which hold most of them, would share one
        // range.
        var mass = Array.ConvertAll(order, i => feature.IsSize && failed[i] ? expected[i] + 3 : expected[i]);
        var count = Math.Clamp(Math.Min(events, failed.Length - events) / EventsPerRange, MinRanges, MaxRanges);
        var bounds = new RangeCutter(values, mass, Array.ConvertAll(order, i => failed[i]), count).Cut();
        var ranges = new Ranges(bounds);
        var tallies = bounds.ConvertAll(_ => prior);
        for (var k = 0; k < order.Length; k++)
            tallies[ranges.IndexOf(values[k])] += Of(order[k]);

        double? WhenUnknown() =>
            feature.Definition.Numerator switch
            {
                "totalAssets" when feature.IsSize => null,
                null => Special(Status.MissingInput),
                // An extract leaves factors unknown for reasons that say nothing of the firm, unlike a blank in a
                // table.
                _ => 0,
            };

        // A firm with no assets has nothing to score, so a ratio over assets gets no bin for that.
        var canBeZero = feature.Definition.Denominator is not (null or "totalAssets");
        return feature.Definition with
        {
            Bins =
            [
                .. JoinAlike(BestShape([.. bounds.Zip(tallies, (bound, tally) => new Block(bound, tally))]))
                    .Select(block => block.Bin with { Points = block.Tally.Points }),
            ],

            WhenUnknown = WhenUnknown(),
            WhenZeroDenominator = canBeZero ? Special(Status.ZeroDenominator) : null,
            WhenNegativeDenominator = canBeZero ? Special(Status.NegativeDenominator) : null,
        };
    }

    private static List<Block> BestShape(Block[] blocks)
    {
        var shapes =
            from direction in new[] { 1, -1 }
            from turn in Enumerable.Range(0, blocks.Length)
            let shape = (List<Block>)[.. Pool(blocks[..turn], -direction), .. Pool(blocks[turn..], direction)]
            select (Shape: shape, Merit: shape.Sum(block => block.Tally.Gain) - (turn == 0 ? 0 : TurningPointCost));
        return shapes.MaxBy(candidate => candidate.Merit).Shape;
    }

    /// <summary>Joins neighbours, the most alike first, while a bound between them explains next to nothing.</summary>
    private static List<Block> JoinAlike(List<Block> blocks)
    {
        double Worth(int i) =>
            blocks[i].Tally.Gain + blocks[i + 1].Tally.Gain - (blocks[i].Tally + blocks[i + 1].Tally).Gain;
        while (blocks.Count > 2)
        {
            var weakest = Enumerable.Range(0, blocks.Count - 1).MinBy(Worth);
            if (Worth(weakest) >= BoundCost)
                break;
            blocks[weakest + 1] = blocks[weakest + 1] with
            {
                Tally = blocks[weakest].Tally + blocks[weakest + 1].Tally,
            };
            blocks.RemoveAt(weakest);
        }

        return blocks;
    }

    /// <summary>Pools adjacent violators, until risk only rises (1) or only falls (−1).</summary>
    private static List<Block> Pool(Block[] blocks, int direction)
    {
        List<Block> pooled = [];
        foreach (var block in blocks)
        {
            pooled.Add(block);
            while (pooled is [.., var before, var last] && (last.Tally.Points - before.Tally.Points) * direction <= 0)
            {
                pooled.RemoveAt(pooled.Count - 1);
                pooled[^1] = last with { Tally = before.Tally + last.Tally };
            }
        }

        return pooled;
    }

    private sealed record Block(BinDefinition Bin, Tally Tally);

    private readonly record struct Tally(
        double Events,
        double Survivors,
        double ExpectedEvents,
        double ExpectedSurvivors
    )
    {
        public double Points =>
            Math.Round(Math.Log(Events / ExpectedEvents / (Survivors / ExpectedSurvivors)), 4) + 0.0;

        /// <summary>The log-likelihood gained by giving these firms their own rate.</summary>
        public double Gain =>
            Events * Math.Log(Events / ExpectedEvents) + Survivors * Math.Log(Survivors / ExpectedSurvivors);

        public static Tally operator +(Tally a, Tally b) =>
            new(
                a.Events + b.Events,
                a.Survivors + b.Survivors,
                a.ExpectedEvents + b.ExpectedEvents,
                a.ExpectedSurvivors + b.ExpectedSurvivors
            );
    }
}
