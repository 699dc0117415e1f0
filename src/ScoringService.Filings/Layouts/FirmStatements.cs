using ScoringService.Core.Resolution;
using ScoringService.Core.Text;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Layouts;

/// <summary>Turns one firm's periods in one file into records, each lending its amounts to the year after.</summary>
internal sealed class FirmStatements(string file, List<PeriodReader> periods, IReadOnlyList<Message> notes)
{
    /// <summary>The sheet goes into positions, and is given where the file has several firms.</summary>
    public IEnumerable<FilingRecord> Build(string? sheet)
    {
        foreach (var period in periods)
        {
            var next = Find(period.Period.Year + 1, period.Columns[0].LastMonth);
            if (
                period is { HasBalance: false, HasIncome: true, Draft.Errors.Count: 0 }
                && next is { HasBalance: true, HasIncome: true }
                && !next.Sections.HasAmounts(StatementPart.PreviousIncome)
            )
            {
                next.Draft.PreviousIncome = period.Sections[StatementPart.Income];
                continue;
            }

            var position = period.Columns.TrueForAll(column => column.IsOfYear)
                ? new SourcePosition(file, period.Period.Year, PositionUnit.Year, sheet)
                : new SourcePosition(file, Sheet: sheet);
            if (period is { HasBalance: false, HasIncome: false, Draft.Errors.Count: 0 })
                yield return FilingRecord.Skipped(position, new Message("skip.emptyPeriod"));
            else
                yield return Build(period, next, position);
        }
    }

    private PeriodReader? Find(int? year, int lastMonth) =>
        periods.Find(other => other.Period.Year == year && other.Columns[0].LastMonth == lastMonth);

    private FilingRecord Build(PeriodReader period, PeriodReader? next, SourcePosition position)
    {
        var draft = period.Draft;
        var sections = period.Sections;
        var before = Find(period.Period.Year - 1, 12);
        var lacksOpening = !sections.HasAmounts(StatementPart.Start) && draft.Balances != BalanceKind.Averages;
        if (lacksOpening && before is { HasBalance: true, Draft.Balances: not BalanceKind.Averages })
        {
            if (before.Draft.Errors.Count == 0)
                draft.Start = before.Sections[StatementPart.End];
            else
                period.Notes.Add(new Message("reading.openingFailed", ("year", before.Period.Year)));
        }

        // A balance at two dates, beside an income statement with its column for the year before.
        if (
            sections[StatementPart.Income] is null
            && next is { Draft.Errors.Count: 0 }
            && next.Sections[StatementPart.PreviousIncome] is { IsAllZero: false } income
        )
        {
            foreach (var entry in income.Entries)
                sections.Add(StatementPart.Income, entry.Key, new ParsedAmount(entry.Amount));
        }

        if (period is { HasIncome: true, HasBalance: false } || draft.Errors.Count > 0)
            sections.Open(StatementPart.End);
        var half = HalfOf(period);
        if (period.Period.Year is null && draft.Errors.Count > 0)
            return FilingRecord.From(position, null, draft) with { Half = half };

        var statement = sections.Build();
        if (statement is not null && period.Columns.Exists(column => column.Column.Heading.Role is not null))
            statement = BracketedLines.WithSettledSigns(statement);
        var sheets = period.Columns.Select(column => column.Block.Sheet).Distinct();
        return FilingRecord.From(position, statement, draft, [.. notes, .. period.Notes.Distinct()]) with
        {
            Half = half,
            IsFromForms = true,
            Sources = [.. sheets.Select(sheet => position with { Sheet = sheet })],
        };
    }

    private static Half? HalfOf(PeriodReader period)
    {
        var isBalance = period.HasBalance && !period.HasIncome && period.Sections[StatementPart.Income] is null;
        if (!isBalance && (period.HasBalance || !period.HasIncome))
            return null;
        var first = period.Columns[0];
        return new Half(IsIncome: !isBalance, period.Period.Year, period.Period.Months)
        {
            NameKey = first.Firm.NameKey,
            Unit = first.Unit?.Unit ?? period.AskedUnit,
            IsForm = true,
            IsConsolidated = period.Draft.Consolidated == true,
        };
    }
}
