namespace ScoringService.Api.Infrastructure.Http;

/// <summary>A handler's parameter: a JSON body, checked for its shape and then by its validator.</summary>
internal sealed record Body<T>(T Value)
{
    public static async ValueTask<Body<T>?> BindAsync(HttpContext http)
    {
        var body = http.RequestServices.GetRequiredService<JsonBody>();
        var value = await body.ReadAsync(http, body, static (json, body) => body.Parse<T>(json.ToArray()));
        return new Body<T>(value);
    }
}
