using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>One firm's value of an indicator, and the firms that it is compared with.</summary>
internal readonly record struct Observation(Figures Figures, double Amount, double Base, double Value)
{
    /// <summary>Set once the value is known to matter.</summary>
    public SimilarFirms? Peers { get; init; }

    public bool IsSolvent => Figures[Item.Equity] > 0;

    /// <summary>The change from the base to the amount, as a share of the firm's assets.</summary>
    public double ChangeToAssets => (Amount - Base) / Figures[Item.TotalAssets];
}

/// <summary>
/// A strength or a weakness that a firm may have. Its ratio must stand out among similar firms, and must also
/// <see cref="Matters">matter</see> in itself, so that a debt is not called large only because most firms have none.
/// </summary>
internal sealed class Indicator(Theme theme, string numerator, string denominator, bool isHigh)
{
    public Theme Theme => theme;

    public Measure Measure { get; } = Measure.Of(numerator, denominator);

    /// <summary>True for a strength that is only as real as the equity.</summary>
    public bool RestsOnEquity { get; init; }

    public required Func<Observation, bool> Matters { get; init; }

    public required Func<Observation, Message> Describe { get; init; }

    /// <summary>
    /// The share of similar firms that show this less than the firm does, or zero when it does not matter.
    /// </summary>
    public double Prominence(Figures figures, out Observation seen)
    {
        var reading = Measure.Read(figures);
        seen = new Observation(figures, reading.Numerator, reading.Denominator, reading.Value);

        // Last year's growth would be told as if it were the present one.
        if (Measure.IsGrowth && figures.OpensInJanuary)
            return 0;
        if (reading.Status != Status.Scored || !Matters(seen) || SimilarFirms.For(Measure, figures) is not { } peers)
            return 0;
        seen = seen with { Peers = peers };
        var below = peers.ShareBelow(reading.Value);
        return isHigh ? below : 1 - below;
    }
}
