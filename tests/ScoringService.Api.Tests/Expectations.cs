using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests;

internal static class Expectations
{
    public static string SampleStatement { get; } = File.ReadAllText(Repository.PathTo("samples/json/statement.json"));

    /// <summary>
    /// Asserts a problem+json answer, and that the named field's errors, or else the detail, give the cause.
    /// </summary>
    public static void IsProblem(this Answer answer, int status, string cause = "", string? field = null)
    {
        answer.Expect(status);
        Assert.Equal("application/problem+json", answer.Response.Content.Headers.ContentType?.MediaType);
        Assert.Equal(status, answer.Json.Number("status"));
        DocumentedErrors.AssertListed(answer.Json.Text("code"), $"{status}");
        if (field is null)
        {
            Assert.Contains(cause, answer.Json.Text("detail"));
            return;
        }

        var causes = answer.Json["errors"]?[field];
        Assert.True(causes is not null, $"No errors for {field} in {answer.Text}");
        Assert.Contains(cause, (string?)causes[0]);
    }

    public static void HasCode(this Answer answer, int status, string code)
    {
        answer.IsProblem(status);
        Assert.Equal(code, answer.Json.Text("code"));
    }

    /// <summary>An import's counts, as "created/revised/unchanged/failed/skipped".</summary>
    public static string Counts(this Answer import)
    {
        string[] counts = ["created", "revised", "unchanged", "failed", "skipped"];
        foreach (var error in import.Expect(201).Json.List("errors"))
            DocumentedErrors.AssertListed(error.Text("code"), "record");
        return string.Join('/', counts.Select(import.Json.Text));
    }

    public static async Task<List<JsonNode>> AllPages(this HttpClient client, string pathWithQuery)
    {
        List<JsonNode> items = [];
        var cursor = "";
        while (cursor is not null)
        {
            var page = (await client.Get($"{pathWithQuery}&cursor={cursor}")).Expect(200).Json;
            items.AddRange(page.List("items"));
            cursor = page.Text("nextCursor");
        }

        return items;
    }

    /// <summary>The JSON of an answer that must have this status.</summary>
    public static async Task<JsonNode> Json(this Task<Answer> call, int status = 200)
    {
        var answer = await call;
        return answer.Expect(status).Json;
    }

    public static MultipartFormDataContent Form(IEnumerable<(string Name, byte[] Bytes)> files)
    {
        var form = new MultipartFormDataContent();
        foreach (var (name, bytes) in files)
            form.Add(new ByteArrayContent(bytes), "files", name);
        return form;
    }

    public static string Example(string file) =>
        File.ReadAllText(Repository.PathTo("src/ScoringService.Api/Infrastructure/OpenApi/Examples/" + file));
}
