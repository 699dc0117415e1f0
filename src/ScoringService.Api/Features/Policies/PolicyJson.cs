using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using ScoringService.Core.Policies;

namespace ScoringService.Api.Features.Policies;

/// <summary>A policy as it is stored, and the merging of a change into it.</summary>
internal static class PolicyJson
{
    // What an answer adds to the bank's numbers. A change may hold them, so that an answer can be sent back.
    private static readonly string[] Derived =
    [
        "version",
        "standIns",
        "createdAt",
        "createdBy",
        "createdByName",
        "warnings",
    ];

    // Stored versions are read with these, so they do not follow the API's settings.
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    public static Policy Read(StoredPolicy? stored) =>
        stored is null ? Policy.Shipped : JsonSerializer.Deserialize<Policy>(stored.Json, Options)!;

    public static JsonObject Write(Policy policy) => JsonSerializer.SerializeToNode(policy, Options)!.AsObject();

    /// <summary>Objects are merged field by field, and anything else is replaced. A null takes a kind of collateral out.</summary>
    public static JsonObject Merge(Policy policy, JsonObject change)
    {
        var merged = Write(policy);
        Merge(merged, change.Where(field => !Derived.Contains(field.Key)));
        if (merged["collateral"] is JsonObject kinds)
        {
            foreach (var (kind, _) in kinds.Where(entry => entry.Value is null).ToList())
                kinds.Remove(kind);
        }

        return merged;
    }

    public static bool IsApplied(Policy policy, JsonObject change) =>
        JsonNode.DeepEquals(Write(policy), Merge(policy, change));

    /// <summary>Null when the two have the same numbers.</summary>
    public static PolicyChange? ChangeBetween(Policy before, Policy after)
    {
        var (old, next) = (Write(before), Write(after));
        var changed = next.Select(field => field.Key)
            .Where(name => !JsonNode.DeepEquals(old[name], next[name]))
            .ToList();
        object Part(JsonObject whole) => changed.ToDictionary(name => name, name => whole[name]);
        return changed.Except(Derived).Any() ? new PolicyChange(next.ToJsonString(), Part(old), Part(next)) : null;
    }

    private static void Merge(JsonObject target, IEnumerable<KeyValuePair<string, JsonNode?>> change)
    {
        foreach (var (name, value) in change)
        {
            if (value is JsonObject fields && target[name] is JsonObject inner)
                Merge(inner, fields);
            else
                target[name] = value?.DeepClone();
        }
    }
}
