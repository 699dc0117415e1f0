namespace ScoringService.Modeling.Fitting;

/// <summary>The rows that one fit may learn from: the sample's own, and those of its distress year.</summary>
internal sealed record Training(int[] Rows, int[] DistressRows)
{
    public static Training All(Sample sample) =>
        new(sample.AllRows(), sample.Distress is [var fitted, ..] ? fitted.AllRows() : []);
}
