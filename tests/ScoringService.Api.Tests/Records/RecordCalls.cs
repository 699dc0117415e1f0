using System.Text.Json.Nodes;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Records;

internal static class RecordCalls
{
    public static byte[] Case(string name) => File.ReadAllBytes(Repository.PathTo("tests/cases/records/" + name));

    /// <summary>The same firm and year with other figures, a different set for each number.</summary>
    public static Statement Version(this Statement statement, int number) =>
        Firms.Generate(900_000 + number, statement.Year) with
        {
            Edrpou = statement.Edrpou,
        };

    public static Task<Answer> Withdraw(
        this HttpClient client,
        Statement statement,
        params (string, string)[] headers
    ) => client.Call(HttpMethod.Delete, Calls.PathOf(statement), null, headers);

    public static Task<Answer> Import(this HttpClient client, params IEnumerable<Statement> statements) =>
        client.Post("v1/imports", statements.ToNdjson());

    /// <summary>Gives the counts as restored/withdrawn/alreadyUndone/changedSince.</summary>
    public static async Task<string> Undo(this HttpClient client, Answer import)
    {
        var undo = await client.Post($"v1/imports/{import.Json.Text("id")}/undo");
        string[] counts = ["restored", "withdrawn", "alreadyUndone", "changedSince"];
        return string.Join('/', counts.Select(undo.Expect(200).Json.Text));
    }

    public static async Task<JsonNode> Stored(this HttpClient client, Statement statement) =>
        (await client.Get(Calls.PathOf(statement))).Expect(200).Json;

    /// <summary>All of an evaluation but who wrote it and when.</summary>
    public static string Content(this JsonNode evaluation)
    {
        string[] parts = ["statement", "rating", "summary", "results", "warnings", "uploadSha256"];
        return string.Concat(parts.Select(evaluation.Text));
    }

    public static JsonNode? Warning(this JsonNode evaluation, string code) =>
        evaluation.List("warnings").Find(warning => warning.Text("code") == code);
}
