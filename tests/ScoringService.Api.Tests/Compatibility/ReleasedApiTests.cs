using System.Text.Json.Nodes;
using YamlDotNet.Serialization;

namespace ScoringService.Api.Tests.Compatibility;

[Collection(Services.Collection)]
public class ReleasedApiTests(Services services)
{
    public static TheoryData<string> Commits => [.. Release.Commits];

    [Theory]
    [MemberData(nameof(Commits))]
    public async Task No_route_parameter_or_field_is_gone(string commit)
    {
        var today = await services.Stateless.Get("swagger/v1/swagger.yaml");

        var gone = new ApiSurface(new Release(commit).OpenApi)
            .Promises.Except(new ApiSurface(today.Text).Promises)
            .ToList();

        Assert.True(gone.Count == 0, string.Join('\n', gone));
    }

    [Theory]
    [MemberData(nameof(Commits))]
    public async Task No_request_needs_more_than_it_did(string commit)
    {
        var released = new ApiSurface(new Release(commit).OpenApi);
        var today = new ApiSurface((await services.Stateless.Get("swagger/v1/swagger.yaml")).Text);

        var added = today.Demands.Except(released.Demands).Where(demand => released.Promises.Contains(demand.Place));

        Assert.Empty(added);
    }

    [Theory]
    [InlineData("  /v1/rescores:", "  /v1/rescore:", "post /v1/rescores")]
    [InlineData("name: archived", "name: hidden", "get /v1/enterprises query archived")]
    [InlineData(
        "bankruptcyProbability:",
        "probability0:",
        "post /v1/scores 200 application/json.summary.bankruptcyProbability"
    )]
    [InlineData("- noLiabilities", "- noDebts", "post /v1/scores 200 application/json.summary.flags[] = noLiabilities")]
    public void A_renaming_is_noticed(string old, string replacement, string promise)
    {
        var document = new Release(Release.Commits.First()).OpenApi;

        Assert.Contains(promise, new ApiSurface(document).Promises);
        Assert.DoesNotContain(promise, new ApiSurface(document.Replace(old, replacement)).Promises);
    }

    /// <summary>An OpenAPI document, flattened into what a client may rely on and what it must send.</summary>
    private sealed class ApiSurface
    {
        private readonly JsonNode _document;

        public ApiSurface(string yaml)
        {
            var json = new SerializerBuilder().JsonCompatible().Build().Serialize(new Deserializer().Deserialize(yaml));
            _document = JsonNode.Parse(json)!;
            foreach (var (path, operations) in Entries(_document["paths"]))
            {
                foreach (var (method, operation) in Entries(operations))
                    AddOperation($"{method} {path}", operation!);
            }
        }

        public HashSet<string> Promises { get; } = [];

        public HashSet<(string Place, string Name)> Demands { get; } = [];

        private static JsonObject Entries(JsonNode? node) => node?.AsObject() ?? [];

        private static JsonArray Elements(JsonNode? node) => node?.AsArray() ?? [];

        private void AddOperation(string route, JsonNode operation)
        {
            Promises.Add(route);
            Promises.Add($"{route} is {operation["operationId"]}");
            foreach (var parameter in Elements(operation["parameters"]))
            {
                AddSchema($"{route} {parameter!["in"]} {parameter["name"]}", parameter["schema"]!, isSent: true);
                if (parameter.Text("required") == "true")
                    Demands.Add((route, parameter.Text("name")!));
            }

            AddContent($"{route} body", operation["requestBody"], isSent: true);
            foreach (var (status, response) in Entries(operation["responses"]))
                AddContent($"{route} {status}", Resolve(response!), isSent: false);
        }

        private void AddContent(string place, JsonNode? holder, bool isSent)
        {
            if (holder is not null)
                Promises.Add(place);
            foreach (var (type, content) in Entries(holder?["content"]))
                AddSchema($"{place} {type}", content!["schema"]!, isSent);
        }

        private void AddSchema(string place, JsonNode reference, bool isSent)
        {
            var schema = Resolve(reference);
            Promises.Add(place);
            if (schema["type"] is { } type)
                Promises.Add($"{place}: {type}");
            foreach (var value in Elements(schema["enum"]))
                Promises.Add($"{place} = {value}");
            foreach (var name in Elements(schema["required"]))
            {
                if (isSent)
                    Demands.Add((place, name!.ToString()));
                else
                    Promises.Add($"{place} always has {name}");
            }

            foreach (var part in Elements(schema["allOf"] ?? schema["oneOf"]))
                AddSchema(place, part!, isSent);
            foreach (var (name, field) in Entries(schema["properties"]))
                AddSchema($"{place}.{name}", field!, isSent);
            if ((schema["items"] ?? schema["additionalProperties"]) is JsonObject element)
                AddSchema(place + "[]", element, isSent);
        }

        private JsonNode Resolve(JsonNode node) =>
            node.Text("$ref") is { } target ? _document.At(target[2..].Replace('/', '.'))! : node;
    }
}
