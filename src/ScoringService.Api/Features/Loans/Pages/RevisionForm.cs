using System.Globalization;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Lending;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>Fills the Loan screen's fields from a stored appraisal, so that it can be revised.</summary>
internal static class RevisionForm
{
    public static TypedForm Of(AppraisalRecord stored)
    {
        var form = new TypedForm
        {
            ["conclusion"] = stored.Conclusion,
            ["details"] = stored.Purpose ?? "",
            ["guarantors"] = string.Join(", ", stored.Guarantors.Select(guarantor => guarantor.Edrpou)),
        };
        foreach (var covenant in stored.Covenants)
            form[LoanForm.CovenantPrefix + covenant.Metric] = $"{covenant.Min ?? covenant.Max}";
        AddRows(form, stored.Terms);
        AddOptions(form, stored.Terms);
        return form;
    }

    private static void AddRows(TypedForm form, AppraisalTerms terms)
    {
        var loans = terms
            .New.Select((loan, index) => (loan.Name, Row: LoanRows.Add(form, loan, index == 0 ? LoanRow.First : null)))
            .ToList();
        foreach (var debt in terms.Facilities.Where(facility => facility.Existing))
        {
            var row = LoanRows.Add(form, debt);
            if (debt.RepaidBy is not null)
                form[row["repaidBy"]] = loans.Find(loan => loan.Name == debt.RepaidBy).Row.Id;
        }

        foreach (var pledge in terms.Collateral ?? [])
        {
            var row = LoanRows.Add(form, LoanRowKind.Pledge);
            (form[row["asset"]], form[row["amount"]]) = (pledge.Kind, TypedMoney.Write(pledge.Value));
        }
    }

    private static void AddOptions(TypedForm form, AppraisalTerms terms)
    {
        static decimal? Unless(decimal value, decimal usual) => value == usual ? null : value;

        var (forecast, bounds, stress) = (terms.Assumptions ?? new Forecast(), terms.Bounds, terms.Stress);
        (LoanOption Option, decimal? Value)[] options =
        [
            (LoanOption.Growth, Unless(forecast.GrowthPercent, 0)),
            (LoanOption.AddedEbitda, Unless(forecast.AddedEbitda, 0)),
            (LoanOption.AddedFrom, Unless(forecast.AddedFromYear, 1)),
            (LoanOption.Upkeep, Unless(forecast.Upkeep, 0)),
            (LoanOption.NewEquity, Unless(forecast.NewEquity, 0)),
            (LoanOption.MinCover, (decimal?)bounds?.MinDebtServiceCover),
            (LoanOption.MaxLeverage, (decimal?)bounds?.MaxNetDebtToEbitda),
            (LoanOption.MinEquity, bounds?.MinEquity),
            (LoanOption.RevenueFall, stress?.RevenueFallPercent),
            (LoanOption.VariableCost, stress?.VariableCostPercent),
            (LoanOption.RateRise, stress?.RateRisePoints),
            (LoanOption.Devaluation, stress?.DevaluationPercent),
        ];
        foreach (var (option, given) in options)
        {
            if (given is not { } value)
                continue;
            form[option.Name] = option.IsMoney ? TypedMoney.Write(value) : value.ToString(CultureInfo.InvariantCulture);
        }

        form[LoanOption.WorstGrade] = $"{bounds?.WorstGrade}";
    }
}
