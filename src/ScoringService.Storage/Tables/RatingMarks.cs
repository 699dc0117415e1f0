namespace ScoringService.Storage.Tables;

/// <summary>A recorded rating's caps, and whether it is rough.</summary>
[Flags]
internal enum RatingMarks : short
{
    None = 0,
    NoRevenue = 1,
    NegativeEquity = 2,
    Rough = 4,
}
