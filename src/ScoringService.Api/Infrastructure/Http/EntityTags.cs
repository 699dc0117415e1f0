using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.Extensions.Primitives;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>
/// A tag is the stored version, and then a digest of whatever else the answer depends on: "3" or "3-9f86d081884c".
/// A read compares the whole tag. A write compares the version alone, which is all that it could overwrite.
/// </summary>
internal static class EntityTags
{
    private const string NoStore = "no-store";

    public static void SetETag(this HttpResponse response, long version, object? variant = null)
    {
        var suffix = variant is null ? "" : "-" + Digest(variant);
        response.Headers.ETag = string.Create(CultureInfo.InvariantCulture, $"\"{version}{suffix}\"");
    }

    /// <summary>A 412 with the tag that has been set on the response. Set none if nothing is stored.</summary>
    public static ProblemException PreconditionFailed(this HttpResponse response) =>
        new(
            new Problem(StatusCodes.Status412PreconditionFailed, new Message("http.preconditionFailed"))
            {
                ETag = response.Headers.ETag,
            }
        );

    /// <summary>For an answer that its tag does not pin down. It is never a 304.</summary>
    public static void ForbidReuse(this HttpResponse response) => response.Headers.CacheControl = NoStore;

    /// <summary>For a GET whose handler sets a tag.</summary>
    public static RouteHandlerBuilder AnswersNotModified(this RouteHandlerBuilder route) =>
        route
            .WithMetadata(new NotModifiedDoc())
            .AddEndpointFilter(
                async (call, next) =>
                {
                    var result = await next(call);
                    return IsHeld(call.HttpContext) ? Results.StatusCode(StatusCodes.Status304NotModified) : result;
                }
            );

    /// <summary>
    /// What If-Match and If-None-Match ask of the stored version, which is null when there is none. Null when they
    /// ask nothing.
    /// </summary>
    public static Func<int?, bool>? Precondition(this HttpRequest request) =>
        request.LongPrecondition() is { } holds ? version => holds(version) : null;

    /// <summary>The same, where the version is a time.</summary>
    public static Func<long?, bool>? LongPrecondition(this HttpRequest request)
    {
        var mustMatch = Tags(request.Headers.IfMatch);
        var mustNotMatch = Tags(request.Headers.IfNoneMatch);
        if (mustMatch is null && mustNotMatch is null)
            return null;
        return version =>
            (mustMatch is null || Matches(mustMatch, version))
            && (mustNotMatch is null || !Matches(mustNotMatch, version));
    }

    private static bool IsHeld(HttpContext http)
    {
        var answer = http.Response.Headers;
        if (Tags(http.Request.Headers.IfNoneMatch) is not { } held)
            return false;
        return held.Contains("*") || (answer.CacheControl != NoStore && held.Contains(answer.ETag.ToString()));
    }

    private static bool Matches(List<string> tags, long? version)
    {
        if (version is null)
            return false;
        var start = string.Create(CultureInfo.InvariantCulture, $"\"{version}");
        return tags.Exists(tag =>
            tag == "*" || tag == start + '"' || tag.StartsWith(start + '-', StringComparison.Ordinal)
        );
    }

    private static List<string>? Tags(StringValues header)
    {
        if (header.Count == 0)
            return null;

        // A proxy that compresses answers marks their tags weak, which changes nothing about the version.
        var tags = header.ToString().Split(',', StringSplitOptions.TrimEntries);
        return [.. tags.Select(tag => tag.StartsWith("W/", StringComparison.Ordinal) ? tag[2..] : tag)];
    }

    private static string Digest(object variant) =>
        Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(variant)), 0, 6);
}
