using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ScoringService.Core.Models;

/// <summary>A definition as it is shipped and stored.</summary>
internal static class DefinitionJson
{
    public static JsonSerializerOptions Options { get; } =
        new(JsonSerializerOptions.Strict)
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };

    public static string Write(ModelDefinition definition) => JsonSerializer.Serialize(definition, Options);

    public static ModelDefinition Read(string json) => JsonSerializer.Deserialize<ModelDefinition>(json, Options)!;
}
