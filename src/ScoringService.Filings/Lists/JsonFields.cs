using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using ScoringService.Core.Text;
using ScoringService.Filings.Json;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Lists;

/// <summary>An entry of a list in JSON, whose fields read as a row's cells do. Their names may be in any case.</summary>
internal readonly struct JsonFields
{
    private readonly string[] _names;
    private readonly JsonElement[] _values;

    private JsonFields(string[] names)
    {
        _names = names;
        _values = new JsonElement[names.Length];
    }

    /// <summary>For a name that is unknown or repeated, which would otherwise lose its value in silence.</summary>
    public Message? Fault { get; private init; }

    public Cell this[string name] =>
        Element(name) switch
        {
            { ValueKind: JsonValueKind.Null or JsonValueKind.Undefined } => Cell.Empty,
            { ValueKind: JsonValueKind.String } text => new Cell(text.GetString()!.Trim()),
            var other => new Cell(other.GetRawText()),
        };

    /// <summary>An entry that is no object is taken for the first field.</summary>
    public static JsonFields Of(JsonElement entry, string[] names)
    {
        if (entry.ValueKind == JsonValueKind.Object)
            return Of(entry.EnumerateObject(), names);
        var fields = new JsonFields(names);
        fields._values[0] = entry;
        return fields;
    }

    public static JsonFields Of(IEnumerable<JsonProperty> members, string[] names)
    {
        var fields = new JsonFields(names);
        foreach (var member in members)
        {
            var index = IndexOf(member, names);
            if (index < 0)
                return fields with { Fault = JsonFaults.Unknown(member.Name, names) };
            if (fields._values[index].ValueKind != JsonValueKind.Undefined)
                return fields with { Fault = JsonFaults.Repeated(member.Name) };
            fields._values[index] = member.Value;
        }

        return fields;
    }

    public JsonElement Element(string name) => _values[Array.IndexOf(_names, name)];

    public bool IsNested(string name) => Element(name).ValueKind is JsonValueKind.Object or JsonValueKind.Array;

    /// <summary>The usual spelling is found without making a string of it.</summary>
    private static int IndexOf(JsonProperty member, string[] names)
    {
        var written = JsonMarshal.GetRawUtf8PropertyName(member);
        for (var index = 0; index < names.Length; index++)
        {
            if (Ascii.Equals(written, names[index]))
                return index;
        }

        return Array.FindIndex(names, known => known.Equals(member.Name, StringComparison.OrdinalIgnoreCase));
    }
}
