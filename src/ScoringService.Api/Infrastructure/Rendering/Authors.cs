namespace ScoringService.Api.Infrastructure.Rendering;

internal static class Authors
{
    /// <summary>Who writes while the service asks for no key. It names nobody.</summary>
    public const string Anonymous = "local";

    /// <summary>A record's author in words, from `key:NAME:ID`, `jwt:SUBJECT` or `local`.</summary>
    public static string Author(this Language language, string recorded)
    {
        var lastColon = recorded.LastIndexOf(':');
        if (recorded.StartsWith("key:", StringComparison.Ordinal) && lastColon > 3)
        {
            return language.Say(
                "page.keyAuthor",
                ("name", recorded[4..lastColon]),
                ("id", recorded[(lastColon + 1)..])
            );
        }
        if (recorded.StartsWith("jwt:", StringComparison.Ordinal))
            return recorded[4..];
        return recorded == Anonymous ? language.Say("page.localAuthor") : recorded;
    }
}
