using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Filings.Json;

namespace ScoringService.Api.Infrastructure.Http;

internal static class StatementBody
{
    public static ValueTask<Statement> ReadStatementAsync(this JsonBody body, HttpContext http, ModelCatalog catalog) =>
        body.ReadAsync(http, catalog, static (json, catalog) => Parse(json, catalog, within: null));

    /// <summary><paramref name="within"/> is the statement's own path, when it is part of a larger body.</summary>
    public static Statement Parse(ReadOnlySpan<byte> json, ModelCatalog catalog, string? within)
    {
        if (StatementJson.Read(json, catalog.RatingKeys, out var errors) is { } statement)
            return statement;
        throw Problem.Invalid([.. errors.Select(error => Under(within, error))]);
    }

    private static FieldError Under(string? parent, FieldError error)
    {
        if (parent is null)
            return error;
        return error with { Path = error.Path == "$" ? parent : $"{parent}.{error.Path}" };
    }
}
