using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>
/// Finds the cells of an XLSX sheet that hold an error, or a formula never calculated. The workbook library reads the
/// latter as blank, and newer errors such as #SPILL! too.
/// </summary>
internal static class FailedFormulas
{
    /// <summary>Stands in for the value, as #DIV/0! does.</summary>
    public const string NotCalculated = "#NOT CALCULATED";

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        CloseInput = true,
    };

    /// <summary>In the sheet's order. Rows count from 1 and columns from 0.</summary>
    public static IEnumerable<(int Row, int Column, string Text)> In(InputFile file, string sheet)
    {
        if (file.Format != FileFormat.Xlsx)
            yield break;
        using var archive = new ZipArchive(file.Open(), ZipArchiveMode.Read);
        if (PartOf(archive, sheet) is not { } part)
            yield break;

        using var xml = XmlReader.Create(part.Open(), Settings);
        var row = 0;
        var column = -1;
        var element = "";
        string? type = null;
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
                    break;
                case XmlNodeType.Element when element == "c":
                    column = xml.GetAttribute("r") is { } address ? ColumnOf(address) : column + 1;
                    type = xml.GetAttribute("t");
                    hasFormula = false;
                    value = "";
                    break;
                case XmlNodeType.Element when element == "f":
                    hasFormula = true;
                    break;
                case XmlNodeType.Text when element == "v":
                    value = xml.Value;
                    break;
                case XmlNodeType.EndElement when xml.LocalName == "c":
                    if (type == "e")
                        yield return (row, column, value);
                    else if (hasFormula && value.Length == 0 && type != "str")
                        yield return (row, column, NotCalculated);
                    break;
            }
        }
    }

    private static int ColumnOf(string address) =>
        address
            .TakeWhile(char.IsAsciiLetterUpper)
            .Take(3)
            .Aggregate(0, (column, letter) => column * 26 + letter - 'A' + 1) - 1;

    private static ZipArchiveEntry? PartOf(ZipArchive archive, string sheet)
    {
        string? Lookup(string path, string element, string key, string? wanted, string result)
        {
            if (archive.GetEntry(path) is not { } entry)
                return null;
            using var xml = XmlReader.Create(entry.Open(), Settings);
            var match = XDocument
                .Load(xml)
                .Descendants()
                .FirstOrDefault(node => node.Name.LocalName == element && node.Attribute(key)?.Value == wanted);
            return match?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == result)?.Value;
        }

        var id = Lookup("xl/workbook.xml", "sheet", "name", sheet, "id");
        if (Lookup("xl/_rels/workbook.xml.rels", "Relationship", "Id", id, "Target") is not { } target)
            return null;
        return archive.GetEntry(target is ['/', .. var rooted] ? rooted : "xl/" + target);
    }
}
