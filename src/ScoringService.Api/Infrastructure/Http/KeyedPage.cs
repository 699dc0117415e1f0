using System.Globalization;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>A page of a stored list, in the API or on a screen. It has a last key only if another follows.</summary>
public sealed record KeyedPage<T>(IReadOnlyList<T> Rows, string? LastKey);

internal static class KeyedPage
{
    public const int ScreenSize = 50;

    /// <summary>From rows that were fetched with one to spare, which shows whether another page follows.</summary>
    public static KeyedPage<T> Cut<T>(List<T> rows, int size, Func<T, object> key) =>
        rows.Count > size
            ? new(rows[..size], Convert.ToString(key(rows[size - 1]), CultureInfo.InvariantCulture))
            : new(rows, null);
}
