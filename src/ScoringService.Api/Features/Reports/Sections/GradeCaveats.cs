using ScoringService.Core.Analysis;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>What a good grade misses or makes light of, and so must stand beside it.</summary>
internal static class GradeCaveats
{
    private const double SteepFall = -0.4;
    private const double MaterialLoss = 0.05;

    public static IEnumerable<(string Id, string Text)> Of(Dossier dossier, Language language)
    {
        if (dossier.Rating.Risk != Risk.Low)
            yield break;

        var figures = dossier.Analysis.Figures;
        string? Signal(SignalCode code) => dossier.Analysis.Signals.FirstOrDefault(one => one.Code == code)?.Text;

        if (figures.Revenue.Change <= SteepFall && Signal(SignalCode.RevenueFell) is { } fall)
            yield return ("unseen-fall", $"{fall} {language.Say("report.unseenFall")}");

        var share = -figures.NetProfit.Value / figures.Revenue.Value;

        // A loss in the low season is no surprise, if the last twelve months made it good.
        var isMadeGood = dossier.Analysis.TrailingFigures?.NetProfit.Value >= 0;
        if (share >= MaterialLoss && !isMadeGood && Signal(SignalCode.NetLoss) is { } loss)
            yield return ("unseen-loss", $"{loss} {language.Say("report.unseenLoss", ("share", share))}");

        if (UnexplainedEquity.In(dossier.Latest.Figures) is { } rise)
            yield return ("unseen-equity", $"{rise.In(language)} {language.Say("report.unseenEquity")}");
    }
}
