using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Analysis;

/// <summary>A statement, and its year before resolved as a statement in its own right.</summary>
internal sealed class TwoYears
{
    // Revenue that dwarfs both the assets and this year's revenue was given in hryvnias.
    private const double SuspectFall = 100;

    // Names alone say nothing of the lines that are absent, so every figure that is read here is unknown.
    private static readonly Section UnknownBalance = Section.Of(("marketValueOfEquity", 0));

    private TwoYears(Figures now, Statement statement, Statement? earlier)
    {
        Now = now;

        // Set against the group's figures, the firm's own would seem to have collapsed.
        if (earlier?.Consolidated != statement.Consolidated || earlier.Averaged != statement.Averaged)
            earlier = null;
        var before = statement with
        {
            Year = Math.Max(Statement.FirstYear, statement.Year - 1),
            Form = statement.PreviousIncome is null ? earlier?.FormInEffect ?? now.Form : now.Form,
            Start = IsFullYear ? earlier?.Start : null,
            End = Opening(statement, earlier) ?? UnknownBalance,
            Income = statement.PreviousIncome ?? earlier?.Income,
            LastYearIncome = null,
            Earlier = null,
        };
        Before = OnItsOwnForm(before);
        if (HasSlip(Before, Slip.IncomeInHryvnias) && Before[Item.Revenue] > SuspectFall * now[Item.Revenue])
            Before = new Figures(before with { Income = null });
    }

    public Figures Now { get; }

    /// <summary>Its balance is the opening one, even where its income is of a part of the year.</summary>
    public Figures Before { get; }

    /// <summary>The same, but with the balance of twelve months before where an interim statement has that.</summary>
    public Figures YearAgo =>
        field ??= Now.Statement.YearAgoBalance is { } closing
            ? new Figures(Before.Statement with { End = closing })
            : Before;

    /// <summary>This year, opening with the balance of <see cref="Before"/>, wherever that came from.</summary>
    public Figures WithOpening =>
        field ??= Now.HasOpening || !HasBalanceBefore ? Now : new(Now.Statement with { Start = Before.Statement.End });

    public bool IsFullYear => Now.Rated.Months == 12;

    private bool HasBalanceBefore => !ReferenceEquals(Before.Statement.End, UnknownBalance);

    /// <summary>The statement's own months, against the same months of last year.</summary>
    public static TwoYears OfPeriod(Figures figures, Statement? earlier)
    {
        var statement = figures.Statement;
        if (TrailingYear.RepeatsLastYear(statement))
            statement = statement with { PreviousIncome = null };
        if (figures.IsTrailing)
        {
            var withoutYear = statement.Earlier is { } stored ? stored with { LastYear = null } : null;
            figures = new Figures(statement = statement with { LastYearIncome = null, Earlier = withoutYear });
        }

        // Beside an interim, the stored year before is the full one.
        if (earlier is not null && !Follows(statement, earlier))
            earlier = null;
        return new TwoYears(figures, statement, earlier ?? statement.Earlier?.SamePeriod);
    }

    /// <summary>A trailing year, against the last full one.</summary>
    public static TwoYears OfTrailing(Figures figures)
    {
        var statement = figures.Statement;
        var asYear = statement with { Months = 12, PreviousIncome = TrailingYear.LastYearIncomeOf(statement) };
        return new TwoYears(figures, asYear, statement.Earlier?.LastYear);
    }

    public static bool Follows(Statement statement, Statement earlier) =>
        earlier.Year == statement.Year - 1 && earlier.Months == statement.Months;

    public static bool IsFlow(Term term) => !term.Item.IsBalance();

    /// <summary>A flow as it was filed, from the one that is scaled to a year.</summary>
    public double ForPeriod(double annual) => IsFullYear ? annual : annual * Now.Statement.Months / 12;

    /// <summary>NaN where it would set last year's first months against the balance at that year's end.</summary>
    public double Previous(Measure measure)
    {
        var isMixed = measure.Terms.Any(IsFlow) && !measure.Terms.All(IsFlow);
        return isMixed && !IsFullYear ? double.NaN : measure.Read(Before).Value;
    }

    public YearBefore Describe(Language language)
    {
        var hasBalance = HasBalanceBefore;
        var hasIncome = Before.Statement.Income is not null;
        var text = (hasBalance, hasIncome) switch
        {
            (true, true) => null,
            (true, false) => language.Say("analysis.noPreviousIncome"),
            (false, true) => language.Say("analysis.noOpening"),
            _ => language.Say("analysis.noYearBefore"),
        };
        return new YearBefore(hasBalance, hasIncome, text);
    }

    private static bool HasSlip(Figures figures, Slip slip) =>
        figures.Findings.Any(finding => finding is Finding.Implausible odd && odd.Slip == slip);

    /// <summary>A firm may have changed its form since, and the forms give some lines different meanings.</summary>
    private static Figures OnItsOwnForm(Statement before)
    {
        static int Faults(Figures figures) => figures.Findings.Count(finding => finding.Part == StatementPart.Income);

        var figures = new Figures(before);
        if (Faults(figures) == 0)
            return figures;
        var inferred = new Figures(before with { Form = null });
        return Faults(inferred) < Faults(figures) ? inferred : figures;
    }

    /// <summary>Null too when the two balances seem to be in different units.</summary>
    private Section? Opening(Statement statement, Statement? earlier)
    {
        if (HasSlip(Now, Slip.OpeningInHryvnias) || HasSlip(Now, Slip.ClosingInHryvnias))
            return null;
        if (statement.HasOpening)
            return statement.Start;
        return IsFullYear && earlier is { End.IsAllZero: false } ? earlier.End : null;
    }
}
