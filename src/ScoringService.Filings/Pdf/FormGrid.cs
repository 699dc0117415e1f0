using System.Globalization;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Pdf;

/// <summary>A PDF's forms as the cells of the printed form, each on a sheet named for its first page.</summary>
internal sealed class FormGrid(List<PrintedForm> forms) : IGrid
{
    public static string SheetOf(PrintedForm form) =>
        $"Форма {form.Number}{(form.Caption.IsConsolidated ? "-к" : "")}, с. {form.Page}"
        + (form.Ordinal > 1 ? $" ({form.Ordinal})" : "");

    public IEnumerable<Row> Read() =>
        forms.SelectMany(form =>
            CellsOf(form)
                .Select(
                    (cells, index) => new Row(SheetOf(form), index + 1, Array.ConvertAll(cells, text => new Cell(text)))
                )
        );

    private static IEnumerable<string[]> CellsOf(PrintedForm form)
    {
        var caption = form.Caption;
        if (caption.Name is not null)
            yield return ["Підприємство", caption.Name];
        if (caption.Edrpou is not null)
            yield return ["за ЄДРПОУ", caption.Edrpou];
        if (caption.Kved is not null)
            yield return ["за КВЕД", caption.Kved];
        if (caption.Unit is not null)
            yield return [caption.Unit];

        // The page may say so on a line of its own, in its header, or only in the form's number.
        if (caption.IsConsolidated)
            yield return [form.Number == 1 ? "Консолідований баланс" : "Консолідований звіт про фінансові результати"];
        foreach (var line in caption.Title)
            yield return [line];

        string[] above = [];
        foreach (var (heading, rows) in form.Tables)
        {
            string[] headings = [.. heading.Columns.Where(column => !column.IsNotes).Select(column => column.Text)];
            if (!headings.SequenceEqual(above))
                yield return ["Стаття", "Код рядка", .. headings];
            above = headings;
            foreach (var row in rows)
                yield return [row.Label, row.Code?.ToString(CultureInfo.InvariantCulture) ?? "", .. row.Cells];
        }
    }
}
