using System.Collections.Frozen;
using System.Text;
using AngleSharp.Html.Parser.Tokens;

namespace ScoringService.Filings.Tables;

/// <summary>
/// Gathers the text of a cell or a line as a person sees it. Digits that the page shows apart, or not at all, never
/// run together into another amount.
/// </summary>
internal sealed class HtmlText
{
    public const string RaisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private const string BetweenNumbers = "; ";

    private static readonly FrozenSet<string> Blocks = Set(
        "br hr p div h1 h2 h3 h4 h5 h6 li dt dd pre center caption section article header footer nav blockquote"
    );
    private static readonly FrozenSet<string> Unseen = Set("del s strike template xml svg button datalist");
    private static readonly FrozenSet<string> Childless = Set("br hr img input col link meta wbr area base embed");

    private readonly StringBuilder _text = new();
    private string? _hiddenTag;
    private int _hiddenDepth;
    private bool _isRaised;
    private bool _hasSpace;
    private bool _hasBreak;

    /// <summary>
    /// Excel hides the part of a text that overflows its cell, which belongs to the text all the same.
    /// </summary>
    public bool IsFromExcel { get; set; }

    public bool IsHiding => _hiddenTag is not null;

    public static bool BreaksLine(string tag) => Blocks.Contains(tag);

    public static bool IsHiddenRow(HtmlTagToken row) =>
        row.Attributes.Exists(attribute => attribute.Name == "hidden") || HasStyle(row, "display:none");

    /// <summary>Texts that stood apart, as one. Lone digits are the boxes of a code.</summary>
    public static string Join(List<string> texts)
    {
        if (texts.TrueForAll(text => text is [>= '0' and <= '9']))
            return string.Concat(texts);
        var joined = new HtmlText();
        foreach (var text in texts)
        {
            joined.Write(text);
            joined.BreakLine();
        }

        return joined.Take();
    }

    public void Open(HtmlTagToken tag)
    {
        var hasEnd = !tag.IsSelfClosing && !Childless.Contains(tag.Name);
        if (hasEnd && (IsHiding ? tag.Name == _hiddenTag : IsHidden(tag)))
        {
            _hiddenTag = tag.Name;
            _hiddenDepth++;
        }

        _isRaised |= hasEnd && tag.Name == "sup";

        // A form that was filled in on screen keeps its amounts in fields.
        if (
            tag.Name == "input"
            && tag.GetAttribute("type").ToLowerInvariant() is "" or "text" or "number"
            && !IsHidden(tag)
        )
        {
            BreakLine();
            Write(tag.GetAttribute("value"));
            BreakLine();
        }
    }

    public void Close(string tag)
    {
        _isRaised &= tag != "sup";
        if (tag == _hiddenTag && --_hiddenDepth == 0)
            _hiddenTag = null;
    }

    public void BreakLine() => _hasBreak = true;

    public void Write(string text)
    {
        if (IsHiding)
            return;
        foreach (var letter in text)
        {
            if (char.IsWhiteSpace(letter))
                _hasSpace = true;
            else if (letter is not ('\u00AD' or '\u200B' or '\uFEFF'))
                Append(_isRaised && char.IsAsciiDigit(letter) ? RaisedDigits[letter - '0'] : letter);
        }
    }

    /// <summary>Ends any hiding too: tables are read even on a closed tab, as a workbook's hidden rows are.</summary>
    public string Take()
    {
        var text = _text.ToString();
        _text.Clear();
        _hiddenTag = null;
        _hiddenDepth = 0;
        _isRaised = false;
        return text;
    }

    private void Append(char letter)
    {
        if (_text.Length > 0 && (_hasSpace || _hasBreak))
            _text.Append(_hasBreak && char.IsAsciiDigit(letter) && char.IsAsciiDigit(_text[^1]) ? BetweenNumbers : " ");
        _hasSpace = false;
        _hasBreak = false;
        _text.Append(letter);
        MarkupBudget.CheckText(_text.Length);
    }

    private bool IsHidden(HtmlTagToken tag) =>
        Unseen.Contains(tag.Name)
        || tag.Attributes.Exists(attribute => attribute.Name == "hidden")
        || (!IsFromExcel && HasStyle(tag, "display:none"))
        || HasStyle(tag, "visibility:hidden");

    private static bool HasStyle(HtmlTagToken tag, string style) =>
        tag.GetAttribute("style")
            .Replace(" ", "", StringComparison.Ordinal)
            .Contains(style, StringComparison.OrdinalIgnoreCase);

    private static FrozenSet<string> Set(string tags) => tags.Split(' ').ToFrozenSet();
}
