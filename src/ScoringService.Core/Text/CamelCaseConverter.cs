using System.Text.Json;
using System.Text.Json.Serialization;

namespace ScoringService.Core.Text;

/// <summary>Writes an enum as a camelCase string, and refuses numbers.</summary>
public sealed class CamelCaseConverter<T>()
    : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase, allowIntegerValues: false)
    where T : struct, Enum;
