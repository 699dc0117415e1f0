using System.Text.RegularExpressions;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Layouts;

/// <summary>A column that says what a row is, and is no field of a statement.</summary>
internal enum RowDetail
{
    FormCode,
    FormName,
    Received,
    Period,
    Quarter,
    Currency,
    Scenario,
}

/// <summary>What each column means, in a table with a filing on each row.</summary>
internal sealed partial class FilingColumns
{
    private static readonly Dictionary<string, RowDetail> DetailNames = new (RowDetail Detail, string Names)[]
    {
        (RowDetail.FormCode, "formcode кодформи"),
        (RowDetail.FormName, "formname назваформи"),
        (RowDetail.Received, "dget датаподання"),
        (RowDetail.Period, "period період звітнийперіод звітнадата датабалансу reportdate"),
        (RowDetail.Quarter, "quarter квартал"),
        (RowDetail.Currency, "currency валюта"),
        (RowDetail.Scenario, "scenario сценарій план/факт типданих"),
    }
        .SelectMany(detail => detail.Names.Split(' ').Select(name => (name, detail.Detail)))
        .ToDictionary();

    private readonly Row _header;

    public FilingColumns(Row header, ReadOptions options)
    {
        _header = header;
        var byLabel = !header.Cells.Any(cell => AmountOf(cell, byLabel: false) is not null);
        Dictionary<(SectionKey, StatementPart), int> amounts = [];
        foreach (var (column, heading) in header.Cells.Index().Where(cell => !cell.Item.IsEmpty))
        {
            if (Headings.FieldOf(heading) is { } field)
            {
                Claim(Fields, field, column);
            }
            else if (Headings.RatingOf(heading, options.RatingKeys) is { } rating)
            {
                Claim(Ratings, rating, column);
            }
            else if (AmountOf(heading, byLabel) is var (key, part))
            {
                Claim(amounts, (key, part), column);
                Amounts.Add((column, key, part, UnitText.In(LeadingCode().Replace(Words.Of(heading.Text), ""))));
            }
            else if (
                !DetailNames.TryGetValue(Headings.Squeezed(heading), out var detail) || !Details.TryAdd(detail, column)
            )
            {
                Unknown.Add(heading.Text);
            }
        }

        if (byLabel)
        {
            var keys = Amounts.ConvertAll(amount => amount.Key);
            Amounts = Amounts.ConvertAll(amount =>
                amount with
                {
                    Key = LineNames.AsItem(amount.Key, keys) ?? amount.Key,
                }
            );
        }

        HasBalance = Amounts.Exists(column => column.Part == StatementPart.End);
        HasIncome = Amounts.Exists(column => column.Part == StatementPart.Income);
        AreOfForm =
            Details.ContainsKey(RowDetail.FormCode)
            || Amounts.Exists(column => header[column.Column].Text is ['R', _, _, _, _, 'G', _]);
    }

    public Dictionary<Field, int> Fields { get; } = [];

    public Dictionary<string, int> Ratings { get; } = [];

    public Dictionary<RowDetail, int> Details { get; } = [];

    public List<(int Column, SectionKey Key, StatementPart Part, StatedUnit? Unit)> Amounts { get; } = [];

    public List<string> Unknown { get; } = [];

    public bool HasBalance { get; }

    public bool HasIncome { get; }

    /// <summary>True for the tax service's layout, which has a file for each form.</summary>
    public bool AreOfForm { get; }

    public static bool IsHeader(Row row)
    {
        var hasCode = row.Cells.Any(cell => Headings.FieldOf(cell) == Field.Edrpou);
        if (!hasCode && !row.Cells.Any(cell => Headings.FieldOf(cell) == Field.Year))
            return false;

        // Beside "Рік" alone, 2010 and 2011 are years, not income lines.
        var mayBeYears =
            !hasCode && !row.Cells.Any(cell => cell.Code is "2050" or "2350" || Headings.FieldOf(cell) == Field.Name);
        bool IsAmount(Cell cell) =>
            AmountOf(cell, byLabel: false)?.Part is { } part
            && (
                part == StatementPart.End
                || (part == StatementPart.Income && !(mayBeYears && cell.Code is ['2', '0', '0' or '1', _]))
            );
        return row.Cells.Any(cell => IsAmount(cell) || OtherFormColumn().IsMatch(cell.Text))
            || row.Cells.Count(cell => AmountOf(cell, byLabel: true) is not null && !cell.HoldsAmount) >= 2
            || (hasCode && CodedLines.AreOldCodes(row.Cells));
    }

    private static (SectionKey Key, StatementPart Part)? AmountOf(Cell heading, bool byLabel)
    {
        if (Headings.AmountOf(heading) is { } plain)
            return plain;
        if (WithRemark(heading.Text) is { } remarked)
            return remarked;
        if (!byLabel || LineNames.Fitting(heading.Text) is not [var line])
            return null;
        return (LineNames.AsItem(line) ?? line, line.IsBalance ? StatementPart.End : StatementPart.Income);
    }

    /// <summary>Reads "1195, грн" and "1195 на початок року".</summary>
    private static (SectionKey Key, StatementPart Part)? WithRemark(string text)
    {
        if (
            text.Split([' ', ',', '(', '\n'], 2) is not [var name, var rest]
            || Headings.AmountOf(new Cell(name)) is not var (key, part)
        )
        {
            return null;
        }

        var remark = ColumnHeading.Of(rest);
        if (
            remark is not { IsUnderstood: true, IsAside: false, Period: null }
            || (remark.Role is null && remark.Unit is null)
        )
        {
            return null;
        }

        return (remark.Role, key.IsBalance) switch
        {
            (ColumnRole.Start or ColumnRole.Previous, true) => (key, StatementPart.Start),
            (ColumnRole.Previous or ColumnRole.PreviousIncome, false) => (key, StatementPart.PreviousIncome),
            _ => (key, part),
        };
    }

    private void Claim<T>(Dictionary<T, int> columns, T meaning, int column)
        where T : notnull
    {
        if (!columns.TryAdd(meaning, column))
            throw TableHeader.Repeated(_header, columns[meaning], column);
    }

    [GeneratedRegex("^R[34][0-9]{3}G[0-9]{1,2}$", RegexOptions.IgnoreCase)]
    private static partial Regex OtherFormColumn();

    // Left in, "1300 грн" would pass for a sum of money.
    [GeneratedRegex(@"^r?[0-9]{4}(g[34])?")]
    private static partial Regex LeadingCode();
}
