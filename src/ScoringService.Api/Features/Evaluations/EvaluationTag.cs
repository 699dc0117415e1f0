using ScoringService.Core.Ratings;

namespace ScoringService.Api.Features.Evaluations;

/// <summary>An evaluation's ETag is its revision, but its answer can change while the revision stays.</summary>
internal static class EvaluationTag
{
    public static void SetETag(this HttpResponse response, StoredEvaluation evaluation)
    {
        // A language in the query is part of the address, and so needs no tag of its own.
        var http = response.HttpContext;
        var isNegotiated = !http.Request.Query.ContainsKey(RequestLanguage.Parameter);
        var language = isNegotiated ? http.Language() : Language.En;
        var rating = evaluation.Rating;
        var isPlain = language == Language.En && rating.Status != RatingStatus.InBankruptcy;
        response.SetETag(evaluation.Revision, isPlain ? null : new { language, rating.Date });
        if (!IsAsRecorded(evaluation))
            response.ForbidReuse();
    }

    /// <summary>Otherwise it depends on today's models, or on the year before.</summary>
    private static bool IsAsRecorded(StoredEvaluation evaluation) =>
        evaluation.Rating is { Stale: not true, Recorded: not false }
        && evaluation.Results.All(result => result is { Stale: not true, Recorded: not false })
        && evaluation.Warnings.All(warning => warning.Code is not ("stale" or "openingMismatch"));
}
