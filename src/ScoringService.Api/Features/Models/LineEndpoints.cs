using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Models;

/// <summary>A key that a statement's section may hold.</summary>
/// <param name="Key">The line's code or the item's name.</param>
/// <param name="Kind">`line` or `item`.</param>
/// <param name="Section">`balance` or `income`.</param>
/// <param name="Name">What it is called.</param>
/// <param name="Magnitude">For a line: true when 150, -150 and (150) all mean the same.</param>
/// <param name="Lines">For an item: the lines it sums, by form.</param>
internal sealed record KeyDescription(
    string Key,
    string Kind,
    string Section,
    LocalizedText Name,
    bool? Magnitude,
    IReadOnlyDictionary<string, string>? Lines
);

internal static class LineEndpoints
{
    public static void MapLines(this RouteGroupBuilder v1) =>
        v1.MapGet("/lines", ListLines).WithTags("Models").Stateless(Scope.Score, Scope.Read);

    /// <summary>List line codes and item names</summary>
    /// <remarks>Every key that a balance or an income statement may hold, with its name in both languages.</remarks>
    internal static Ok<Page<KeyDescription>> ListLines() =>
        TypedResults.Ok(new Page<KeyDescription>([.. SectionKey.All.Select(Describe)]));

    private static KeyDescription Describe(SectionKey key) =>
        new(
            key.ToString(),
            key.IsLine ? "line" : "item",
            key.IsBalance ? "balance" : "income",
            key.Label,
            key.IsLine ? Lines.IsMagnitude(key.Number) : null,
            key.IsLine ? null : LinesByForm(key.Item)
        );

    private static Dictionary<string, string>? LinesByForm(Item item)
    {
        if (item.Lines(Form.Full) is null)
            return null;
        return Enum.GetValues<Form>().ToDictionary(form => form.CamelCase(), form => item.Lines(form)!.Text);
    }
}
