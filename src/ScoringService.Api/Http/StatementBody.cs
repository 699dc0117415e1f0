using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Filings.Input;
using ScoringService.Filings.Json;

namespace ScoringService.Api.Http;

internal static class StatementBody
{
    public static ValueTask<Statement> ReadAsync(HttpContext http, ReadLimits limits, ModelCatalog catalog) =>
        JsonBody.ReadAsync(http, limits, catalog, static (json, catalog) => Parse(json, catalog, within: null));

    /// <summary><paramref name="within"/> is the statement's own path, when it is part of a larger body.</summary>
    public static Statement Parse(ReadOnlySpan<byte> json, ModelCatalog catalog, string? within) =>
        StatementJson.Read(json, catalog.RatingKeys, out var errors)
        ?? throw Problem.Invalid(
            within is null
                ? errors
                :
                [
                    .. errors.Select(error =>
                        error with
                        {
                            Path = error.Path == "$" ? within : $"{within}.{error.Path}",
                        }
                    ),
                ]
        );
}
