namespace ScoringService.Modeling.Validation;

/// <summary>One cut-off on the ROC curve.</summary>
/// <param name="FalsePositiveRate">The share of survivors flagged.</param>
/// <param name="TruePositiveRate">The share of failures flagged.</param>
public sealed record RocPoint(double FalsePositiveRate, double TruePositiveRate);

/// <summary>
/// How well a ranking puts failures ahead of survivors. The measures are null unless there are some of each.
/// </summary>
public sealed record Discrimination(
    int Firms,
    int Events,
    double? Auc = null,
    Interval? AucInterval = null,
    double? Ks = null,
    IReadOnlyList<RocPoint>? Roc = null
)
{
    private const double Z95 = 1.959963984540054;
    private const double RocStep = 0.02;

    /// <summary>
    /// A higher risk means likelier to fail, and NaN leaves the firm out. Ties count half, and the interval is
    /// DeLong's.
    /// </summary>
    public static Discrimination Of(IReadOnlyList<double> risk, IReadOnlyList<bool> failed, IEnumerable<int> rows)
    {
        int[] order = [.. rows.Where(row => !double.IsNaN(risk[row]))];
        var keys = Array.ConvertAll(order, row => -risk[row]);
        Array.Sort(keys, order);
        var events = order.Count(row => failed[row]);
        var survivors = order.Length - events;
        if (events == 0 || survivors == 0)
            return new Discrimination(order.Length, events);

        List<RocPoint> roc = [new(0, 0)];
        var caught = 0.0;
        var alarmed = 0.0;
        var wins = 0.0;
        var eventSquares = 0.0;
        var survivorSquares = 0.0;
        var ks = 0.0;

        for (var (start, end) = (0, 0); start < order.Length; start = end)
        {
            var tiedEvents = 0;
            for (; end < order.Length && keys[end] == keys[start]; end++)
                tiedEvents += failed[order[end]] ? 1 : 0;
            var tiedSurvivors = end - start - tiedEvents;

            // The share of survivors that each of these failures outranks, and of failures that outrank each of these
            // survivors.
            var beats = 1 - (alarmed + tiedSurvivors / 2.0) / survivors;
            var beatenBy = (caught + tiedEvents / 2.0) / events;
            wins += tiedEvents * beats;
            eventSquares += tiedEvents * beats * beats;
            survivorSquares += tiedSurvivors * beatenBy * beatenBy;
            caught += tiedEvents;
            alarmed += tiedSurvivors;

            var falseRate = alarmed / survivors;
            var trueRate = caught / events;
            ks = Math.Max(ks, Math.Abs(trueRate - falseRate));
            if (
                end == order.Length
                || falseRate + trueRate - roc[^1].FalsePositiveRate - roc[^1].TruePositiveRate >= RocStep
            )
            {
                roc.Add(new RocPoint(falseRate, trueRate));
            }
        }

        var auc = Math.Clamp(wins / events, 0, 1);
        double VarianceOfMean(double squares, int count) =>
            Math.Max(0, squares - count * auc * auc) / (count - 1) / count;
        var margin =
            events < 2 || survivors < 2
                ? 1
                : Z95 * Math.Sqrt(VarianceOfMean(eventSquares, events) + VarianceOfMean(survivorSquares, survivors));
        return new Discrimination(
            order.Length,
            events,
            auc,
            new Interval(Math.Max(0, auc - margin), Math.Min(1, auc + margin)),
            ks,
            roc
        );
    }
}
