using System.Net;
using System.Text.RegularExpressions;

namespace ScoringService.Api.Tests.Workspace;

/// <summary>Uses the pages over HTTP as a browser does, with cookies and antiforgery, but follows no redirect.</summary>
internal sealed partial class Visitor(HttpClient client)
{
    private readonly CookieContainer _cookies = new();
    private string? _token;

    /// <summary>The replica that requests go to.</summary>
    public HttpClient Client { get; set; } = client;

    /// <summary>Signed in with a new key that has this one scope.</summary>
    public static async Task<Visitor> WithScopeAsync(Service service, HttpClient admin, string scope)
    {
        var key = await admin.Post("v1/keys", $$"""{"name":"visitor","scopes":["{{scope}}"]}""").Json(201);
        var visitor = new Visitor(service.Client);
        (await visitor.SignInAsync(key.Text("key")!)).Expect(302);
        return visitor;
    }

    public Task<Answer> Get(string path) => SendAsync(HttpMethod.Get, path, body: null);

    /// <summary>With the token of the last page that had a form.</summary>
    public Task<Answer> Post(string path, params (string Name, string Value)[] fields) =>
        PostWithoutToken(path, [.. fields, ("antiforgery", _token ?? "")]);

    public Task<Answer> PostWithoutToken(string path, params (string Name, string Value)[] fields)
    {
        var pairs = fields.Select(field => KeyValuePair.Create(field.Name, field.Value));
        return SendAsync(HttpMethod.Post, path, new FormUrlEncodedContent(pairs));
    }

    public async Task<Answer> SignInAsync(string key, string next = "")
    {
        (await Get("/sign-in")).Expect(200);
        return await Post("/sign-in", ("key", key), ("next", next));
    }

    public async Task<Answer> SendAsync(HttpMethod method, string path, HttpContent? body)
    {
        var site = new Uri("http://localhost/");
        var answer = await Client.Call(method, path, body, ("Cookie", _cookies.GetCookieHeader(site)));
        if (answer.Response.Headers.TryGetValues("Set-Cookie", out var cookies))
        {
            foreach (var cookie in cookies)
                _cookies.SetCookies(site, cookie);
        }

        if (Token().Match(answer.Text) is { Success: true } found)
            _token = found.Groups[1].Value;
        return answer;
    }

    [GeneratedRegex("name=\"antiforgery\" value=\"([^\"]+)\"")]
    private static partial Regex Token();
}
