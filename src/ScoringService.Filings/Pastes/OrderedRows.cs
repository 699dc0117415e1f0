using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Layouts;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Pastes;

/// <summary>Lays bare amounts down the rows on screen, from the cell that has the focus.</summary>
internal sealed class OrderedRows(List<Row> rows, PasteRequest request)
{
    private readonly List<string> _shown = [.. request.ShownRows];
    private readonly Dictionary<int, Row> _byNumber = rows.ToDictionary(row => row.Number);
    private readonly HashSet<int> _amountColumns =
    [
        .. rows.SelectMany(row => row.Cells.Index()).Where(cell => IsNumber(cell.Item)).Select(cell => cell.Index),
    ];

    /// <summary>Each way in which a row may be a heading or a line. Empty when the block does not fit.</summary>
    public List<RowLayout> Layouts()
    {
        var focus = _shown.IndexOf(request.FocusedCell.Split('.')[^1]);
        if (focus < 0 || _amountColumns.Count == 0)
            return [];

        bool[] both = [false, true];
        var walks = (
            from keepsNumbers in both
            from keepsEmptyRows in both
            from startsAbove in both
            select Walk(new Rules(keepsNumbers, keepsEmptyRows, startsAbove), focus)
        )
            .OfType<Placement>()
            .DistinctBy(walk => string.Join(' ', walk.Lines))
            .ToList();
        return walks.ConvertAll(walk => AsLayout(walk) with { IsEvident = IsEvident(walk, walks) });
    }

    private static bool IsNumber(Cell cell) => AmountText.Parse(cell.Text, DecimalMark.Point).Value is not null;

    private static bool IsYear(Cell cell) =>
        cell.Text.Length == 4 && ColumnHeading.Of(cell.Text).Period is { Year: not null, IsUnclear: false };

    /// <summary>A mistyped amount or a formula's error is no heading, and must fail on its line.</summary>
    private static bool IsWords(Cell cell) =>
        cell.Text is [not '#', _, _, ..]
        && AmountText.Parse(cell.Text, DecimalMark.Point).Error is not null
        && (
            !cell.Text.Any(char.IsDigit) || ColumnHeading.Of(cell.Text) is { PlacesAmounts: true } or { Unit: not null }
        );

    private bool IsEvident(Placement walk, List<Placement> all)
    {
        var hasLabels = walk.Lines.Keys.Any(number => RowAt(number).Cells.Any(IsWords));

        // Two numbers in a run, as 2024 and 2025 or 3 and 4 are, head their columns. One alone may be an amount.
        var isTopInDoubt = walk.Headings.Exists(row => AmountCells(row) is [var only] && IsNumber(only));

        // A block that leaves one heading out may have left them all out.
        var isMixed = walk.LacksHeading && all.Exists(other => other.Rules.KeepsEmptyRows);
        return walk.Rules == default
            && !(hasLabels || isTopInDoubt || isMixed)
            && !all.Exists(other => other.Rules is { StartsAbove: true, KeepsNumbers: false });
    }

    private RowLayout AsLayout(Placement walk)
    {
        var rules = walk.Rules;
        var label = Message.Join(
            new Message("paste.inOrder", ("first", walk.Lines.Values.First()), ("last", walk.Lines.Values.Last())),
            rules.StartsAbove ? new Message("paste.startsAbove") : null,
            rules.KeepsEmptyRows ? new Message("paste.keepsEmptyRows") : null,
            rules.KeepsNumbers ? new Message("paste.keepsNumbers") : null
        );

        // Given their codes, the rows are a table like any other.
        var coded = walk
            .Lines.Select(line => (Row: RowAt(line.Key), Code: new Cell($"{line.Value}")))
            .Concat(walk.Headings.Where(row => !IsNumbering(row)).Select(row => (Row: row, Code: Cell.Empty)))
            .OrderBy(entry => entry.Row.Number)
            .Select(entry => entry.Row with { Cells = [entry.Code, .. entry.Row.Cells] });
        return new RowLayout(rules.Name, label, RowLayout.BlocksOf([.. coded], rows, shift: 1));
    }

    /// <summary>Null when the rows run past the last line.</summary>
    private Placement? Walk(Rules rules, int focus)
    {
        var walk = new Placement(rules);
        var at = focus;
        while (rules.StartsAbove && at > 0 && _shown[at - 1] == PasteRequest.Heading)
            at--;
        var hasPassed = rules.StartsAbove;
        for (var number = ReadTop(walk) + 1; number <= rows[^1].Number; number++)
        {
            var row = RowAt(number);
            var isAtHeading = _shown.ElementAtOrDefault(at) == PasteRequest.Heading;
            var isHeading = (isAtHeading || hasPassed) && walk.Lines.Count > 0 && IsHeading(row, walk);
            if (isHeading || (isAtHeading && !rules.KeepsEmptyRows && AmountCells(row).Count == 0))
            {
                // A heading of two rows, or its row of numbers, passes over the one heading on screen.
                var goesOn = isHeading && walk.Headings.LastOrDefault()?.Number == number - 1;
                if (isHeading)
                    walk.Headings.Add(row);
                at += isAtHeading && !goesOn ? 1 : 0;
                hasPassed = true;
                continue;
            }

            walk.LacksHeading |= isAtHeading && !hasPassed;
            while (_shown.ElementAtOrDefault(at) == PasteRequest.Heading)
                at++;
            if (!SectionKey.TryParse(_shown.ElementAtOrDefault(at++) ?? "", out var key))
                return null;
            walk.Lines[number] = key;
            hasPassed = false;
        }

        return walk.Lines.Count > 0 ? walk : null;
    }

    /// <summary>Takes the title and the headings above the amounts. Returns the number of their last row.</summary>
    private int ReadTop(Placement walk)
    {
        foreach (var row in rows)
        {
            var isTitle = AmountCells(row).Count == 0 && FormTitle.Of([row]).SaysAnything;
            if (isTitle || IsHeading(row, walk))
                walk.Headings.Add(row);
            else if (AmountCells(row).Count > 0)
                break;
        }

        return walk.Headings.LastOrDefault()?.Number ?? 0;
    }

    private bool IsHeading(Row row, Placement walk)
    {
        var cells = AmountCells(row);
        if (cells.Exists(IsWords))
            return cells.TrueForAll(cell => IsWords(cell) || IsYear(cell));
        if (walk.Rules.KeepsNumbers || cells.Count == 0)
            return false;
        if (IsNumbering(row))
        {
            return walk.Headings.LastOrDefault() is { } above
                && above.Number == row.Number - 1
                && above.Cells.Any(IsWords);
        }

        var years = walk.Headings.Find(above => AmountCells(above).Exists(IsYear));
        var isInPlace = walk.Lines.Count == 0 ? years is null : years?.HasSameTextAs(row) == true;
        return isInPlace && cells.TrueForAll(IsYear) && IsRun(cells);
    }

    private bool IsNumbering(Row row) =>
        AmountCells(row) is [_, ..] cells && cells.TrueForAll(cell => cell.Text is [>= '1' and <= '9']) && IsRun(cells);

    private static bool IsRun(List<Cell> cells)
    {
        var numbers = cells.ConvertAll(cell => AmountText.Parse(cell.Text, DecimalMark.Point).Value);
        return numbers.Zip(numbers.Skip(1)).All(pair => pair.First - pair.Second is 1 or -1);
    }

    private Row RowAt(int number) => _byNumber.GetValueOrDefault(number) ?? new Row(null, number, []);

    private List<Cell> AmountCells(Row row) =>
        [.. row.Cells.Where((cell, column) => !cell.IsEmpty && _amountColumns.Contains(column))];

    /// <summary>How to take the rows that may be headings. By default they are.</summary>
    /// <param name="KeepsNumbers">Years or column numbers at the top are amounts.</param>
    /// <param name="KeepsEmptyRows">An empty row is a blank line, even where the screen has a heading.</param>
    /// <param name="StartsAbove">An empty first row is the heading above the focus.</param>
    private readonly record struct Rules(bool KeepsNumbers, bool KeepsEmptyRows, bool StartsAbove)
    {
        public string Name =>
            $"order{(KeepsNumbers ? "-numbers" : "")}{(KeepsEmptyRows ? "-empty" : "")}{(StartsAbove ? "-above" : "")}";
    }

    private sealed record Placement(Rules Rules)
    {
        /// <summary>By the number of the block's row.</summary>
        public SortedDictionary<int, SectionKey> Lines { get; } = [];

        public List<Row> Headings { get; } = [];

        /// <summary>True when the block has no row for a heading on screen.</summary>
        public bool LacksHeading { get; set; }
    }
}
