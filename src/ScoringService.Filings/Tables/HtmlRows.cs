using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using ScoringService.Filings.Input;
using TextEncoding = ScoringService.Filings.Input.TextEncoding;

namespace ScoringService.Filings.Tables;

/// <summary>
/// Reads a web page as one sheet: its tables' rows, with the text between them as rows of one cell. It works from
/// tags and builds no document, so time and memory follow the page's size, and nothing is fetched or run.
/// </summary>
internal sealed partial class HtmlRows(InputFile file) : IGrid
{
    private const int MaxAttributes = 32;

    private List<Row>? _rows;

    public IEnumerable<Row> Read() => _rows ??= Parse();

    private List<Row> Parse()
    {
        using var source = new TextSource(new ReadOnlyMemoryTextSource(Decode(MarkupBudget.BytesOf(file))));
        using var tokenizer = new HtmlTokenizer(source, HtmlEntityProvider.ResolverExtended)
        {
            SkipComments = true,
            SkipScriptText = true,
            SkipRawText = true,
            DisableElementPositionTracking = true,
            ShouldEmitAttribute = (ref tag, _) => tag.Attributes.Count < MaxAttributes,
        };
        var page = new HtmlPage();
        for (var token = tokenizer.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokenizer.Get())
        {
            switch (token)
            {
                case HtmlTagToken { Type: HtmlTokenType.StartTag } tag:
                    page.Open(tag);
                    if (!tag.IsSelfClosing)
                        tokenizer.State = ModeAfter(tag.Name);
                    break;
                case HtmlTagToken tag:
                    page.Close(tag.Name);
                    break;
                case { Type: HtmlTokenType.Character }:
                    page.Write(token.Data);
                    break;
            }
        }

        return page.Finish();
    }

    /// <summary>Within these, what looks like a tag is only text.</summary>
    private static HtmlParseMode ModeAfter(string tag) =>
        tag switch
        {
            "script" => HtmlParseMode.Script,
            "style" or "title" or "iframe" or "noframes" or "noembed" or "noscript" => HtmlParseMode.Rawtext,
            "textarea" => HtmlParseMode.RCData,
            _ => HtmlParseMode.PCData,
        };

    /// <summary>The bytes tell UTF-8 from windows-1251. Only the page can tell the rarer code pages.</summary>
    private static string Decode(byte[] bytes)
    {
        if (TextEncoding.Marked(bytes) is not null || Utf8.IsValid(bytes))
            return TextEncoding.Decode(bytes);
        var head = Encoding.ASCII.GetString(bytes, 0, Math.Min(bytes.Length, 4096));
        return Charset().Match(head).Groups[1].Value.ToLowerInvariant() switch
        {
            "koi8-u" or "koi8-r" => TextEncoding.CodePage(21866).GetString(bytes),
            "ibm866" or "cp866" => TextEncoding.CodePage(866).GetString(bytes),
            "iso-8859-5" => TextEncoding.CodePage(28595).GetString(bytes),
            "x-mac-cyrillic" or "x-mac-ukrainian" => TextEncoding.CodePage(10017).GetString(bytes),
            _ => TextEncoding.Decode(bytes),
        };
    }

    [GeneratedRegex("""charset\s*=\s*["']?([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Charset();
}
