namespace ScoringService.Modeling.Validation;

/// <summary>Firms with similar probabilities.</summary>
/// <param name="Firms">How many.</param>
/// <param name="ExpectedEvents">The sum of their probabilities.</param>
/// <param name="Events">How many failed.</param>
public sealed record CalibrationGroup(int Firms, double ExpectedEvents, int Events);

/// <summary>How near a model's probabilities come to what happened.</summary>
/// <param name="ExpectedEvents">The sum of the probabilities.</param>
/// <param name="Events">The failures seen.</param>
/// <param name="Brier">The mean squared error of the probabilities.</param>
/// <param name="Deciles">Ten equal groups, from the lowest probability up.</param>
public sealed record Calibration(
    double ExpectedEvents,
    int Events,
    double Brier,
    IReadOnlyList<CalibrationGroup> Deciles
)
{
    /// <summary>Null when no firm has a probability.</summary>
    public static Calibration? Of(IReadOnlyList<double> probability, IReadOnlyList<bool> failed)
    {
        int[] order =
        [
            .. Enumerable
                .Range(0, failed.Count)
                .Where(row => !double.IsNaN(probability[row]))
                .OrderBy(row => probability[row]),
        ];
        if (order.Length == 0)
            return null;
        List<CalibrationGroup> deciles =
        [
            .. order
                .Index()
                .GroupBy(entry => entry.Index * 10L / order.Length, entry => entry.Item)
                .Select(rows => new CalibrationGroup(
                    rows.Count(),
                    rows.Sum(row => probability[row]),
                    rows.Count(row => failed[row])
                )),
        ];
        var brier = order.Average(row => Math.Pow(probability[row] - (failed[row] ? 1 : 0), 2));
        return new Calibration(
            deciles.Sum(group => group.ExpectedEvents),
            deciles.Sum(group => group.Events),
            brier,
            deciles
        );
    }
}
