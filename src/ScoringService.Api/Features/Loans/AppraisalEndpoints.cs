using System.Runtime.InteropServices;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using ScoringService.Core.Appraisals;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Loans;

/// <summary>A statement, and the credit that is asked for on it. Amounts are thousands of hryvnias.</summary>
internal sealed record AppraisalRequest : AppraisalTerms
{
    /// <summary>The statement, as POST /v1/scores takes it.</summary>
    public required JsonElement Statement { get; init; }
}

internal static class AppraisalEndpoints
{
    public static void MapAppraisal(this RouteGroupBuilder v1) =>
        v1.MapPost("/scores/appraisal", Appraise)
            .WithTags("Scores")
            .Stateless(Scope.Score)
            .TakesJson<AppraisalRequest>(
                Example.FromFile("equipment", "A loan for equipment, beside a line in dollars", "appraisal.json")
            );

    /// <summary>Appraise a loan</summary>
    /// <remarks>
    /// Draws up each facility's schedule, and sets the firm's cash against all its payments, year by year, in the base
    /// case and under stress. The `verdict` says whether the base case keeps the bounds. `capacity` is the most that
    /// the first new facility could be, and `remedies` are the changes that would make a refused request pass.
    ///
    /// Nothing is stored, and the firm's stored years and court cases are not read. An interim statement is appraised on
    /// its last twelve months if it has `previousIncome` and `lastYearIncome`. `basis` names the period and its age.
    /// </remarks>
    internal static Ok<Appraisal> Appraise(
        Body<AppraisalRequest> body,
        [Describe("`false` drops all prose.")] bool? explain,
        [FromQuery(Name = RequestLanguage.Parameter), Describe(RequestLanguage.Help)] string? lang,
        HttpContext http,
        SharedState state,
        AppraisalService appraisals
    )
    {
        var language = http.Language(lang);
        var json = JsonMarshal.GetRawUtf8Value(body.Value.Statement);
        var statement = StatementBody.Parse(json, state.Catalog, within: "statement");
        return TypedResults.Ok(appraisals.Appraise(statement, body.Value, explain == false ? null : language));
    }
}
