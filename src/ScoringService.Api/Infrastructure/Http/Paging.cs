using System.Buffers.Text;
using System.Globalization;
using System.Text;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>A list, or one page of it.</summary>
/// <param name="Items">The entries.</param>
/// <param name="NextCursor">Pass it as `cursor` for the next page. Null on the last.</param>
internal sealed record Page<T>(
    IReadOnlyList<T> Items,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] string? NextCursor = null
) : IWarnable
{
    /// <summary>Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.</summary>
    public IReadOnlyList<Warning>? Warnings { get; set; }

    public void Add(IEnumerable<Warning> warnings) => Warnings = [.. Warnings ?? [], .. warnings];
}

/// <summary>Paging by the last key seen, so that a deep page costs no more and inserts shift nothing.</summary>
internal readonly record struct PageQuery(
    [FromQuery(Name = "limit"), Describe("Entries on a page, from 1 to 1000. The default is 100.")] int? Limit,
    [FromQuery(Name = "cursor"), Describe("The `nextCursor` of the page before.")] string? Cursor
)
{
    public int Size => QueryParameters.Within("limit", Limit, 1, 1000) ?? 100;

    /// <summary>One more than a page, to learn whether another follows.</summary>
    public int Fetch => Size + 1;

    public static string CursorOf(string key) => Base64Url.EncodeToString(Encoding.ASCII.GetBytes(key));

    public static ProblemException BadCursor() => Problem.Invalid("cursor", new Message("query.badCursor"));

    public T? After<T>()
        where T : struct, IParsable<T>
    {
        if (After() is not { } key)
            return null;
        return T.TryParse(key, CultureInfo.InvariantCulture, out var value) ? value : throw BadCursor();
    }

    public string? After()
    {
        if (string.IsNullOrEmpty(Cursor))
            return null;
        var key = Base64Url.IsValid(Cursor) ? Encoding.ASCII.GetString(Base64Url.DecodeFromChars(Cursor)) : "";
        var isKey = key.Length > 0 && key.All(letter => char.IsAsciiHexDigit(letter) || letter == '-');
        return isKey ? key : throw BadCursor();
    }

    public Page<TView> Of<TRow, TView>(List<TRow> rows, Func<TRow, object> key, Func<TRow, TView> view)
    {
        var page = KeyedPage.Cut(rows, Size, key);
        var cursor = page.LastKey is null ? null : CursorOf(page.LastKey);
        return new Page<TView>([.. page.Rows.Select(view)], cursor);
    }
}
