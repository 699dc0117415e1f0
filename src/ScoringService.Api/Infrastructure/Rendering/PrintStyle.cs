using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Components;

namespace ScoringService.Api.Infrastructure.Rendering;

/// <summary>The style of a page that stands alone, and prints on A4.</summary>
internal static class PrintStyle
{
    // As much of a name as fits in the margin beside its code.
    private const int MaxLetters = 90;

    private static readonly string Sheets = Embedded.Text("sections.css") + Embedded.Text("report.css");

    /// <summary>With a title at the foot of every printed page.</summary>
    public static MarkupString With(string runningTitle) =>
        new($"{Sheets}@page {{ @bottom-left {{ content: \"{Escaped(runningTitle)}\"; }} }}");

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
