using System.Text.Json;

namespace ScoringService.Core.Text;

/// <summary>
/// Something to tell a person: an entry of the catalogue and its values, put into a language when it is shown.
/// </summary>
public sealed class Message : IEquatable<Message>
{
    private readonly (string Name, object? Value)[] _values;
    private string? _english;
    private string? _ukrainian;

    internal Message(string key, params (string Name, object? Value)[] values)
    {
        Key = key;
        _values = values;
    }

    internal string Key { get; }

    /// <summary>For a message that is shown as a warning: the code that programs know it by.</summary>
    internal string? Code { get; init; }

    public string In(Language language) =>
        language == Language.En ? ToString() : _ukrainian ??= language.Say(Key, _values);

    /// <summary>The English text.</summary>
    public override string ToString() => _english ??= Language.En.Say(Key, _values);

    public bool Equals(Message? other) => ToString() == other?.ToString();

    public override bool Equals(object? obj) => Equals(obj as Message);

    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    /// <summary>
    /// The words for a member of an enumeration, which the catalogue files under a key such as risk.low.
    /// </summary>
    internal static Message For<T>(T value)
        where T : struct, Enum => Members<T>.Messages[value];

    /// <summary>Text that is in no catalogue, such as a file's name.</summary>
    internal static Message Verbatim(string text) => new("text.verbatim", ("text", text));

    /// <summary>Text that was put into both languages earlier, as it is for storage.</summary>
    internal static Message Verbatim(LocalizedText text, string? code = null) =>
        new("text.verbatim", ("text", text)) { Code = code };

    /// <summary>Whole sentences, one after another.</summary>
    internal static Message Join(params IEnumerable<Message?> sentences) =>
        new("text.sentences", ("sentences", sentences.OfType<Message>().ToList()));

    /// <summary>With other entries and values in place of its own, and of those of the messages within it.</summary>
    internal Message Reworded(Func<string, string> keyOf, Func<object?, object?> valueOf)
    {
        object? Reword(object? value) =>
            value switch
            {
                Message inner => inner.Reworded(keyOf, valueOf),
                IEnumerable<Message> inner => inner.Select(Reword).ToList(),
                _ => valueOf(value),
            };
        return new(keyOf(Key), [.. _values.Select(hole => (hole.Name, Reword(hole.Value)))]) { Code = Code };
    }

    internal LocalizedText ToText() => new(In(Language.En), In(Language.Uk));

    private static class Members<T>
        where T : struct, Enum
    {
        private static readonly string Family = JsonNamingPolicy.CamelCase.ConvertName(typeof(T).Name);

        public static readonly Dictionary<T, Message> Messages = Enum.GetValues<T>()
            .ToDictionary(value => value, value => new Message($"{Family}.{value.CamelCase()}"));
    }
}
