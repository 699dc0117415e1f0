using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using ScoringService.Core.Text;
using ScoringService.Filings.Json;

namespace ScoringService.Api.Http;

/// <summary>Compares JSON with the type it should fill. The serializer would stop at the first fault, and word it for programmers.</summary>
internal sealed class JsonShape(JsonSerializerOptions options)
{
    private const int MostErrors = 20;

    private readonly List<FieldError> _errors = [];

    public static List<FieldError> Check(JsonElement json, Type type, JsonSerializerOptions options)
    {
        var shape = new JsonShape(options);
        shape.Check(json, type, "$");
        return shape._errors;
    }

    private void Check(JsonElement json, Type type, string path)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        var contract = options.GetTypeInfo(type);
        switch (contract.Kind, json.ValueKind)
        {
            case (_, _) when _errors.Count >= MostErrors || type == typeof(JsonElement):
                break;
            case (JsonTypeInfoKind.Object, JsonValueKind.Object):
                CheckProperties(json, contract, path == "$" ? "" : path + ".");
                break;
            case (JsonTypeInfoKind.Enumerable, JsonValueKind.Array):
                foreach (var (index, element) in json.EnumerateArray().Index())
                    Check(element, contract.ElementType!, $"{path}[{index}]");
                break;
            case (JsonTypeInfoKind.None, not JsonValueKind.Null) when Fits(json, contract):
                break;
            default:
                _errors.Add(new FieldError(path, $"Expected {Expectation(contract)}."));
                break;
        }
    }

    private void CheckProperties(JsonElement json, JsonTypeInfo contract, string prefix)
    {
        var known = contract
            .Properties.Where(property => property.Get is not null)
            .ToDictionary(property => property.Name);
        HashSet<string> seen = [];
        foreach (var given in json.EnumerateObject().TakeWhile(_ => _errors.Count < MostErrors))
        {
            var path = prefix + Spelling.Shorten(given.Name);
            if (!known.TryGetValue(given.Name, out var property))
                _errors.Add(new FieldError(path, JsonFaults.Unknown(given.Name, known.Keys)));
            else if (!seen.Add(given.Name))
                _errors.Add(new FieldError(path, JsonFaults.Repeated(given.Name)));
            else if (given.Value.ValueKind != JsonValueKind.Null || !property.IsGetNullable)
                Check(given.Value, property.PropertyType, path);
        }

        foreach (
            var property in known.Values.Where(property =>
                (
                    property.IsRequired
                    || property.AssociatedParameter is { HasDefaultValue: false, IsMemberInitializer: false }
                ) && !seen.Contains(property.Name)
            )
        )
        {
            _errors.Add(new FieldError(prefix + property.Name, $"'{property.Name}' is required."));
        }
    }

    private static bool Fits(JsonElement json, JsonTypeInfo contract)
    {
        try
        {
            // The enum converter would take "read, write" as a sum, and the number one would take 1e999 as infinity.
            return json.Deserialize(contract) switch
            {
                Enum => Enum.GetNames(contract.Type).Contains(json.GetString(), StringComparer.OrdinalIgnoreCase),
                double number => double.IsFinite(number),
                string text => !text.Contains('\0', StringComparison.Ordinal),
                _ => true,
            };
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static string Expectation(JsonTypeInfo contract) =>
        contract.Kind == JsonTypeInfoKind.Enumerable ? "a JSON array"
        : contract.Kind != JsonTypeInfoKind.None ? "a JSON object"
        : contract.Type.IsEnum
            ? "one of " + string.Join(", ", Enum.GetNames(contract.Type).Select(RequestSetup.CamelCase))
        : Type.GetTypeCode(contract.Type) switch
        {
            TypeCode.String => "a string",
            TypeCode.Boolean => "true or false",
            TypeCode.Int32 => "a whole number",
            _ => "a number",
        };
}
