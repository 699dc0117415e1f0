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

    public TwoYears(Figures now, Statement? earlier)
    {
        Now = now;
        var statement = now.Statement;

        // Set against the group's figures, the firm's own would seem to have collapsed.
        if (earlier?.Consolidated != statement.Consolidated || earlier.Averaged != statement.Averaged)
            earlier = null;
        var before = statement with
        {
            Year = Math.Max(Statement.FirstYear, statement.Year - 1),
            Form = statement.PreviousIncome is null ? earlier?.FormInEffect ?? now.Form : now.Form,
            Start = IsFullYear ? earlier?.Start : null,
            End = Opening(earlier) ?? UnknownBalance,
            Income = statement.PreviousIncome ?? earlier?.Income,
        };
        Before = OnItsOwnForm(before);
        if (HasSlip(Before, Slip.IncomeInHryvnias) && Before[Item.Revenue] > SuspectFall * now[Item.Revenue])
            Before = new Figures(before with { Income = null });
    }

    public Figures Now { get; }

    /// <summary>Its balance is the opening one, even where its income is of a part of the year.</summary>
    public Figures Before { get; }

    /// <summary>This year, opening with the balance of <see cref="Before"/>, wherever that came from.</summary>
    public Figures WithOpening =>
        field ??= Now.HasOpening || !HasBalanceBefore ? Now : new(Now.Statement with { Start = Before.Statement.End });

    public bool IsFullYear => Now.Statement.Months == 12;

    private bool HasBalanceBefore => !ReferenceEquals(Before.Statement.End, UnknownBalance);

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
    private Section? Opening(Statement? earlier)
    {
        if (HasSlip(Now, Slip.OpeningInHryvnias) || HasSlip(Now, Slip.ClosingInHryvnias))
            return null;
        if (Now.HasOpening)
            return Now.Statement.Start;
        return IsFullYear && earlier is { End.IsAllZero: false } ? earlier.End : null;
    }
}
