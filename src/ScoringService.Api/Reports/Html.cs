using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace ScoringService.Api.Reports;

/// <summary>Markup written as an interpolated string. Every string put into a hole is escaped, so users' text stays text.</summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder _markup = new(literalLength + 16 * formattedCount);

    public static Html Empty => new(0, 0);

    public static Html Of(Html markup) => markup;

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> render)
    {
        var all = Empty;
        foreach (var item in items)
            all.AppendFormatted(render(item));
        return all;
    }

    /// <summary>For the service's own style sheet, never for data.</summary>
    public static Html Trusted(string markup)
    {
        var html = Empty;
        html.AppendLiteral(markup);
        return html;
    }

    public void AppendLiteral(string markup) => _markup.Append(markup);

    public void AppendFormatted(Html? markup) => _markup.Append(markup?._markup);

    public void AppendFormatted(string? text) => _markup.Append(WebUtility.HtmlEncode(text));

    public void AppendFormatted(double number) => _markup.Append(number.ToString("0.#", CultureInfo.InvariantCulture));

    public override string ToString() => _markup.ToString();
}
