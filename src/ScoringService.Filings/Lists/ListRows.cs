using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Lists;

/// <summary>What a row under a list's header is.</summary>
internal enum RowKind
{
    /// <summary>It is meant for a firm, though its code may be wrong or missing.</summary>
    Firm,

    Total,

    /// <summary>A branch's heading, a note or a signature.</summary>
    Layout,

    /// <summary>It has a firm's code, but gives again what the firm's other rows do.</summary>
    Repeat,

    /// <summary>It gives a loan again, for the sake of another pledge.</summary>
    Pledge,
}

/// <summary>Tells a list's firms from its layout.</summary>
internal static partial class ListRows
{
    extension(Row row)
    {
        /// <summary>Its cells that are words, and not amounts.</summary>
        public IEnumerable<string> Texts =>
            row
                .Cells.Where(cell =>
                    cell.Text.Any(char.IsLetter) && CellFormat.Split(cell) is { IsNumber: false, Format: null }
                )
                .Select(cell => cell.Text);

        public string Label => string.Join(' ', row.Texts.Take(10));
    }

    /// <summary>A row is layout when it names no firm and has no value to read.</summary>
    public static IEnumerable<(Row Row, RowKind Kind)> Sort(
        IEnumerable<Row> rows,
        int code,
        int width,
        Func<Row, bool> hasValue
    )
    {
        Row? otherHeader = null;
        foreach (var row in rows)
        {
            var kind = KindOf(row, code, width, hasValue);

            // Its rows may have other columns, and must not be read under this header.
            if (kind == RowKind.Firm && otherHeader is not null)
                throw new ListException(new Message("list.secondHeader", ("row", otherHeader.Number)));
            if (kind != RowKind.Firm && IsLikeHeader(row, code, width))
                otherHeader ??= row;
            yield return (row, kind);
        }
    }

    private static RowKind KindOf(Row row, int code, int width, Func<Row, bool> hasValue)
    {
        var cell = row.Shown(code);
        if (FirmCodes.LooksLikeCode(cell))
            return RowKind.Firm;
        if (row.Cells.Any(TotalLabel.IsIn))
            return RowKind.Total;

        var filled = row.Cells.Count(other => !other.IsEmpty);
        var isSpoiltCode = cell.Text is ['#', ..] || SpoiltCode().IsMatch(cell.Text);
        var isFull = filled > 3 && filled * 4 > width * 3 && row.HoldsAmounts();
        var isFirm = isSpoiltCode || isFull || hasValue(row) || row.Cells.Any(FirmCodes.IsCertainCode);
        return isFirm ? RowKind.Firm : RowKind.Layout;
    }

    private static bool IsLikeHeader(Row row, int code, int width) =>
        row.Texts.ToList() is { Count: > 1 } texts
        && !ListHeader.HoldsNumbers(row)
        && (
            texts.Exists(text => FirmCodes.Certainty(text) == 2) || (!row[code].IsEmpty && texts.Count * 4 > width * 3)
        );

    // Digits with a slip among them, but not a date or a branch's name and number.
    [GeneratedRegex(@"^(?!.*(\p{L}{3}|[0-9][./-][0-9]+[./-][0-9])).*[0-9]")]
    private static partial Regex SpoiltCode();
}
