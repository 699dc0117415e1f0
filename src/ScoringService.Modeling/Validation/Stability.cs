namespace ScoringService.Modeling.Validation;

public static class Stability
{
    /// <summary>With fewer firms in either year, two draws of one population often look far apart.</summary>
    public const int MinFirms = 100;

    private const int MaxGroups = 10;
    private const int FirmsPerGroup = 40;

    /// <summary>
    /// The population stability index over the base year's deciles, or over fewer groups for a small book. Firms that
    /// could not be scored, given as NaN, are a group too. Null when there are too few firms, or none has a score.
    /// </summary>
    public static double? Index(IReadOnlyList<double> baseScores, IReadOnlyList<double> laterScores)
    {
        var firms = Math.Min(baseScores.Count, laterScores.Count);
        if (firms < MinFirms || !baseScores.Concat(laterScores).Any(double.IsFinite))
            return null;

        double[] sorted = [.. baseScores.Where(double.IsFinite).Order()];
        var scored = Math.Min(firms, sorted.Length);
        var groups = Math.Min((scored + FirmsPerGroup - 1) / FirmsPerGroup, MaxGroups);
        var places = Enumerable.Range(0, groups).Skip(1).Select(group => (long)group * sorted.Length / groups);
        double[] cuts = [.. places.Select(place => sorted[place]).Distinct()];
        return Shares(baseScores, cuts)
            .Zip(Shares(laterScores, cuts), (expected, actual) => (actual - expected) * Math.Log(actual / expected))
            .Sum();
    }

    private static IEnumerable<double> Shares(IReadOnlyList<double> scores, double[] cuts)
    {
        var counts = new int[cuts.Length + 2];
        foreach (var score in scores)
        {
            var place = double.IsFinite(score) ? Array.BinarySearch(cuts, score) : counts.Length - 1;
            counts[place >= 0 ? place : ~place]++;
        }

        // An empty group would make the logarithm infinite.
        return counts.Select(count => Math.Max((double)count / scores.Count, 1e-4));
    }
}
