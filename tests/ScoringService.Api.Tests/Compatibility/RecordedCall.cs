using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests.Compatibility;

/// <summary>A request, with what a release answered to it.</summary>
internal sealed record RecordedCall(string Method, string Path, string Body, JsonNode Answer)
{
    public async Task<Answer> RepeatAsync(HttpClient client)
    {
        var body = Body.Length > 0 ? new StringContent(Body) : null;
        return (await client.Call(HttpMethod.Parse(Method), Path, body)).Expect(200);
    }
}
