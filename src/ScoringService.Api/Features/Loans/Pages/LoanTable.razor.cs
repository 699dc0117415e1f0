using ScoringService.Api.Features.Reports.Sections;
using ScoringService.Core.Analysis;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>The grade and the debt before a loan, after it and under stress, beside the bounds.</summary>
public partial class LoanTable
{
    private string Title => Language.Say(Appraisal.After is null ? "loan.asItStands" : "loan.effect");

    private DisplayUnit Unit => DisplayUnit.For(Case.Report.Analysis);

    private IEnumerable<(string Name, FinancialPosition Position)> Columns
    {
        get
        {
            yield return (Language.Say("loan.before"), Appraisal.Before);
            if (Appraisal.After is { } after)
                yield return (Language.Say("loan.after"), after);
            if (Appraisal.Stressed is { } stressed)
                yield return (Language.Say("loan.stressed"), stressed);
        }
    }

    private Row[] Rows()
    {
        var bounds = Appraisal.Bounds;
        return
        [
            new(
                Language.Say(Case.IsInBankruptcy ? "loan.gradeOfFigures" : "report.grade"),
                GradeOf,
                CapacityLimit.Grade,
                Language.Say("loan.orBetter", ("grade", bounds.WorstGrade.ToString()))
            ),
            new(
                Language.Say("report.debtServiceCover"),
                position => Cover(position, service => service.DebtServiceCover, CapacityLimit.DebtServiceCover),
                CapacityLimit.DebtServiceCover,
                "≥ " + Language.Plain(bounds.MinDebtServiceCover)
            ),
            new(
                Language.Say("report.netDebtToEbitda"),
                Leverage,
                CapacityLimit.NetDebtToEbitda,
                "≤ " + Language.Plain(bounds.MaxNetDebtToEbitda)
            ),
            new(
                Item.Equity.Label().In(Language).Capitalized(),
                position => Amount(position.Figures[Item.Equity]),
                CapacityLimit.Equity,
                "> " + Language.Plain((double)bounds.MinEquity)
            ),
            new(Language.Say("report.ebitda"), position => Amount(position.Debt.Ebitda)),
            new(Language.Say("report.netDebt"), position => Amount(position.Debt.NetDebt)),
            new(Language.Say("report.interest"), position => Amount(position.Debt.Interest)),
            new(Language.Say("report.principal"), position => Amount(position.Debt.Principal)),
            new(Language.Say("report.interestCover"), position => Cover(position, service => service.InterestCover)),
        ];
    }

    /// <summary>A loan gives a dormant shell debts to be graded on, but that is no rating of the shell.</summary>
    private string GradeOf(FinancialPosition position) =>
        Appraisal.Before.Grade is not null && position.Grade is { } grade ? grade.ToString() : Dash;

    private bool Breaks(FinancialPosition position, CapacityLimit? limit)
    {
        if (limit is not { } bound || (bound == CapacityLimit.Grade && Appraisal.Before.Grade is null))
            return false;
        return Appraisal.Bounds.BrokenBy(position).Contains(bound);
    }

    private string Amount(double thousands) => double.IsNaN(thousands) ? Dash : Unit.Write(thousands, Language);

    private string Cover(FinancialPosition position, Func<DebtService, double?> pick, CapacityLimit? limit = null)
    {
        var service = DebtService.Of(position.Debt, prose: null);
        if (pick(service) is { } cover)
        {
            return Breaks(position, limit)
                ? Language.TimesBelow(cover, Appraisal.Bounds.MinDebtServiceCover)
                : Language.Times(cover);
        }

        if (service.Ebitda <= 0)
            return Language.Say("loan.noEbitda");
        return service.Debt == 0 ? Language.Say("loan.noDebt") : Dash;
    }

    private string Leverage(FinancialPosition position)
    {
        var service = DebtService.Of(position.Debt, prose: null);
        if (service.NetDebtToEbitda is { } ratio)
        {
            return Breaks(position, CapacityLimit.NetDebtToEbitda)
                ? Language.TimesAbove(ratio, Appraisal.Bounds.MaxNetDebtToEbitda)
                : Language.Times(ratio);
        }

        if (service.NetDebt <= 0)
            return Language.Say(service.Debt == 0 ? "loan.noDebt" : "loan.netCash");
        return service.Ebitda <= 0 ? Language.Say("loan.noEbitda") : Dash;
    }

    private IEnumerable<Message> Remarks()
    {
        if (Appraisal.Stressed is not null)
            yield return Appraisal.Stress;
        else if (Appraisal.After is not null)
            yield return new Message("loan.noStress");
        if (Appraisal.IsCounterintuitive)
            yield return new Message("loan.counterintuitive");
    }

    private IEnumerable<Message> Assumptions() =>
        Columns.SelectMany(column => column.Position.Debt.Assumptions).Distinct().Prepend(new Message("loan.legend"));

    private sealed record Row(
        string Name,
        Func<FinancialPosition, string> Write,
        CapacityLimit? Limit = null,
        string? Bound = null
    );
}
