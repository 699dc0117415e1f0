using System.Globalization;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>Reads every visible sheet of an XML Spreadsheet 2003.</summary>
internal sealed class XmlSpreadsheetRows(InputFile file) : IGrid
{
    private const string Namespace = "urn:schemas-microsoft-com:office:spreadsheet";

    private readonly List<string> _hiddenSheets = [];
    private readonly MarkupBudget _budget = new();
    private readonly Dictionary<string, CellFormat?> _styles = [];
    private List<Row>? _rows;

    public IReadOnlyCollection<string> HiddenSheets => _hiddenSheets;

    public IEnumerable<Row> Read() => _rows ??= ReadSheets();

    private List<Row> ReadSheets()
    {
        var text = TextEncoding.Decode(MarkupBudget.BytesOf(file)).TrimStart();
        try
        {
            foreach (var piece in text.AsSpan().Split('<'))
                MarkupBudget.CheckText(piece.GetOffsetAndLength(text.Length).Length);
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, NameTable = new FewNames() };
            using var xml = XmlReader.Create(new StringReader(text), settings);
            xml.MoveToContent();
            List<Row> rows = [];
            foreach (var element in Inside(xml))
            {
                if (element == "Style")
                    ReadStyle(xml);
                else if (element == "Worksheet")
                    rows.AddRange(ReadSheet(xml));
            }

            return rows;
        }
        catch (Exception fault) when (fault is XmlException or FormatException or OverflowException)
        {
            throw new InputException(new Message("workbook.damaged", ("cause", fault.Message)));
        }
    }

    private void ReadStyle(XmlReader xml)
    {
        _budget.SpendRow();
        var id = Attribute(xml, "ID") ?? "";
        _styles[id] = _styles.GetValueOrDefault(Attribute(xml, "Parent") ?? "");

        // Most named formats, such as Standard and Short Date, show a value as it is.
        foreach (var _ in Inside(xml).Where(element => element == "NumberFormat"))
        {
            _styles[id] = Attribute(xml, "Format") switch
            {
                "Percent" => CellFormat.Of("0.00%"),
                "Euro Currency" => CellFormat.Of("0.00 €"),
                [>= 'A' and <= 'Z', >= 'a' and <= 'z', ..] => null,
                var code => CellFormat.Of(code),
            };
        }
    }

    private List<Row> ReadSheet(XmlReader xml)
    {
        var name = Attribute(xml, "Name") ?? "";
        List<Row> rows = [];
        var isHidden = false;
        var number = 0;
        var merges = new MergedCells();
        foreach (var element in Inside(xml))
        {
            if (element == "Visible")
                isHidden = TextOf(xml) is "SheetHidden" or "SheetVeryHidden";
            if (element != "Row")
                continue;
            number = Number(xml, "Index") ?? number + 1;
            _budget.SpendRow();
            var row = new Row(name, number, []) { IsHidden = Attribute(xml, "Hidden") == "1" };
            row = merges.Apply(row with { Cells = ReadRow(xml, number, merges) });
            _budget.SpendCells((row.Merged?.Length ?? 0) / 4);
            if (row.Cells.Length > 0)
                rows.Add(row);
        }

        if (isHidden && rows.Count > 0)
            _hiddenSheets.Add(name);
        return isHidden ? [] : rows;
    }

    private Cell[] ReadRow(XmlReader xml, int number, MergedCells merges)
    {
        List<Cell> cells = [];
        foreach (var _ in Inside(xml).Where(element => element == "Cell"))
        {
            var skipped = Number(xml, "Index") - 1 - cells.Count ?? 0;
            var merged = Number(xml, "MergeAcross") ?? 0;
            var below = Number(xml, "MergeDown") ?? 0;
            if (skipped < 0)
                throw new InputException(new Message("workbook.damagedRecord"));
            _budget.SpendCells(1L + skipped + merged);
            cells.AddRange(Enumerable.Repeat(Cell.Empty, skipped));
            cells.Add(ReadCell(xml));
            cells.AddRange(Enumerable.Repeat(Cell.Empty, merged));
            var first = cells.Count - merged - 1;
            if (merged > 0 || below > 0)
            {
                merges.Add(
                    new CellRange(first, number - 1, first + merged, number - 1 + below),
                    cells[first],
                    cells.Count
                );
            }
        }

        return [.. cells];
    }

    private Cell ReadCell(XmlReader xml)
    {
        var format = _styles.GetValueOrDefault(Attribute(xml, "StyleID") ?? "");
        var cell = Attribute(xml, "Formula") is null ? Cell.Empty : new Cell(Cell.NotCalculated);

        // A comment has its own Data, a level deeper.
        var depth = xml.Depth + 1;
        foreach (var _ in Inside(xml).Where(element => element == "Data" && xml.Depth == depth))
        {
            var type = Attribute(xml, "Type");
            var text = TextOf(xml);
            cell = type switch
            {
                "Number" when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                    Cells.OfNumber(number, format),
                "DateTime" => new Cell(text.Split(format is { IsYear: true } ? '-' : 'T')[0]),
                _ => new Cell(text),
            };
        }

        return cell;
    }

    /// <summary>Moves to each element within the current one that the caller has not read past.</summary>
    private static IEnumerable<string> Inside(XmlReader xml) =>
        Nodes(xml).Where(node => node == XmlNodeType.Element).Select(_ => xml.LocalName);

    private static string TextOf(XmlReader xml)
    {
        var text = new StringBuilder();
        var isFootnoteMark = false;
        foreach (var node in Nodes(xml))
        {
            if (xml.LocalName == "Sup")
                isFootnoteMark = node == XmlNodeType.Element && !xml.IsEmptyElement;
            if (!isFootnoteMark && node is not (XmlNodeType.Comment or XmlNodeType.ProcessingInstruction))
                text.Append(xml.Value);
        }

        MarkupBudget.CheckText(text.Length);
        return text.ToString().Trim();
    }

    private static IEnumerable<XmlNodeType> Nodes(XmlReader xml)
    {
        if (xml.IsEmptyElement)
            yield break;
        var depth = xml.Depth;
        while (xml.Read() && xml.Depth > depth)
        {
            MarkupBudget.CheckDepth(xml.Depth);
            yield return xml.NodeType;
        }
    }

    private static string? Attribute(XmlReader xml, string name) =>
        xml.GetAttribute(name, Namespace) ?? xml.GetAttribute(name);

    private static int? Number(XmlReader xml, string name) =>
        Attribute(xml, name) is { } text ? int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture) : null;

    /// <summary>
    /// The parser keeps every name, and a spreadsheet has a few hundred. Millions would fill the memory.
    /// </summary>
    private sealed class FewNames : NameTable
    {
        private const int MaxNames = 5000;

        private int _count;

        public override string Add(char[] key, int start, int len)
        {
            if (Get(key, start, len) is { } known)
                return known;
            return ++_count <= MaxNames
                ? base.Add(key, start, len)
                : throw new InputException(new Message("workbook.damagedRecord"));
        }
    }
}
