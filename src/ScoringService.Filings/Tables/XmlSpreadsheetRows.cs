using System.Globalization;
using System.Text;
using System.Xml;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>Reads every visible sheet of an XML Spreadsheet 2003.</summary>
internal sealed class XmlSpreadsheetRows(InputFile file) : IGrid
{
    private const string Namespace = "urn:schemas-microsoft-com:office:spreadsheet";

    private readonly List<string> _hiddenSheets = [];
    private readonly MarkupBudget _budget = new();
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
            foreach (var _ in Inside(xml).Where(element => element == "Worksheet"))
                rows.AddRange(ReadSheet(xml));
            return rows;
        }
        catch (Exception fault) when (fault is XmlException or FormatException or OverflowException)
        {
            throw new InputException(new Message("workbook.damaged", ("cause", fault.Message)));
        }
    }

    private List<Row> ReadSheet(XmlReader xml)
    {
        var name = Attribute(xml, "Name") ?? "";
        List<Row> rows = [];
        var isHidden = false;
        var number = 0;
        foreach (var element in Inside(xml))
        {
            if (element == "Visible")
                isHidden = TextOf(xml) is "SheetHidden" or "SheetVeryHidden";
            if (element != "Row")
                continue;
            number = Number(xml, "Index") ?? number + 1;
            _budget.SpendRow();
            if (ReadRow(xml) is [_, ..] cells)
                rows.Add(new Row(name, number, cells));
        }

        if (isHidden && rows.Count > 0)
            _hiddenSheets.Add(name);
        return isHidden ? [] : rows;
    }

    private Cell[] ReadRow(XmlReader xml)
    {
        List<Cell> cells = [];
        foreach (var _ in Inside(xml).Where(element => element == "Cell"))
        {
            var skipped = Number(xml, "Index") - 1 - cells.Count ?? 0;
            var merged = Number(xml, "MergeAcross") ?? 0;
            if (skipped < 0)
                throw new InputException(new Message("workbook.damagedRecord"));
            _budget.SpendCells(1L + skipped + merged);
            cells.AddRange(Enumerable.Repeat(Cell.Empty, skipped));
            cells.Add(ReadCell(xml));
            cells.AddRange(Enumerable.Repeat(Cell.Empty, merged));
        }

        return [.. cells.Take(cells.FindLastIndex(cell => !cell.IsEmpty) + 1)];
    }

    private static Cell ReadCell(XmlReader xml)
    {
        var cell = Attribute(xml, "Formula") is null ? Cell.Empty : new Cell(FailedFormulas.NotCalculated);

        // A comment has its own Data, a level deeper.
        var depth = xml.Depth + 1;
        foreach (var _ in Inside(xml).Where(element => element == "Data" && xml.Depth == depth))
        {
            var type = Attribute(xml, "Type");
            var text = TextOf(xml);
            cell = type switch
            {
                "Number" when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                    WorkbookRows.CellOf(number),
                "DateTime" => new Cell(text.Split('T')[0]),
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
        foreach (
            var _ in Nodes(xml).Where(node => node is not (XmlNodeType.Comment or XmlNodeType.ProcessingInstruction))
        )
        {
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
