using System.Xml;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Xml;

/// <summary>The direct children of a statutory file's head and body, as text.</summary>
internal sealed class DeclarDocument
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
    };

    public Dictionary<string, string> Head { get; } = [];

    /// <summary>Blank cells are left out.</summary>
    public List<(string Name, string Text)> Body { get; } = [];

    /// <summary>Stops after the head, and returns null, when <paramref name="isWanted"/> turns the form down.</summary>
    public static DeclarDocument? Read(InputFile file, int limit, Func<DeclarDocument, bool> isWanted)
    {
        var bytes = file.ReadUpTo(limit + 1);
        var text = TextEncoding.Decode(bytes).TrimStart();
        if (text.Contains("<!DOCTYPE", StringComparison.Ordinal))
        {
            throw new InputException(
                "The XML has a DTD (<!DOCTYPE>), which is not allowed. Statutory filings have none."
            );
        }

        try
        {
            return Parse(text, document =>
                isWanted(document) && (bytes.Length <= limit ? true : throw TooLarge(limit))
            );
        }
        catch (XmlException fault)
        {
            throw bytes.Length > limit
                ? TooLarge(limit)
                : new InputException($"The XML is malformed or cut short: {fault.Message}");
        }
    }

    public string? BodyText(string name) => Body.Find(cell => cell.Name == name).Text;

    private static InputException TooLarge(int limit) =>
        new($"The XML file is larger than the limit of {limit:N0} bytes for one statement.", Refusal.TooLarge);

    private static DeclarDocument? Parse(string text, Func<DeclarDocument, bool> isWanted)
    {
        using var xml = XmlReader.Create(new StringReader(text), Settings);
        xml.MoveToContent();
        if (xml.LocalName != "DECLAR")
        {
            throw new InputException(
                $"This XML is not a statutory filing: its root is {Spelling.Quote(xml.LocalName)}, not 'DECLAR'."
            );
        }

        var (document, hasBody) = (new DeclarDocument(), false);

        // Signing software may append bytes after the root, so reading stops at its end.
        while (xml.Read() && xml.Depth > 0)
        {
            if (xml is { NodeType: XmlNodeType.Element, Depth: 1, LocalName: "DECLARHEAD" })
            {
                ReadChildren(xml, (name, value) => document.Head[name] = value);
                if (!isWanted(document))
                    return null;
            }
            else if (xml is { NodeType: XmlNodeType.Element, Depth: 1, LocalName: "DECLARBODY" })
            {
                ReadChildren(xml, (name, value) => document.Body.Add((name, value)));
                hasBody = true;
            }
        }

        return document.Head.Count > 0 && hasBody
            ? document
            : throw new InputException("The XML lacks its DECLARHEAD or its DECLARBODY.");
    }

    /// <summary>Deeper elements are passed over: LINKED_DOCS holds the C_DOC of other forms.</summary>
    private static void ReadChildren(XmlReader xml, Action<string, string> add)
    {
        if (xml.IsEmptyElement)
            return;
        var (name, text) = ("", "");
        while (xml.Read() && xml.Depth > 1)
        {
            if (xml is { NodeType: XmlNodeType.Element, Depth: 2 })
                (name, text) = (xml.LocalName, "");
            else if (xml is { NodeType: XmlNodeType.Text or XmlNodeType.CDATA, Depth: 3 })
                text += xml.Value;
            else if (xml is { NodeType: XmlNodeType.EndElement, Depth: 2 } && !string.IsNullOrWhiteSpace(text))
                add(name, text.Trim());
        }
    }
}
