using System.Text.RegularExpressions;

namespace ScoringService.Filings.Input;

/// <summary>Tells XML, HTML and their kin apart by the first element.</summary>
internal static partial class MarkupSniffer
{
    // An export is often a fragment, with no html element around it.
    private static readonly HashSet<string> HtmlStarts =
    [
        .. "html head body meta title style link script table div span p br b font center pre h1 h2 h3 h4".Split(' '),
    ];

    public static FileFormat Sniff(string text)
    {
        var root = RootOf(text);
        if (ForeignFormats.OfMarkup(root, text) is { } refusal)
            throw new InputException(refusal);
        if (root == "workbook" && text.Contains("office:spreadsheet", StringComparison.Ordinal))
            return FileFormat.XmlSpreadsheet;
        var isHtml = HtmlStarts.Contains(root) || text.Contains("<!DOCTYPE html", StringComparison.OrdinalIgnoreCase);
        return isHtml && root != "declar" ? FileFormat.Html : FileFormat.Xml;
    }

    /// <summary>In lower case, with no prefix.</summary>
    private static string RootOf(string text) => Root().Match(text).Groups["name"].Value.ToLowerInvariant();

    [GeneratedRegex(@"\A(?>(?:[^<]+|<!--.*?(?:-->|\z)|<[?!][^>]*>)*)<(\w+:)?(?<name>\w+)", RegexOptions.Singleline)]
    private static partial Regex Root();
}
