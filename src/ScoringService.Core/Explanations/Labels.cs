using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>The words for enumerations, shared by explanations and reports.</summary>
internal static class Labels
{
    public static string Of(Risk risk, Language language) =>
        risk switch
        {
            Risk.Low => language.Pick("low", "низький"),
            Risk.Medium => language.Pick("medium", "середній"),
            Risk.High => language.Pick("high", "високий"),
            _ => language.Pick("unknown", "невідомий"),
        };

    public static string Of(Level level, Language language) =>
        level switch
        {
            Level.VeryLow => language.Pick("very low", "дуже низький рівень"),
            Level.Low => language.Pick("low", "низький рівень"),
            Level.Medium => language.Pick("medium", "середній рівень"),
            Level.High => language.Pick("high", "високий рівень"),
            _ => language.Pick("very high", "дуже високий рівень"),
        };

    public static string Of(Flag flag, Language language) =>
        flag switch
        {
            Flag.NegativeEquity => language.Pick("negative equity", "від’ємний власний капітал"),
            Flag.NoRevenue => language.Pick("no revenue", "відсутність доходу від реалізації"),
            Flag.NetLoss => language.Pick("a net loss", "чистий збиток"),
            _ => language.Pick("no liabilities", "відсутність зобов’язань"),
        };

    public static string Of(Form form, Language language) =>
        form switch
        {
            Form.Full => language.Pick("full forms 1 and 2", "форми № 1 і № 2"),
            Form.Small => language.Pick("small-enterprise forms", "форми № 1-м і № 2-м"),
            _ => language.Pick("micro-enterprise forms", "форми № 1-мс і № 2-мс"),
        };

    /// <summary>A factor's value, or why it has none.</summary>
    public static string ValueOf(FactorResult factor, Language language) =>
        factor switch
        {
            { Value: { } value } => language.Number(value),
            { Numerator: not null, Denominator: 0 } => language.Pick("zero denominator", "нульовий знаменник"),
            { Numerator: not null, Denominator: < 0 } => language.Pick("negative denominator", "від’ємний знаменник"),
            _ => language.Pick("no data", "немає даних"),
        };
}
