using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>Finds the cells of an XLSX sheet that hold an error, or a formula never calculated. The workbook library reads both as blank.</summary>
internal static class FailedFormulas
{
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
        var (row, column, type, hasFormula, value, element) = (0, -1, (string?)null, false, "", "");
        while (xml.Read())
        {
            element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : element;
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                (row, column) = (
                    xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1,
                    -1
                );
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                (column, type, hasFormula, value) = (
                    xml.GetAttribute("r") is { } address ? ColumnOf(address) : column + 1,
                    xml.GetAttribute("t"),
                    false,
                    ""
                );
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "f" })
            {
                hasFormula = true;
            }
            else if (xml.NodeType == XmlNodeType.Text && element == "v")
            {
                value = xml.Value;
            }
            else if (
                xml is { NodeType: XmlNodeType.EndElement, LocalName: "c" }
                && (type == "e" || (hasFormula && value.Length == 0 && type != "str"))
            )
            {
                yield return (row, column, type == "e" ? value : "#NOT CALCULATED");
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
        return Lookup("xl/_rels/workbook.xml.rels", "Relationship", "Id", id, "Target") is { } target
            ? archive.GetEntry(target is ['/', .. var rooted] ? rooted : "xl/" + target)
            : null;
    }
}
