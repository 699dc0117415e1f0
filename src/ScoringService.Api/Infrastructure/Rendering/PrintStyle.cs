using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Components;

namespace ScoringService.Api.Infrastructure.Rendering;

/// <summary>The margins of a page that stands alone, and prints on A4.</summary>
internal static class PrintStyle
{
    // As much of a name as fits in the margin beside its code.
    private const int MaxLetters = 90;

    private const string Type = "font: 8pt system-ui, sans-serif; color: #55626f;";

    /// <summary>With a title and the number at the foot of every page.</summary>
    public static MarkupString Margins(string runningTitle) =>
        new(
            $$"""
            @page {
              size: A4;
              margin: 13mm 14mm 15mm;
              @bottom-left { content: "{{Escaped(runningTitle)}}"; {{Type}} }
              @bottom-right { content: counter(page) " / " counter(pages); width: 14mm; {{Type}} }
            }
            """
        );

    public static string Shortened(string name) =>
        name.Length <= MaxLetters ? name : string.Concat(name.EnumerateRunes().Take(MaxLetters)) + "…";

    /// <summary>All but letters and digits goes by its number, so no name can end the string or the style.</summary>
    private static string Escaped(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    Rune.IsLetterOrDigit(rune)
                        ? rune.ToString()
                        : string.Create(CultureInfo.InvariantCulture, $"\\{rune.Value:x} ")
                )
        );
}
