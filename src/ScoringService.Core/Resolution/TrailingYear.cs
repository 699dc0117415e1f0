using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Resolution;

/// <summary>Why an interim statement has no trailing year.</summary>
/// <param name="Cause">In words.</param>
/// <param name="Section">The field at fault, if it is one.</param>
/// <param name="Line">The line that came out negative.</param>
internal sealed record TrailingFault(Message Cause, string? Section = null, int? Line = null);

/// <summary>The last twelve months of an interim statement, or else what stands in their way.</summary>
/// <param name="Year">Those months as a statement of their own.</param>
/// <param name="Period">The interim statement's figures, with its flows as filed.</param>
/// <param name="Fault">Set when there is no <paramref name="Year"/>.</param>
internal sealed record TrailingYear(Statement? Year, Figures? Period, TrailingFault? Fault)
{
    public const string LastYearField = "lastYearIncome";
    public const string PreviousField = "previousIncome";

    public static TrailingYear Of(Statement statement)
    {
        var (lastYear, samePeriod) = (statement.Earlier?.LastYear, statement.Earlier?.SamePeriod);
        var last = ColumnOf(statement.LastYearIncome, lastYear);
        var previous = ColumnOf(RepeatsLastYear(statement) ? null : statement.PreviousIncome, samePeriod);
        if (Missing(statement, last, previous) is { } missing)
            return new(null, null, missing);
        if (last.Source is { Months: not 12 } odd)
            return Failed(new Message("trailing.oddYear", ("year", odd.Year), ("months", odd.Months)), LastYearField);

        var filed = statement with
        {
            Months = 12,
            Form = statement.FormInEffect,
            LastYearIncome = null,
            Earlier = null,
        };
        var period = new Figures(filed);
        if (!HasResults(period))
            return Failed(new Message("trailing.noIncome"), "income");

        var yearAgo = statement.YearAgoBalance;
        var whole = new Figures(filed with { Start = null, Income = last.Income });
        var overlap = new Figures(filed with { Start = yearAgo, Income = previous.Income });
        var year = statement.Year - 1;
        var fault = Unusable(last, whole, period, new Message("trailing.lastYear", ("year", year)), LastYearField)
            ?? Unusable(previous, overlap, period, new Message("trailing.samePeriod", ("year", year)), PreviousField);
        if (fault is not null)
            return new(null, null, fault);

        var (income, negative) = new TrailingIncome(period, whole, overlap, statement.Months).Sum();
        if (income is null)
            return new(null, null, negative);

        if (HasFaultyOpening(overlap))
            yearAgo = null;
        var span = new TrailingSpan(statement.Months, OpensInJanuary: yearAgo is null, lastYear);
        var trailing = filed with
        {
            Start = yearAgo ?? filed.Start,
            Income = income,
            PreviousIncome = null,
            Trailing = span,
        };
        return new(trailing, period, null);
    }

    /// <summary>The income of the last full year that a trailing year is made from.</summary>
    public static Section? LastYearIncomeOf(Statement statement) =>
        ColumnOf(statement.LastYearIncome, statement.Earlier?.LastYear).Income;

    /// <summary>True when an interim's comparative column is a copy of the whole of last year, and so is not used.</summary>
    public static bool RepeatsLastYear(Statement statement) =>
        statement is { IsInterim: true, PreviousIncome: { } own }
        && (own[SectionKey.Of(2000)] ?? own[SectionKey.Of(Item.Revenue)]) > 0
        && LastYearIncomeOf(statement) is { } year
        && Array.TrueForAll(own.Entries.ToArray(), entry => own[entry.Key] == (year[entry.Key] ?? 0));

    private static TrailingYear Failed(Message cause, string section) => new(null, null, new(cause, section));

    /// <summary>The statement's own column comes first. One of zeros is what filing software makes of an empty one.</summary>
    private static Column ColumnOf(Section? own, Statement? stored)
    {
        if (own is { IsAllZero: false })
            return new Column(own, null);
        return stored is { Income.IsAllZero: false } ? new Column(stored.Income, stored) : default;
    }

    private static TrailingFault? Missing(Statement statement, Column last, Column previous)
    {
        if (statement.Income is not { IsAllZero: false })
            return new(new Message("trailing.noIncome"), "income");
        var year = statement.Year - 1;
        return (last.Income, previous.Income) switch
        {
            (null, null) => new(new Message("trailing.neither", ("year", year)), LastYearField),
            (null, _) => new(new Message("trailing.noLastYear", ("year", year)), LastYearField),
            (_, null) when RepeatsLastYear(statement) => new(
                new Message("trailing.repeatsYear", ("year", year)),
                PreviousField
            ),
            (_, null) => new(new Message("trailing.noSamePeriod", ("year", year)), PreviousField),
            _ => null,
        };
    }

    private static TrailingFault? Unusable(Column column, Figures figures, Figures period, Message name, string field)
    {
        var form = period.Form;
        var isOnOtherForm =
            (column.Source?.Form is { } stated && stated != form)
            || (UsesOtherForm(column.Income!, form) && !UsesOtherForm(period.Statement.Income!, form));
        if (isOnOtherForm)
            return new(new Message("trailing.otherForm", ("column", name)), field);
        if (!HasResults(figures) || figures.Discrepancy is { Part: StatementPart.Income })
            return new(new Message("trailing.incomplete", ("column", name)), field);
        return HasImplausibleIncome(figures) && !period.IsImplausible
            ? new(new Message("trailing.implausible", ("column", name)), field)
            : null;
    }

    private static bool UsesOtherForm(Section income, Form form)
    {
        bool Uses(params ReadOnlySpan<int> lines) => income.HasAny(lines, countZeros: false);

        var hasFullLines = Uses(2090, 2095, 2130, 2150, 2190, 2195, 2250, 2295, 2355);
        return form switch
        {
            Form.Full => Uses(2160, 2165, 2280, 2285),
            Form.Small => hasFullLines || Uses(2160, 2165),
            _ => hasFullLines || Uses(2120, 2180, 2240, 2270),
        };
    }

    private static bool HasResults(Figures figures) => !double.IsNaN(figures[Item.Revenue] + figures[Item.NetProfit]);

    private static bool HasImplausibleIncome(Figures figures) =>
        figures.Findings.Any(finding => finding is Finding.Implausible { Part: StatementPart.Income });

    private static bool HasFaultyOpening(Figures figures) =>
        figures.Discrepancy is { Part: StatementPart.Start }
        || figures.Findings.Any(finding =>
            finding is Finding.Implausible { Slip: Slip.OpeningInHryvnias or Slip.ClosingInHryvnias }
        );

    /// <summary>An income statement of last year, and the stored statement that it came from, if it did.</summary>
    private readonly record struct Column(Section? Income, Statement? Source);
}
