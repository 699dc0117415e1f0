using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Books;

/// <summary>
/// Finds, among a borrower's adjacent rows, those that give its debt a second time: a subtotal that carries its code,
/// and a loan that is listed again for each pledge.
/// </summary>
internal sealed partial class BorrowerRows
{
    private const int MaxRowsHeld = 500;
    private const int MaxRowsNamed = 10;

    private readonly ListColumn _code;
    private readonly Func<Row, decimal?> _amountOf;
    private readonly List<int> _ofContract;
    private readonly List<int> _ofPledge;
    private readonly List<int> _ofLoan;
    private readonly Dictionary<Finding, List<int>> _found = [];

    public BorrowerRows(ListTable table, ListColumn code, BookColumns columns, Func<Row, decimal?> amountOf)
    {
        _code = code;
        _amountOf = amountOf;
        List<int> Indexes(Func<ListColumn, bool> test) => [.. table.Columns.Where(test).Select(column => column.Index)];
        _ofPledge = Indexes(columns.Details.IsOfPledge);
        _ofLoan = Indexes(column => !_ofPledge.Contains(column.Index) && !Serial().IsMatch(column.Heading));
        _ofContract = Indexes(column =>
            columns.Details[LoanFields.Loan].Contains(column)
            || (
                _ofLoan.Contains(column.Index)
                && !columns.Amounts.Contains(column)
                && Contract().IsMatch(column.Heading)
            )
        );
    }

    private enum Finding
    {
        Subtotal,
        PossibleSubtotal,
        Repeat,
        PossibleRepeat,
    }

    /// <summary>The same rows in the same order, with those that must not be counted marked as repeats.</summary>
    public IEnumerable<(Row Row, RowKind Kind)> Mark(IEnumerable<(Row Row, RowKind Kind)> rows)
    {
        List<Row> held = [];
        foreach (var (row, kind) in rows)
        {
            var code = row.Shown(_code.Index);
            var isHeld = kind == RowKind.Firm && FirmCodes.LooksLikeCode(code);
            if (
                held is [var first, ..]
                && (!isHeld || first.Shown(_code.Index).Text != code.Text || held.Count == MaxRowsHeld)
            )
            {
                foreach (var marked in MarkOneBorrower(held))
                    yield return marked;
                held.Clear();
            }

            if (isHeld)
                held.Add(row);
            else
                yield return (row, kind);
        }

        foreach (var marked in MarkOneBorrower(held))
            yield return marked;
    }

    public IEnumerable<Message> Warnings() =>
        _found.Select(found =>
        {
            var (key, code) = found.Key switch
            {
                Finding.Subtotal => ("book.subtotalRows", "subtotalRows"),
                Finding.PossibleSubtotal => ("book.possibleSubtotals", "subtotalRows"),
                Finding.Repeat => ("book.repeatedLoans", "repeatedLoans"),
                _ => ("book.possibleRepeats", "repeatedLoans"),
            };
            var rows = string.Join(", ", found.Value.Take(MaxRowsNamed));
            return new Message(key, ("rows", found.Value.Count > MaxRowsNamed ? rows + "…" : rows)) { Code = code };
        });

    /// <summary>True for «Договір 17», but not for a firm that has such a word in its name.</summary>
    public static bool NamesContract(string text) =>
        Contract().Match(text) is { Success: true, Index: 0 } && text.Any(char.IsAsciiDigit);

    private static bool HasTotalLabel(Row row) => row.Cells.Any(TotalLabel.IsIn);

    private static string TextOf(Row row, List<int> columns) =>
        string.Join('\t', columns.Select(column => row.Shown(column).Text));

    private IEnumerable<(Row Row, RowKind Kind)> MarkOneBorrower(List<Row> rows)
    {
        var owing = rows.Count > 1 ? rows.FindAll(row => _amountOf(row) > 0) : [];
        Dictionary<int, RowKind> kinds = [];
        if (owing.Count > 1)
        {
            // A firm may be named Total, but then each of its rows says so.
            var labelled = owing.FindAll(HasTotalLabel) is [var only] ? only.Number : (int?)null;
            if ((Subtotal(owing, owing[0], labelled) ?? Subtotal(owing, owing[^1], labelled)) is var (subtotal, kind))
                kinds[subtotal] = kind;
            foreach (var repeat in Repeats(owing.Where(row => !kinds.ContainsKey(row.Number)).ToList()))
                kinds[repeat] = RowKind.Pledge;
        }

        return rows.Select(row => (row, kinds.GetValueOrDefault(row.Number, RowKind.Firm)));
    }

    /// <summary>Loans of 100, 50 and 50 add up by chance, so the row must also be labelled, or be of no contract.</summary>
    private (int Row, RowKind Kind)? Subtotal(List<Row> rows, Row row, int? labelled)
    {
        var others = rows.FindAll(other => other.Number != row.Number);
        var amount = _amountOf(row)!.Value;
        var slack = BookTotals.StepOf(amount) * (others.Count / 2);
        var addsUp = Math.Abs(others.Sum(_amountOf)!.Value - amount) <= slack;
        if (row.Number == labelled)
            return (row.Number, addsUp ? RowKind.Repeat : RowKind.Total);
        if (!addsUp)
            return null;

        bool AloneLacks(Func<Row, bool> has) => !has(row) && others.TrueForAll(other => has(other));
        if (
            AloneLacks(one => one.Texts.Any(Contract().IsMatch))
            || _ofContract.Exists(column => AloneLacks(one => !one.Shown(column).IsBlank))
        )
        {
            Note(Finding.Subtotal, row);
            return (row.Number, RowKind.Repeat);
        }

        var hasOwnContract = _ofContract.Exists(column => row.Shown(column).Text.Any(char.IsAsciiDigit));
        if (others.Count > 1 && !hasOwnContract)
            Note(Finding.PossibleSubtotal, row);
        return null;
    }

    /// <summary>Rows that are alike may be equal tranches, unless they name one contract and different pledges.</summary>
    private IEnumerable<int> Repeats(List<Row> rows)
    {
        if (_ofContract.Count + _ofPledge.Count == 0)
            yield break;
        foreach (var alike in rows.GroupBy(row => TextOf(row, _ofLoan)))
        {
            HashSet<string> pledges = [TextOf(alike.First(), _ofPledge)];
            foreach (var row in alike.Skip(1))
            {
                var isRepeat =
                    pledges.Add(TextOf(row, _ofPledge)) && _ofContract.Exists(column => !row.Shown(column).IsBlank);
                Note(isRepeat ? Finding.Repeat : Finding.PossibleRepeat, row);
                if (isRepeat)
                    yield return row.Number;
            }
        }
    }

    private void Note(Finding finding, Row row)
    {
        if (!_found.TryGetValue(finding, out var rows))
            _found[finding] = rows = [];
        if (rows.Count <= MaxRowsNamed)
            rows.Add(row.Number);
    }

    [GeneratedRegex(
        @"догов[іо]р|\bдог\.|угод|(№|номер) ?кредит|contract|agreement|(loan|facility)[ _]?(id|no|number|ref|#)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Contract();

    [GeneratedRegex(@"^\W*(№|n|no|nr|#)?\W*([зп]\W?п)?\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex Serial();
}
