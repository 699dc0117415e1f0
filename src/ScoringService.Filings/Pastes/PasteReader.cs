using System.Text;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Layouts;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Pastes;

/// <summary>Reads a block from the clipboard as a file's table is read, and asks what it cannot tell.</summary>
public static class PasteReader
{
    private const int MaxLength = 200_000;
    private const int MaxRows = 1000;
    private const int MaxColumns = 200;

    public static PasteReading Read(PasteRequest request, Language language)
    {
        try
        {
            var grid = GridOf(request.Text, out var rowsAdded);
            var rows = grid.Read()
                .Skip(rowsAdded)
                .Take(MaxRows + 1)
                .Select(row => row with { Number = row.Number - rowsAdded })
                .ToList();
            if (rows.Count > MaxRows || rows.Exists(row => row.Cells.Length > MaxColumns))
                throw TooLarge();
            if (CodedLines.HasOldCodes(rows))
                throw new InputException(new Message("paste.oldCodes"));

            var layouts = RowLayout.Of(rows, request);
            if (layouts.Count == 0)
                throw new InputException(new Message(request.FocusedCell == "" ? "paste.noLines" : "paste.misfit"));
            var choice = new PasteChoice(
                "paste.rows",
                layouts.ConvertAll(layout => (layout.Name, layout.Label)),
                layouts.Find(layout => layout.IsEvident)?.Name
            ).Answered(request);
            return layouts.Find(layout => layout.Name == choice.Chosen) is { } chosen
                ? new BlockReader(request, chosen, language).Read(grid, rows) with
                {
                    Rows = choice,
                }
                : new PasteReading { Rows = choice };
        }
        catch (InputException refusal)
        {
            return new PasteReading { Faults = [refusal.Cause] };
        }
    }

    /// <summary>A spreadsheet parts cells with tabs. A column such as 1,5 must not be split at its commas.</summary>
    private static CsvRows GridOf(string text, out int rowsAdded)
    {
        if (text.Length > MaxLength)
            throw TooLarge();
        var isDelimited = !text.Contains('\t', StringComparison.Ordinal) && text.AsSpan().ContainsAny(';', '|');
        rowsAdded = isDelimited ? 0 : 1;
        var bytes = Encoding.UTF8.GetBytes(isDelimited ? $"\uFEFF{text}" : $"\uFEFFsep=\t\n{text}");
        return new CsvRows(InputFile.Of("paste", bytes), new ReadLimits());
    }

    internal static InputException TooLarge() => new(new Message("paste.tooLarge"), Refusal.TooLarge);
}
