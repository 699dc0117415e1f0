namespace ScoringService.Api.Infrastructure.Http;

internal static class RequestLanguage
{
    public const string Parameter = "lang";
    public const string Help = "`en` or `uk`. The default comes from Accept-Language, and then is English.";

    private const Language Default = Core.Text.Language.En;

    /// <summary>
    /// From `lang`, then Accept-Language, and then English. It passes over a `lang` that it does not know, since the
    /// error that says so needs a language too.
    /// </summary>
    public static Language Language(this HttpContext http)
    {
        string? asked = http.Request.Query[Parameter];
        if (asked is "")
            return Default;
        return Wording.ParseName<Language>(asked)
            ?? http.Features.Get<RememberedLanguage>()?.Language
            ?? Accepted(http.Request)
            ?? Default;
    }

    /// <summary>For a route that declares `lang`, and so refuses one that it does not know.</summary>
    public static Language Language(this HttpContext http, string? lang) =>
        QueryParameters.Choice<Language>(Parameter, lang) ?? http.Language();

    private static Language? Accepted(HttpRequest request)
    {
        if (request.Headers.AcceptLanguage.Count == 0)
            return null;
        return request
            .GetTypedHeaders()
            .AcceptLanguage.Where(range => range.Quality is not 0)
            .OrderByDescending(range => range.Quality ?? 1)
            .Select(range => Wording.ParseName<Language>(range.Value.Value?.Split('-')[0]))
            .FirstOrDefault(known => known is not null);
    }
}

/// <summary>A request's feature: the language that a person last chose, which outranks their browser's.</summary>
internal sealed record RememberedLanguage(Language Language);
