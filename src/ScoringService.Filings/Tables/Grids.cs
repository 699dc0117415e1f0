using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>Chooses the grid for a file's format.</summary>
internal static class Grids
{
    public static IGrid Of(InputFile file, ReadLimits limits) =>
        file.Format switch
        {
            FileFormat.Csv => new CsvRows(file, limits),
            FileFormat.Html => new HtmlRows(file),
            FileFormat.XmlSpreadsheet => new XmlSpreadsheetRows(file),
            _ => new WorkbookRows(file, limits),
        };
}
