using ScoringService.Filings.Input;

namespace ScoringService.Api.Http;

/// <summary>A JSON body that has been checked for its shape and then by its validator. A handler takes it as a parameter.</summary>
internal sealed record Body<T>(T Value)
{
    public static async ValueTask<Body<T>?> BindAsync(HttpContext http) =>
        new(
            await JsonBody.ReadAsync(
                http,
                http.RequestServices.GetRequiredService<ReadLimits>(),
                http,
                static (json, http) => JsonBody.Parse<T>(json.ToArray(), http)
            )
        );
}
