using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests;

internal static class Expectations
{
    public static string SampleStatement { get; } = File.ReadAllText(Repository.PathTo("samples/json/statement.json"));

    /// <summary>Asserts a problem+json answer, and that the named field's errors, or else the detail, give the cause.</summary>
    public static void IsProblem(this Answer answer, int status, string cause = "", string? field = null)
    {
        Assert.Equal("application/problem+json", answer.Expect(status).Response.Content.Headers.ContentType?.MediaType);
        Assert.Equal(status, answer.Json.Number("status"));
        Assert.Contains(
            cause,
            field is null
                ? answer.Json.Text("detail")
                : (string?)answer.Json["errors"]?[field]?[0] ?? answer.Text + " has no such field"
        );
        Assert.True(field is null || answer.Json["errors"]?[field] is not null, answer.Text);
    }

    /// <summary>An import's counts, as "created/revised/unchanged/failed/skipped".</summary>
    public static string Counts(this Answer import) =>
        string.Join(
            '/',
            "created revised unchanged failed skipped".Split(' ').Select(count => import.Expect(201).Json.Text(count))
        );

    public static async Task<List<JsonNode>> AllPages(this HttpClient client, string pathWithQuery)
    {
        List<JsonNode> items = [];
        for (var cursor = ""; cursor is not null; )
        {
            var page = (await client.Get($"{pathWithQuery}&cursor={cursor}")).Expect(200).Json;
            items.AddRange(page.List("items"));
            cursor = page.Text("nextCursor");
        }

        return items;
    }

    public static MultipartFormDataContent Form(IEnumerable<(string Name, byte[] Bytes)> files)
    {
        var form = new MultipartFormDataContent();
        foreach (var (name, bytes) in files)
            form.Add(new ByteArrayContent(bytes), "files", name);
        return form;
    }

    public static string Example(string file) =>
        File.ReadAllText(Repository.PathTo("src/ScoringService.Api/OpenApi/Examples/" + file));
}
