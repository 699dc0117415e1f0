namespace ScoringService.Api.Infrastructure.Http;

/// <summary>How a table names its sheets and columns: for programs, or in a language for people.</summary>
internal readonly record struct TableHeadings(Language? Language)
{
    public const string Help =
        "For a table: `readable` gives headings in the request's language. The default, `fields`, is the "
        + "same in every language.";

    private enum Style
    {
        Fields,
        Readable,
    }

    public static TableHeadings From(string? headings, HttpContext http) =>
        new(QueryParameters.Choice<Style>("headings", headings) == Style.Readable ? http.Language() : null);

    public string Of(string name) => Language?.Say($"heading.{name}") ?? name;

    public string[] Of(string[] names) => Array.ConvertAll(names, Of);

    public string Sheet(string name) => Language is null ? name : Of("sheet" + name);

    /// <summary>For a value whose words are in the catalogue.</summary>
    public string Word<T>(T value)
        where T : struct, Enum => Language is { } language ? Message.For(value).In(language) : value.CamelCase();
}
