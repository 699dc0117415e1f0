using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>
/// Finds what the workbook library misreads in an XLSX file. It takes a formula that was never calculated for a blank or
/// a zero, a newer error such as #SPILL! for a blank, and a footnote's mark for a digit. It also misses the rows and
/// columns that LibreOffice hid.
/// </summary>
internal sealed class XlsxCorrections : IDisposable
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        CloseInput = true,
    };

    private readonly ZipArchive _archive;
    private readonly List<XElement> _workbook;
    private readonly List<XElement> _relationships;
    private readonly bool _awaitsCalculation;

    /// <summary>The shared texts that have a footnote's mark, without it, by their index as a sheet writes it.</summary>
    private readonly Dictionary<string, string> _unmarked = [];

    public XlsxCorrections(InputFile file)
    {
        _archive = new ZipArchive(file.Open(), ZipArchiveMode.Read);
        _workbook = Elements("xl/workbook.xml");
        _relationships = Elements("xl/_rels/workbook.xml.rels");
        _awaitsCalculation = _workbook.Exists(element => Attribute(element, "fullCalcOnLoad") is "1" or "true");
        ReadSharedTexts();
    }

    public void Dispose() => _archive.Dispose();

    /// <summary>In the sheet's order.</summary>
    public IEnumerable<Correction> In(string sheet)
    {
        var named = _workbook.Find(element => element.Name.LocalName == "sheet" && Attribute(element, "name") == sheet);
        if (named is null || Part(link => Attribute(link, "Id") == Attribute(named, "id")) is not { } part)
            yield break;

        using var xml = XmlReader.Create(part.Open(), Settings);
        var row = 0;
        var column = -1;
        var element = "";
        string? type = null;
        string? unmarked = null;
        var hasFormula = false;
        var value = "";
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                element = xml.LocalName;
            switch (xml.NodeType)
            {
                case XmlNodeType.Element when element == "row":
                    row = xml.GetAttribute("r") is { } number
                        ? int.Parse(number, CultureInfo.InvariantCulture)
                        : row + 1;
                    column = -1;
                    if (xml.GetAttribute("hidden") == "true")
                        yield return new Correction.HiddenRow(row);
                    break;
                case XmlNodeType.Element when element == "col" && xml.GetAttribute("hidden") == "true":
                    yield return new Correction.HiddenColumns(Number(xml, "min") - 1, Number(xml, "max") - 1);
                    break;
                case XmlNodeType.Element when element == "c":
                    column = xml.GetAttribute("r") is { } address ? Cells.ColumnOf(address) : column + 1;
                    type = xml.GetAttribute("t");
                    unmarked = null;
                    hasFormula = false;
                    value = "";
                    break;
                case XmlNodeType.Element when element == "f":
                    hasFormula = true;
                    break;
                case XmlNodeType.Element when element == "is":
                    unmarked = WithoutMarks(xml);
                    break;
                case XmlNodeType.Text when element == "v" && (hasFormula || type == "e" || _unmarked.Count > 0):
                    value = xml.Value;
                    break;
                case XmlNodeType.EndElement when xml.LocalName == "c":
                    if (type == "e")
                        yield return new Correction.Value(row, column, value);
                    else if (hasFormula && type != "str" && (value == "" || (value == "0" && _awaitsCalculation)))
                        yield return new Correction.Value(row, column, Cell.NotCalculated);
                    else if ((type == "s" ? _unmarked.GetValueOrDefault(value) : unmarked) is { } text)
                        yield return new Correction.Value(row, column, text);
                    break;
            }
        }
    }

    /// <summary>Reads the text that the reader is at. Null unless a part of it is in superscript.</summary>
    private static string? WithoutMarks(XmlReader xml)
    {
        if (xml.IsEmptyElement)
            return null;
        StringBuilder? text = null;
        var element = "";
        var (isInRun, isRaised, hasMark) = (false, false, false);
        for (var depth = xml.Depth; xml.Read() && xml.Depth > depth; )
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
                if (xml.Depth == depth + 1)
                    (isInRun, isRaised) = (element == "r", false);
                isRaised |= element == "vertAlign" && xml.GetAttribute("val") == "superscript";
                hasMark |= isRaised;
            }
            else if (isInRun && !isRaised && element == "t" && xml.Depth == depth + 3)
            {
                (text ??= new StringBuilder()).Append(xml.Value);
            }
        }

        return hasMark ? text?.ToString().Trim() : null;
    }

    private static int Number(XmlReader xml, string attribute) =>
        int.Parse(xml.GetAttribute(attribute) ?? "0", CultureInfo.InvariantCulture);

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private void ReadSharedTexts()
    {
        var part = Part(link => Attribute(link, "Type")?.EndsWith("/sharedStrings", StringComparison.Ordinal) == true);
        if (part is null)
            return;
        using var xml = XmlReader.Create(part.Open(), Settings);
        for (var index = 0; xml.Read(); )
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "si" })
                continue;
            if (WithoutMarks(xml) is { } text)
                _unmarked[index.ToString(CultureInfo.InvariantCulture)] = text;
            index++;
        }
    }

    private List<XElement> Elements(string path)
    {
        if (_archive.GetEntry(path) is not { } entry)
            return [];
        using var xml = XmlReader.Create(entry.Open(), Settings);
        return [.. XDocument.Load(xml).Descendants()];
    }

    private ZipArchiveEntry? Part(Predicate<XElement> isLink) =>
        _relationships.Find(isLink) is { } link && Attribute(link, "Target") is { } target
            ? _archive.GetEntry(target is ['/', .. var rooted] ? rooted : "xl/" + target)
            : null;
}
