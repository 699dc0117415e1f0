using ScoringService.Core.Analysis;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>The unit in which one firm's tables give amounts, so that they read alike and stay short.</summary>
internal sealed record DisplayUnit(Message Label, double Thousands, int Decimals)
{
    public static DisplayUnit For(FinancialAnalysis analysis) =>
        Math.Max(analysis.Figures.Assets.Value ?? 0, analysis.Figures.Revenue.Value ?? 0) switch
        {
            < 10_000 => new(new Message("report.inThousands"), 1, 1),
            < 1_000_000 => new(new Message("report.inThousands"), 1, 0),
            _ => new(new Message("report.inMillions"), 1000, 1),
        };

    /// <summary>The least amount that shows, in thousands.</summary>
    public double Step => Thousands / Math.Pow(10, Decimals);

    public string Write(double amount, Language language) => language.Fixed(InUnits(amount), Decimals);

    /// <summary>The amount as it is shown, so that a difference agrees with the figures beside it.</summary>
    public double? Shown(double? amount) => amount is { } known ? InUnits(known) * Thousands : null;

    private double InUnits(double amount) =>
        Math.Round(amount / Thousands, Decimals, MidpointRounding.AwayFromZero) + 0.0;
}
