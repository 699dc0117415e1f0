using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;

namespace ScoringService.Filings.Books;

/// <summary>
/// Decides which sheets of one file make the book. Unasked, only lists of different borrowers are added, such as a
/// sheet for each branch.
/// </summary>
internal sealed partial class BookSheets(BookOptions options)
{
    private const int MaxSheetsListed = 24;

    private readonly Group _withAmounts = new(options);
    private readonly Group _codesAlone = new(options);

    public bool IsHopeless => Chosen.Book.IsHopeless && Chosen.Tables.Count > MaxSheetsListed;

    /// <summary>Beside a list of loans, a sheet of codes alone is a reference list.</summary>
    private Group Chosen => _withAmounts.Tables.Count > 0 ? _withAmounts : _codesAlone;

    public void Add(ListTable table)
    {
        var part = new BookDraft(options);
        var group = _withAmounts;
        TableReading reading;
        try
        {
            var reader = new BookTable(table, options, part);
            group = reader.HasAmounts || options.List.Sheets.Count > 0 ? _withAmounts : _codesAlone;
            reading = reader.Read();
        }
        catch (ListException fault)
        {
            part.Ask(table.Position.Describe(fault.Cause));
            reading = table.DescribeUnread();
        }

        // A blank form, or a month yet to come.
        if (reading.Rows == 0 && part.Errors.Count == 0 && _withAmounts.Tables.Count > 0)
            return;
        group.Tables.Add(reading);
        group.ShareBorrowers |= part.Exposures.Keys.Any(group.Book.Exposures.ContainsKey);
        if (!group.ShareBorrowers || options.List.Sheets.Count > 0)
            group.Book.Add(part);
    }

    /// <summary>Returns the tables that were read.</summary>
    public List<TableReading> AddTo(BookDraft book)
    {
        var tables = Chosen.Tables;
        if (tables.Count < 2 || options.List.Sheets.Count > 0 || !(Chosen.ShareBorrowers || tables.Exists(IsNoBranch)))
        {
            book.Add(Chosen.Book);
            return tables;
        }

        book.Ask(new Message("book.whichSheet", ("sheets", Describe(tables))));
        return tables;
    }

    public static List<Message> Describe(List<TableReading> tables) =>
        [
            .. tables
                .Take(MaxSheetsListed)
                .Select(table => new Message(
                    table.Exposure is null ? "book.sheetRows" : "book.sheetSum",
                    ("name", table.Sheet ?? table.File),
                    ("rows", table.Rows),
                    ("sum", table.Exposure)
                )),
        ];

    /// <summary>True for a sheet of another date, or of loans that are no longer in the book.</summary>
    private static bool IsNoBranch(TableReading table)
    {
        var words = Words.Of(table.Sheet ?? "");
        return NotInBook().IsMatch(words) || PeriodText.Take(ref words) is not null;
    }

    [GeneratedRegex(
        @"списан|погашен|закрит|архів|продан|заявк|план|застав|поруч|стар"
            + @"|written|repaid|closed|archive|sold|pipeline|plan|collateral|\bold\b"
    )]
    private static partial Regex NotInBook();

    private sealed class Group(BookOptions options)
    {
        public BookDraft Book { get; } = new(options);

        public List<TableReading> Tables { get; } = [];

        public bool ShareBorrowers { get; set; }
    }
}
