using System.Text;
using System.Text.Json.Nodes;

namespace ScoringService.Testing;

/// <summary>An HTTP answer, read whole.</summary>
public sealed record Answer(HttpResponseMessage Response, byte[] Bytes)
{
    public int Status => (int)Response.StatusCode;

    public string Text => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => field ??= JsonNode.Parse(Bytes)!;

    public IEnumerable<JsonNode> Lines =>
        Text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!);

    public Answer Expect(int status) =>
        Status == status
            ? this
            : throw new InvalidOperationException(
                $"Expected {status} from {Response.RequestMessage?.RequestUri}, but got {Status}: {Text}"
            );
}

/// <summary>Short ways to call the service and to read its JSON, with no help from its own types.</summary>
public static class Calls
{
    public static Task<Answer> Get(this HttpClient client, string path) => client.Call(HttpMethod.Get, path);

    public static Task<Answer> Post(this HttpClient client, string path, string body = "") =>
        client.Post(path, body.Utf8());

    public static Task<Answer> Post(this HttpClient client, string path, byte[] body) =>
        client.Call(HttpMethod.Post, path, new ByteArrayContent(body));

    public static Task<Answer> Put(
        this HttpClient client,
        string path,
        string body,
        params (string, string)[] headers
    ) => client.Call(HttpMethod.Put, path, new ByteArrayContent(body.Utf8()), headers);

    public static Task<Answer> Store(
        this HttpClient client,
        Core.Statements.Statement statement,
        string query = "?explain=false"
    ) => client.Put(PathOf(statement) + query, statement.ToJson());

    public static string PathOf(Core.Statements.Statement statement) =>
        statement.Months == 12
            ? $"v1/enterprises/{statement.Edrpou}/evaluations/{statement.Year}"
            : $"v1/enterprises/{statement.Edrpou}/interims/{statement.Year}/{statement.Months}";

    public static async Task<Answer> Call(
        this HttpClient client,
        HttpMethod method,
        string path,
        HttpContent? body = null,
        params (string Name, string Value)[] headers
    )
    {
        using var request = new HttpRequestMessage(method, path) { Content = body };
        foreach (var (name, value) in headers)
            request.Headers.TryAddWithoutValidation(name, value);
        var response = await client.SendAsync(request);
        return new Answer(response, await response.Content.ReadAsByteArrayAsync());
    }

    /// <summary>Follows a path such as "results.0.score". Null when any step is absent.</summary>
    public static JsonNode? At(this JsonNode? node, string path) =>
        path.Split('.')
            .Aggregate(node, (parent, step) =>
                parent is JsonArray array
                    ? array[int.Parse(step, System.Globalization.CultureInfo.InvariantCulture)]
                    : parent?[step]
            );

    public static string? Text(this JsonNode? node, string path) => node.At(path)?.ToString();

    public static double Number(this JsonNode? node, string path) => (double)node.At(path)!;

    public static List<JsonNode> List(this JsonNode? node, string path) =>
        [.. node.At(path)!.AsArray().OfType<JsonNode>()];

    public static JsonNode Result(this JsonNode evaluation, string model) =>
        evaluation.List("results").Single(result => result.Text("model") == model);
}
