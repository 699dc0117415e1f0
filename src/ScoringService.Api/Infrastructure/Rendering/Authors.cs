using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Rendering;

/// <summary>The one place where a record's author, `key:NAME:ID`, `jwt:SUBJECT` or `local`, becomes words.</summary>
internal static class Authors
{
    /// <summary>Who writes while the service asks for no key. It names nobody.</summary>
    public const string Anonymous = "local";

    // It follows the request as its culture would, so that no view has to carry names beside its records.
    private static readonly AsyncLocal<People?> Known = new();

    /// <summary>Holds until the calling async method returns.</summary>
    public static void NameBy(People people) => Known.Value = people;

    /// <summary>The name of the person or the key. Null when none is known.</summary>
    public static string? NameOf(string? recorded) =>
        recorded is null ? null : KeyIn(recorded)?.Name ?? Known.Value?.NameOf(recorded);

    public static string Author(this Language language, string recorded) => Describe(recorded).In(language);

    public static Message Describe(string recorded)
    {
        if (KeyIn(recorded) is var (name, id))
            return new Message("page.keyAuthor", ("name", name), ("id", id));
        if (recorded.StartsWith("jwt:", StringComparison.Ordinal))
            return Message.Verbatim(NameOf(recorded) ?? recorded[4..]);
        return recorded == Anonymous ? new Message("page.localAuthor") : Message.Verbatim(recorded);
    }

    private static (string Name, string Id)? KeyIn(string recorded) =>
        recorded.StartsWith("key:", StringComparison.Ordinal) && recorded.LastIndexOf(':') is > 3 and var colon
            ? (recorded[4..colon], recorded[(colon + 1)..])
            : null;
}
