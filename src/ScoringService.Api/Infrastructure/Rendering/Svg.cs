using System.Globalization;

namespace ScoringService.Api.Infrastructure.Rendering;

internal static class Svg
{
    /// <summary>A coordinate. Razor would write it in the thread's culture, and SVG needs a point.</summary>
    public static string Number(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);
}
