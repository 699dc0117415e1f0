using ScoringService.Filings.Input;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>A handler's parameter: a JSON body, checked for its shape and then by its validator.</summary>
internal sealed record Body<T>(T Value)
{
    public static async ValueTask<Body<T>?> BindAsync(HttpContext http)
    {
        var limits = http.RequestServices.GetRequiredService<ReadLimits>();
        var value = await JsonBody.ReadAsync(http, limits, http, static (json, http) =>
            JsonBody.Parse<T>(json.ToArray(), http)
        );
        return new Body<T>(value);
    }
}
