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

    /// <summary>
    /// The names of all the body's cells, blank or not. Kept only where the head does not settle the form.
    /// </summary>
    public HashSet<string>? CellNames { get; private set; }

    /// <summary>
    /// Stops after the head, and returns null, when <paramref name="isWanted"/> turns the form down. Where it cannot
    /// tell, and gives null, the body is read with its <see cref="CellNames"/>.
    /// </summary>
    public static DeclarDocument? Read(InputFile file, int limit, Func<DeclarDocument, bool?> isWanted)
    {
        var bytes = file.ReadUpTo(limit + 1);
        var text = TextEncoding.Decode(bytes).TrimStart();
        if (text.Contains("<!DOCTYPE", StringComparison.Ordinal))
            throw new InputException(new Message("xml.hasDtd"));

        // A form that is not wanted is skipped whatever its size.
        var isTooLarge = bytes.Length > limit;
        bool ShouldReadOn(DeclarDocument document)
        {
            var wanted = isWanted(document);
            if (wanted is null && !isTooLarge)
                document.CellNames = [];
            else if (wanted != true)
                return false;
            return isTooLarge ? throw TooLarge(limit) : true;
        }

        try
        {
            return Parse(text, ShouldReadOn);
        }
        catch (XmlException fault)
        {
            throw isTooLarge ? TooLarge(limit) : new InputException(Malformed(fault));
        }
    }

    public string? BodyText(string name) => Body.Find(cell => cell.Name == name).Text;

    private static InputException TooLarge(int limit) =>
        new(new Message("xml.tooLarge", ("limit", limit)), Refusal.TooLarge);

    private static Message Malformed(XmlException fault)
    {
        if (fault.LineNumber == 0)
            return new Message("xml.malformed", ("cause", fault.Message));

        // The parser's message ends with the place, which the catalogue says in the reader's language.
        var place = $" Line {fault.LineNumber}, position {fault.LinePosition}.";
        var cause = fault.Message.Replace(place, "", StringComparison.Ordinal);
        return new Message(
            "xml.malformedAt",
            ("cause", cause),
            ("line", fault.LineNumber),
            ("position", fault.LinePosition)
        );
    }

    private static DeclarDocument? Parse(string text, Func<DeclarDocument, bool> isWanted)
    {
        using var xml = XmlReader.Create(new StringReader(text), Settings);
        xml.MoveToContent();
        if (xml.LocalName != "DECLAR")
            throw new InputException(new Message("xml.wrongRoot", ("root", xml.LocalName)));

        var document = new DeclarDocument();
        var hasBody = false;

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
                ReadChildren(xml, (name, value) => document.Body.Add((name, value)), document.CellNames);
                hasBody = true;
            }
        }

        return document.Head.Count > 0 && hasBody
            ? document
            : throw new InputException(new Message("xml.noHeadOrBody"));
    }

    /// <summary>Deeper elements are passed over: LINKED_DOCS holds the C_DOC of other forms.</summary>
    private static void ReadChildren(XmlReader xml, Action<string, string> add, HashSet<string>? names = null)
    {
        if (xml.IsEmptyElement)
            return;
        var name = "";
        var text = "";
        while (xml.Read() && xml.Depth > 1)
        {
            switch (xml)
            {
                case { NodeType: XmlNodeType.Element, Depth: 2 }:
                    name = xml.LocalName;
                    names?.Add(name);
                    text = "";
                    break;
                case { NodeType: XmlNodeType.Text or XmlNodeType.CDATA, Depth: 3 }:
                    text += xml.Value;
                    break;
                case { NodeType: XmlNodeType.EndElement, Depth: 2 } when !string.IsNullOrWhiteSpace(text):
                    add(name, text.Trim());
                    break;
            }
        }
    }
}
