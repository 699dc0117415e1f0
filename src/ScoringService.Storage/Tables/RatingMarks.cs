namespace ScoringService.Storage.Tables;

/// <summary>A recorded rating's caps and cautions, whether it is rough, and the rules that gave it.</summary>
[Flags]
internal enum RatingMarks : short
{
    None = 0,
    NoRevenue = 1,
    NegativeEquity = 2,
    Rough = 4,

    /// <summary>Cautions were looked for. A model's version cannot say so, since they hold for every model.</summary>
    CautionsChecked = 8,

    // Core's cautions, four bits up.
    ThinEquity = 16,
    HeavyLoss = 32,
    DebtBeyondRevenue = 64,
    SlowCollection = 128,
    Tiny = 256,
}
