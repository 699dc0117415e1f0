namespace ScoringService.Modeling.Validation;

public static class Stability
{
    private const int Groups = 10;

    /// <summary>
    /// The population stability index over the base year's deciles. Null when either year has no scores.
    /// </summary>
    public static double? Index(IEnumerable<double> baseScores, IEnumerable<double> laterScores)
    {
        double[] before = [.. baseScores.Where(double.IsFinite).Order()];
        double[] after = [.. laterScores.Where(double.IsFinite)];
        if (before.Length == 0 || after.Length == 0)
            return null;
        double[] cuts =
        [
            .. Enumerable
                .Range(1, Groups - 1)
                .Select(decile => before[(int)((long)decile * before.Length / Groups)])
                .Distinct(),
        ];
        return Shares(before, cuts)
            .Zip(Shares(after, cuts), (expected, actual) => (actual - expected) * Math.Log(actual / expected))
            .Sum();
    }

    private static IEnumerable<double> Shares(double[] scores, double[] cuts)
    {
        var counts = new int[cuts.Length + 1];
        foreach (var score in scores)
        {
            var place = Array.BinarySearch(cuts, score);
            counts[place >= 0 ? place : ~place]++;
        }

        // An empty group would make the logarithm infinite.
        return counts.Select(count => Math.Max((double)count / scores.Length, 1e-4));
    }
}
