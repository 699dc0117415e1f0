using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using ScoringService.Filings.Json;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>
/// Compares JSON with the type it should fill. The serializer would stop at the first fault, and word it for
/// programmers.
/// </summary>
internal sealed class JsonShape(JsonSerializerOptions options)
{
    private const int MaxErrors = 20;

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
            case (_, _) when _errors.Count >= MaxErrors || type == typeof(JsonElement):
                break;
            case (JsonTypeInfoKind.Object, JsonValueKind.Object):
                CheckProperties(json, contract, path == "$" ? "" : path + ".");
                break;
            case (JsonTypeInfoKind.Enumerable, JsonValueKind.Array):
                foreach (var (index, element) in json.EnumerateArray().Index())
                    Check(element, contract.ElementType!, $"{path}[{index}]");
                break;
            case (JsonTypeInfoKind.Dictionary, JsonValueKind.Object):
                foreach (var entry in json.EnumerateObject())
                    Check(entry.Value, contract.ElementType!, $"{path}.{Spelling.Shorten(entry.Name)}");
                break;
            case (JsonTypeInfoKind.None, not JsonValueKind.Null) when Fits(json, contract):
                break;
            default:
                _errors.Add(new FieldError(path, Expectation(contract)));
                break;
        }
    }

    private void CheckProperties(JsonElement json, JsonTypeInfo contract, string prefix)
    {
        var known = contract
            .Properties.Where(property => property.Get is not null)
            .ToDictionary(property => property.Name);
        HashSet<string> seen = [];
        foreach (var given in json.EnumerateObject().TakeWhile(_ => _errors.Count < MaxErrors))
        {
            var path = prefix + Spelling.Shorten(given.Name);
            if (!known.TryGetValue(given.Name, out var property))
                _errors.Add(new FieldError(path, JsonFaults.Unknown(given.Name, known.Keys)));
            else if (!seen.Add(given.Name))
                _errors.Add(new FieldError(path, JsonFaults.Repeated(given.Name)));
            else if (given.Value.ValueKind != JsonValueKind.Null || !property.IsGetNullable)
                Check(given.Value, property.PropertyType, path);
        }

        foreach (var missing in known.Values.Where(property => IsRequired(property) && !seen.Contains(property.Name)))
            _errors.Add(new FieldError(prefix + missing.Name, new Message("body.required", ("name", missing.Name))));
    }

    private static bool IsRequired(JsonPropertyInfo property) =>
        property.IsRequired || property.AssociatedParameter is { HasDefaultValue: false, IsMemberInitializer: false };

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

    private static Message Expectation(JsonTypeInfo contract)
    {
        if (contract.Kind == JsonTypeInfoKind.Enumerable)
            return new Message("body.expectedArray");
        if (contract.Kind != JsonTypeInfoKind.None)
            return new Message("body.expectedObject");
        if (contract.Type.IsEnum)
        {
            var choices = Enum.GetValues(contract.Type)
                .Cast<object>()
                .Select(value => JsonSerializer.SerializeToElement(value, contract).ToString())
                .ToList();
            return new Message("body.expectedChoice", ("choices", choices));
        }

        return Type.GetTypeCode(contract.Type) switch
        {
            TypeCode.String => new Message("body.expectedString"),
            TypeCode.Boolean => new Message("body.expectedBoolean"),
            TypeCode.DateTime => new Message("body.expectedTime"),
            _ when contract.Type == typeof(DateOnly) => new Message("body.expectedDate"),
            TypeCode.Int32 => new Message("body.expectedWholeNumber"),
            _ => new Message("body.expectedNumber"),
        };
    }
}
