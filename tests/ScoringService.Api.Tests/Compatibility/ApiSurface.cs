using System.Text.Json.Nodes;
using YamlDotNet.Serialization;

namespace ScoringService.Api.Tests.Compatibility;

/// <summary>An OpenAPI document, flattened into what a client may rely on and what it must send.</summary>
internal sealed class ApiSurface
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

    /// <summary>The values of each enum in an answer, by the place where it stands.</summary>
    private HashSet<(string Place, string Enum, string Value)> AnswerValues { get; } = [];

    /// <summary>The values that a client of the earlier document would meet in an answer and not know.</summary>
    public IEnumerable<string> EnumValuesAddedSince(ApiSurface earlier)
    {
        var known = earlier.AnswerValues.ToLookup(entry => entry.Place);
        return AnswerValues
            .Where(entry => known.Contains(entry.Place) && known[entry.Place].All(old => old.Value != entry.Value))
            .Select(entry => $"{known[entry.Place].First().Enum}.{entry.Value}")
            .Distinct()
            .Order(StringComparer.Ordinal);
    }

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
        {
            Promises.Add($"{place} = {value}");
            if (!isSent)
                AnswerValues.Add((place, reference.Text("$ref")?.Split('/')[^1] ?? place, value!.ToString()));
        }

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
