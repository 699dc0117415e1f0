using ScoringService.Modeling;

namespace ScoringService.Api.Features.Fits.Pages;

/// <summary>A fit's refusals advise the API's parameters and lists of factors. The screen has other controls.</summary>
internal static class FitAdvice
{
    public static async Task<T> WithScreenAdvice<T>(this Task<T> fit)
    {
        try
        {
            return await fit;
        }
        catch (ModelingException refusal) when (OnScreen(refusal.Cause) is { } advice)
        {
            throw Problem.Invalid([advice]);
        }
    }

    private static FieldError? OnScreen(Message cause) =>
        cause.Key switch
        {
            "fit.collinear" or "fit.constant" or "fit.noValues" => new("select", new Message("fitPage.redundant")),
            "fit.nothingSignificant" => new("select", new Message("fitPage.nothingSignificant")),
            "fit.oneClassLeft" or "fit.fewRows" => new("missing", new Message("fitPage.fewComplete")),
            "fit.separatedByOne" or "fit.separatedTogether" => new("method", new Message("fitPage.separated")),
            "fit.noScorecard" => new("method", new Message("fitPage.noScorecard")),
            _ => null,
        };
}
