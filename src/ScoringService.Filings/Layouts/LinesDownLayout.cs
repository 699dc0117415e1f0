using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Layouts;

/// <summary>
/// A file's sheets that have lines down the side: printed forms, and tables with a column for each year.
/// </summary>
internal sealed class LinesDownLayout(TableFile table, ReadOptions options)
{
    private const int MaxBlocks = 5000;
    private const int MaxColumns = 500;
    private const int MaxDetails = 50;

    private readonly List<Block> _blocks = [];
    private readonly List<FilingRecord> _unread = [];
    private readonly List<string> _unusedSheets = [];
    private FormTitle _cover = new();
    private bool _isFirstSheet = true;
    private bool _isRecognised;

    /// <summary>False while no sheet has had a line, or the title of an income statement.</summary>
    public bool FoundForms => _isRecognised || _blocks.Count > 0;

    public void Add(List<Row> sheet)
    {
        var name = sheet[0].Sheet;
        var isCover = _isFirstSheet && sheet.TrueForAll(row => !row.HoldsAmounts() || FormTitle.Explains(row));
        _isFirstSheet = false;
        if (CodedLines.HasOldCodes(sheet))
        {
            _isRecognised = true;
            var fault = new InputException(new Message("table.oldCodes"));
            _unread.Add(FilingRecord.Failed(At(name), fault));
            return;
        }

        var blocks = SheetBlocks.Of(sheet, options);
        if (
            _blocks.Count + blocks.Count > MaxBlocks
            || blocks.Exists(block => block.Columns.Count > MaxColumns || block.Details.Count > MaxDetails)
        )
        {
            throw new InputException(
                new Message("table.tooManyForms", ("tables", MaxBlocks), ("columns", MaxColumns)),
                Refusal.TooLarge
            );
        }

        if (blocks.Exists(block => block.Columns.Count > 0 || block.Lines.Count >= 3))
            AddBlocks(blocks);
        else if (isCover)
            AddCover(sheet);
        else
            AddUnread(sheet);
    }

    public void AddHidden(string sheet)
    {
        _unusedSheets.Add(sheet);
        _unread.Add(FilingRecord.Skipped(At(sheet), new Message("skip.hiddenSheet", ("sheet", sheet))));
    }

    public IEnumerable<FilingRecord> Build()
    {
        TitleGaps.Fill(_blocks, _cover);
        DropSummaries();
        var asked = new RequestedDetails(options);
        var placed = _blocks.SelectMany(block => new ColumnPlacing(block, asked).Place()).ToList();
        var byBlock = placed.ToLookup(column => column.Block);
        foreach (var block in _blocks)
            CheckUse(block, byBlock[block].ToList(), isAlone: placed.Count == 0);
        var hiddenIncome = table.HiddenSheets.FirstOrDefault(sheet => FormText.NamesIncome(Words.Of(sheet)));
        if (hiddenIncome is not null && placed.Count > 0 && !_blocks.Exists(block => block.HasIncome))
            FailIncome(hiddenIncome, new Message("table.hiddenIncome"));

        var firms = placed.GroupBy(column => column.Firm).ToList();
        var statements = firms
            .SelectMany(firm =>
            {
                var blocks = firm.Select(column => column.Block).Distinct().ToList();
                IReadOnlyList<Message> notes = [.. Unused.In(blocks, byBlock), .. Notes.UnusedSheets(_unusedSheets)];
                var sheet = firms.Count > 1 ? blocks[0].Sheet : null;
                return new FirmStatements(table.Name, PeriodsOf(firm, placed), notes).Build(sheet);
            })
            .ToList();
        if (
            !_blocks.Exists(block => block.HasBalance)
            || statements.Exists(record => record.Half is { IsIncome: false })
        )
        {
            FailUnclearIncome(byBlock);
        }

        return
        [
            .. _unread.DistinctBy(record => (record.Position, record.Error, record.SkipReason, record.Half)),
            .. statements,
        ];
    }

    private SourcePosition At(string? sheet) => new(table.Name, Sheet: sheet);

    private void AddBlocks(List<Block> blocks)
    {
        _isRecognised = true;
        _blocks.AddRange(blocks.Where(block => block.HasBalance || block.HasIncome));
        if (blocks.Exists(block => block.Lines.Exists(line => line.Key is null)))
            _unread.Add(FilingRecord.Skipped(At(blocks[0].Sheet), new Message("skip.otherForm")));
    }

    private void AddCover(List<Row> sheet)
    {
        _cover = FormTitle.Of(sheet);
        _unread.Add(FilingRecord.Skipped(At(sheet[0].Sheet), new Message("skip.emptySheet")));
    }

    private void AddUnread(List<Row> sheet)
    {
        var name = sheet[0].Sheet;
        if (!sheet.Exists(row => row.HoldsAmounts()))
            _unread.Add(FilingRecord.Skipped(At(name), new Message("skip.emptySheet")));
        else if (FormTitle.OfSheet(name).NamesIncome || FormTitle.Of(sheet.Take(20)).NamesIncome)
            FailIncome(name, new Message("table.noLines"));
        else
            Skip(name);
    }

    private void Skip(string? sheet)
    {
        if (sheet is not null && !_unusedSheets.Contains(sheet))
            _unusedSheets.Add(sheet);
        var reason = sheet is null
            ? new Message("skip.unusedTable")
            : new Message("skip.unusedSheet", ("sheet", sheet));
        _unread.Add(FilingRecord.Skipped(At(sheet), reason));
    }

    private void FailIncome(string? sheet, Message fault) =>
        _unread.Add(FilingRecord.Failed(At(sheet), fault) with { Half = new Half(IsIncome: true, null, null) });

    /// <summary>Beside a firm's coded forms, a sheet of labels is an analysis of them.</summary>
    private void DropSummaries()
    {
        var coded = _blocks.Where(block => !block.IsByLabel).ToLookup(block => block.Title.Firm);
        bool IsSummary(Block block) =>
            block.IsByLabel
            && coded[block.Title.Firm]
                .Where(form => form.Title.IsOfSameKind(block.Title))
                .Any(form => (form.HasBalance && block.HasBalance) || (form.HasIncome && block.HasIncome));
        foreach (var block in _blocks.FindAll(IsSummary))
        {
            _blocks.Remove(block);
            Skip(block.Sheet);
        }
    }

    /// <summary>
    /// A block of which no column can be read fails, unless it is a plan or an analysis beside the facts.
    /// </summary>
    private void CheckUse(Block block, List<PlacedColumn> placed, bool isAlone)
    {
        if (block.PrecedesUnreadIncome && !_blocks.Exists(other => other.HasIncome))
            FailIncome(block.Sheet, new Message("table.noLines"));
        var names = Unused.Columns(block, placed).ToList();
        if (placed.Count > 0 || (names.Count == 0 && !isAlone))
            return;

        var filled = block.Columns.FindAll(block.HasAmountsIn);
        var isAside = block.Title.IsPlan || (filled.Count > 0 && filled.TrueForAll(column => column.Heading.IsAside));
        var isNeeded =
            block.HasIncome
            && !_blocks.Exists(other => other != block && other.HasIncome && other.Sheet != block.Sheet);
        if (isAside && !isAlone && !(isNeeded && !block.HasBalance))
        {
            Skip(block.Sheet);
            return;
        }

        var fault = isAside
            ? new Message("table.onlyPlan")
            : new Message("table.unclearHeadings", ("names", names.Take(10).ToList()));
        var position = new SourcePosition(table.Name, block.Lines[0].Row.Number, Sheet: block.Sheet);
        var record = FilingRecord.Failed(position, names.Count == 0 ? new Message("table.noLayout") : fault);
        _unread.Add(
            record with
            {
                ErrorCode = ErrorCode.UnreadableFile,
                Half = block.HasIncome ? new Half(IsIncome: true, null, null) : null,
            }
        );
    }

    /// <summary>A column whose period was not understood may hold the income of a balance that has none.</summary>
    private void FailUnclearIncome(ILookup<Block, PlacedColumn> placed)
    {
        foreach (var block in _blocks.Where(block => block.HasIncome && placed[block].Any()))
        {
            var unclear = block.Columns.Where(column => column.Heading.IsUnclearPeriod && block.HasAmountsIn(column));
            foreach (var column in unclear)
                FailIncome(block.Sheet, new Message("table.unclearPeriod", ("text", column.Heading.Text)));
        }
    }

    private List<PeriodReader> PeriodsOf(IEnumerable<PlacedColumn> firm, List<PlacedColumn> all)
    {
        IEnumerable<Cell> Amounts(IEnumerable<Row> _) =>
            all.SelectMany(column => column.Block.Lines.Select(line => column.Column.In(line.Row)));
        return
        [
            .. firm.GroupBy(column => (column.Period.Year, column.LastMonth))
                .OrderBy(period => period.Key)
                .Select(period => new PeriodReader([.. period], cell => table.Amount(cell, Amounts), options)),
        ];
    }
}
