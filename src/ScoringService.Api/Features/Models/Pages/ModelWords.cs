using ScoringService.Core.Models;
using ScoringService.Modeling;
using ScoringService.Modeling.Validation;

namespace ScoringService.Api.Features.Models.Pages;

/// <summary>How the Models screen names models and writes their figures.</summary>
internal static class ModelWords
{
    private const string Unknown = "–";

    public static string Auc(this Language language, double? auc) =>
        auc is { } known ? language.Fixed(known, 3) : Unknown;

    public static string Range(this Language language, Interval? interval) =>
        interval is null ? Unknown : $"{language.Auc(interval.Low)}–{language.Auc(interval.High)}";

    /// <summary>Failure rates are small, so they get a second decimal.</summary>
    public static string Rate(this Language language, double? share) =>
        share is { } known ? language.Fixed(known * 100, 2) + "%" : Unknown;

    public static string Share(this Language language, double? share) =>
        share is { } known ? language.Fixed(known * 100, 1) + "%" : Unknown;

    public static string? IntervalNote(this Language language, Interval? interval) =>
        interval is null ? null : language.Say("modelPage.intervalNote", ("range", language.Range(interval)));

    public static string Label(this Model model, Language language) =>
        model.Origin == Origin.Registered ? model.ShortName(language) : model.ShortName(language).Capitalized();

    /// <summary>The model behind a result. The vote has none.</summary>
    public static Model? ModelOf(this ModelCatalog catalog, ModelBacktest result) =>
        catalog.IsGrade(result) ? catalog.Rater.Model : catalog.Find(result.Model, result.Version);

    /// <summary>A model that was registered as "rating" keeps its name.</summary>
    public static bool IsGrade(this ModelCatalog catalog, ModelBacktest result) =>
        result.Model == Backtest.RatingName && catalog.Find(result.Model) is null;

    public static string Label(this ModelCatalog catalog, ModelBacktest result, Language language)
    {
        if (catalog.IsGrade(result))
            return language.Say("modelPage.theGrade");
        return catalog.ModelOf(result)?.Label(language) ?? language.Say("modelPage.theVote");
    }

    public static string SizeBand(this Language language, string band) =>
        band switch
        {
            "under1m" => language.Say("modelPage.under1m"),
            "1mTo10m" => language.Say("modelPage.from1m"),
            "from10m" => language.Say("modelPage.from10m"),
            _ => language.Say("modelPage.sizeUnknown"),
        };

    /// <summary>From the smallest firms up.</summary>
    public static int SizeOrder(string band) =>
        band switch
        {
            "under1m" => 0,
            "1mTo10m" => 1,
            "from10m" => 2,
            _ => 3,
        };
}
