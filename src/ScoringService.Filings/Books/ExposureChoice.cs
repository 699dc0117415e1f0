using ScoringService.Filings.Lists;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Books;

/// <summary>Chooses the column of what is owed in all, or finds that the sender must.</summary>
/// <param name="Columns">What to add up. Empty when the list has no exposures, or there is a question.</param>
/// <param name="Rivals">The columns that could be it, when none clearly is.</param>
/// <param name="IsAssumed">True when it was taken only for want of another.</param>
internal sealed record ExposureChoice(List<ListColumn> Columns, List<ListColumn> Rivals, bool IsAssumed = false)
{
    private const int MaxParts = 8;

    /// <summary>Columns of interest or other debt, which the one taken may not include.</summary>
    public List<ListColumn> NotAdded { get; private init; } = [];

    /// <summary>Hidden columns that would otherwise have been candidates.</summary>
    public List<ListColumn> Hidden { get; private init; } = [];

    /// <summary>The columns that were taken for the same amount in another currency.</summary>
    private List<ListColumn> Twins { get; init; } = [];

    public static ExposureChoice In(ListTable table, BookColumns columns)
    {
        if (table.Named(BookOptions.Exposure) is { } named)
            return new(named, []);

        var all = WithoutTwins(columns);
        var parts = all.FindAll(column =>
            columns[column].Meaning is Meaning.Overdue or Meaning.Interest or Meaning.Part
        );
        var candidates = all.FindAll(column => columns[column].Meaning >= Meaning.Unknown);
        var question = new ExposureChoice([], [.. candidates.Concat(parts).OrderBy(column => column.Index)]);
        if (candidates.Count == 0)
            return parts.Exists(column => columns[column].Meaning == Meaning.Part) ? question : new([], []);

        var sums = candidates.FindAll(column => columns[column] is { Meaning: Meaning.Sum, IsClear: true });
        var owed = all.FindAll(column => parts.Contains(column) || columns[column].Meaning >= Meaning.Balance);
        var hasTotal = candidates.Exists(column => columns[column].Meaning == Meaning.OwedInAll);
        var hidden = columns.Amounts.FindAll(column => column.IsHidden && columns[column].Meaning >= Meaning.Sum);
        if (sums is [var sum] && !hasTotal && AddsUp(sum, owed, table, columns))
            return new([sum], []) { Hidden = [.. hidden.Except([sum])] };

        var best = candidates.MaxBy(column => (columns[column].IsClear, columns[column].Meaning))!;
        var heading = columns[best];
        var otherDebt = all.FindAll(column => column != best && columns[column].IsOtherDebt);
        if (heading.Meaning == Meaning.OwedInAll || AddsUp(best, [.. owed.Except([best])], table, columns))
            otherDebt.Clear();
        if (
            heading.Meaning == Meaning.Unknown
            || otherDebt.Exists(other => heading.IsOfLoans || Exceeds(other, best, table, columns))
            || (best.IsHidden && all.Exists(column => !column.IsHidden && candidates.Contains(column)))
            || (heading.IsInLoanCurrency && (columns.Currencies.Count == 0 || candidates.Count > 1))
            || candidates.Exists(other => other != best && !Outranks(heading, columns[other]))
            || parts.Exists(part => LeavesOut(heading, columns[part]) || Exceeds(part, best, table, columns))
        )
        {
            return question;
        }

        return new([best], [], IsAssumed: !heading.IsClear || heading.Meaning == Meaning.LoanAmount || best.IsHidden)
        {
            NotAdded = otherDebt,
            Hidden = [.. hidden.Except([best, .. otherDebt])],
            Twins =
            [
                .. columns
                    .Amounts.Except(all)
                    .Where(twin => !twin.IsHidden && columns[twin].Meaning == heading.Meaning),
            ],
        };
    }

    /// <summary>After a row with no exposure. If a twin has an amount there, the two are parts and not twins.</summary>
    public ExposureChoice WithoutExposureIn(Row row, BookColumns columns) =>
        Twins.Exists(twin => columns.Amount(row[twin.Index]).Value > 0)
            ? new([], [.. Twins.Concat(Columns).OrderBy(column => column.Index)])
            : this;

    /// <summary>Of one amount given twice, keeps the one in hryvnias, and the one that is not hidden.</summary>
    private static List<ListColumn> WithoutTwins(BookColumns columns)
    {
        int Preference(ListColumn column) =>
            columns[column] switch
            {
                { IsInLoanCurrency: true } or { Unit.Fault: not null } => 0,
                { IsEquivalent: true } => 2,
                { NamesHryvnia: true } when columns.Currencies.Count > 0 => 2,
                _ => 1,
            };
        bool Replaces(ListColumn one, ListColumn other) =>
            (columns[one].Meaning, columns[one].IsClear) == (columns[other].Meaning, columns[other].IsClear)
            && columns[one].IsClear
            && (Preference(one), other.IsHidden).CompareTo((Preference(other), one.IsHidden)) > 0;
        return columns.Amounts.FindAll(column => !columns.Amounts.Exists(other => Replaces(other, column)));
    }

    private static bool Outranks(ExposureHeading best, ExposureHeading other) =>
        best.IsClear
        && (best.Meaning, other.Meaning) switch
        {
            (Meaning.OwedInAll, not Meaning.OwedInAll) => true,
            (Meaning.OwedInAll, _) => !other.IsClear,
            (_, Meaning.Sum or Meaning.OwedInAll) => false,
            (Meaning.Owed, Meaning.Owed) => !other.IsClear,
            (Meaning.Owed, _) => true,
            (Meaning.Principal or Meaning.Balance, Meaning.LoanAmount) => true,
            _ => false,
        };

    /// <summary>The principal is not all that is owed where the list has interest too.</summary>
    private static bool LeavesOut(ExposureHeading best, ExposureHeading part) =>
        best.Meaning switch
        {
            < Meaning.Balance => true,
            Meaning.Principal when part.Meaning == Meaning.Interest => true,
            _ => best.IsCurrent && part.Meaning == Meaning.Overdue,
        };

    private static bool Exceeds(ListColumn part, ListColumn whole, ListTable table, BookColumns columns) =>
        columns[whole].Meaning != Meaning.OwedInAll
        && columns[part].Unit == columns[whole].Unit
        && table.Sample.Exists(row => columns.Amount(row[part.Index]).Value > columns.Amount(row[whole.Index]).Value);

    /// <summary>True when, on every first row, the column is the sum of the same two or more amounts that are owed.</summary>
    private static bool AddsUp(ListColumn sum, List<ListColumn> owed, ListTable table, BookColumns columns)
    {
        if (owed.Count > MaxParts)
            return false;
        var rows = table.Sample.ConvertAll(row =>
            owed.Append(sum).Select(column => columns.Amount(row[column.Index]).Value ?? 0).ToArray()
        );
        bool Holds(decimal[] row, int subset)
        {
            var step = row.Min(BookTotals.StepOf);
            var added = row.SkipLast(1).Where((_, index) => (subset >> index & 1) == 1).Sum();
            return Math.Abs(added - row[^1]) <= step;
        }

        return Enumerable
            .Range(1, (1 << owed.Count) - 1)
            .Any(subset => int.PopCount(subset) > 1 && rows.TrueForAll(row => Holds(row, subset)));
    }
}
