using System.Globalization;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Lending;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Values;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>Reads the Loan screen's fields as a request, and marks their mistakes.</summary>
internal sealed class LoanForm(TypedForm form, Language language)
{
    public const string CovenantPrefix = "covenant.";

    private static readonly string[] TypedInRow = ["name", "amount", "term", "rate", "grace", "currency", "asset"];

    // The field behind each path of the request.
    private readonly Dictionary<string, string> _fields = new() { ["purpose"] = "details" };

    public static TypedForm Blank() =>
        new()
        {
            ["term"] = LoanTerms.DefaultTermMonths.ToString(CultureInfo.InvariantCulture),
            ["rate"] = LoanTerms.DefaultRatePercent.ToString(CultureInfo.InvariantCulture),
            ["use"] = LoanUse.WorkingCapital.CamelCase(),
        };

    public static string FieldOf(CovenantMetric metric) => CovenantPrefix + metric.CamelCase();

    /// <summary>
    /// Null when the request is wrong. With no amount, the first facility has the least that it could.
    /// </summary>
    public CreditRequest? Read(Edrpou firm, Policy policy, bool needsAmount)
    {
        // A browser sends each line break as two characters.
        form["conclusion"] = form["conclusion"].ReplaceLineEndings("\n");
        var forecast = ReadForecast();

        // What a loan adds is scaled to its amount, so it means nothing without one.
        if (needsAmount || forecast.AddedEbitda != 0)
            form.Require("amount");
        var terms = new CreditRequest
        {
            Facilities = [.. Filled(LoanRowKind.New, LoanRowKind.Existing).Select(ReadFacility)],
            Collateral = [.. Filled(LoanRowKind.Pledge).Select(ReadPledge)],
            Assumptions = forecast,
            Bounds = ReadBounds(),
            Stress = ReadStress(),
            Conclusion = form["conclusion"],
            Purpose = form["details"] is "" ? null : form["details"],
            Covenants = [.. ReadCovenants()],
            Guarantors = form["guarantors"].Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries),
        };
        if (!form.IsValid)
            return null;
        if (form["amount"] is "")
        {
            var least = terms.Facilities[0] with { Amount = CapacitySearch.LeastAmount(terms) };
            terms = terms with { Facilities = [least, .. terms.Facilities.Skip(1)] };
        }

        Mark(AppraisalRules.FaultsIn(terms, policy));
        Mark(CreditRequestRules.FaultsInCovenants(terms));
        Mark(CreditRequestRules.FaultsInGuarantors(terms, firm));
        return form.IsValid ? terms : null;
    }

    /// <summary>Too long a text is marked, but does not stop the sums.</summary>
    public void CheckTexts() => Mark(CreditRequestRules.FaultsInTexts(form["conclusion"], form["details"]));

    /// <summary>Puts each fault in the request beside its field.</summary>
    public void Mark(IEnumerable<FieldError> faults)
    {
        foreach (var (path, fault) in faults)
        {
            var isGuarantor = path.StartsWith("guarantors", StringComparison.Ordinal);
            var field = isGuarantor ? "guarantors" : _fields.GetValueOrDefault(path, path);
            form.Fail(form.Names.Contains(field) ? field : "$", fault);
        }
    }

    private IEnumerable<CovenantTerms> ReadCovenants()
    {
        var typed = Enum.GetValues<CovenantMetric>().Where(metric => form[FieldOf(metric)] is not "");
        foreach (var (index, metric) in typed.Index())
        {
            var field = _fields[$"covenants[{index}].min"] = _fields[$"covenants[{index}].max"] = FieldOf(metric);
            var bound =
                metric == CovenantMetric.Grade ? (int?)Wording.ParseName<Grade>(form[field])
                : form[field].EndsWith('%') ? (double?)form.Number(field) / 100
                : (double?)form.Number(field);
            yield return CovenantTerms.Of(new Covenant(metric, bound ?? 0));
        }
    }

    /// <summary>A row with nothing typed in it has only just been added.</summary>
    private IEnumerable<LoanRow> Filled(params LoanRowKind[] kinds) =>
        form.Rows(kinds).Where(row => row == LoanRow.First || TypedInRow.Any(field => form[row[field]] is not ""));

    private Facility ReadFacility(LoanRow row, int index)
    {
        foreach (var field in (string[])["name", "amount", "currency", "repaidBy"])
            _fields[$"facilities[{index}].{field}"] = row[field];
        _fields[$"facilities[{index}].graceMonths"] = row["grace"];

        var isNew = row.Kind == LoanRowKind.New;
        var repayment = Wording.ParseName<Repayment>(form[row["repayment"]]) ?? Repayment.Even;
        var amount = ReadAmount(row);
        if (isNew || repayment != Repayment.Revolving)
            form.Require(row["term"]);
        var payer = form.Rows(LoanRowKind.New).Find(loan => loan.Id == form[row["repaidBy"]]);
        return new Facility
        {
            Name = form.NameOf(row, language),
            Existing = !isNew,
            Amount = amount,
            TermMonths = form.WholeNumber(row["term"], 1, Facility.MaxTermMonths) ?? 12,
            RatePercent = ReadRate(row["rate"]),
            GraceMonths = form.WholeNumber(row["grace"], 0, Facility.MaxTermMonths) ?? 0,
            Repayment = repayment,
            Use = isNew ? Wording.ParseName<LoanUse>(form[row["use"]]) ?? LoanUse.WorkingCapital : null,
            Currency = CurrencyCode(form[row["currency"]]),
            RepaidBy = isNew || payer is null ? null : form.NameOf(payer, language),
        };
    }

    private static string? CurrencyCode(string typed) =>
        typed switch
        {
            "" => null,
            _ => Currencies.IsHryvnia(typed) ? Facility.Hryvnia : typed.ToUpperInvariant(),
        };

    private Pledge ReadPledge(LoanRow row, int index)
    {
        _fields[$"collateral[{index}].kind"] = row["asset"];
        form.Require(row["asset"]);
        return new Pledge(form[row["asset"]], ReadAmount(row));
    }

    private decimal ReadAmount(LoanRow row)
    {
        if (row != LoanRow.First)
            form.Require(row["amount"]);
        var amount = form.Sum(row["amount"]);

        // A statement's own debt may be under a thousand hryvnias.
        if (amount < Threshold.MinAmount && (row.Kind != LoanRowKind.Existing || amount == 0))
        {
            var least = Unit.Hryvnias.FromThousands(Threshold.MinAmount);
            form.Fail(row["amount"], new Message("loan.tooSmall", ("least", least)));
        }

        return amount ?? 0;
    }

    private decimal ReadRate(string name)
    {
        var rate = form.Number(name);
        if (form[name] is "" || rate is < 0 or > AppraisalRules.MaxRatePercent)
            form.Fail(name, new Message("loan.notARate", ("most", AppraisalRules.MaxRatePercent)));
        return rate ?? 0;
    }

    private Forecast ReadForecast() =>
        new()
        {
            GrowthPercent = LoanOption.Growth.Read(form) ?? 0,
            AddedEbitda = LoanOption.AddedEbitda.Read(form) ?? 0,
            AddedFromYear = form.WholeNumber(LoanOption.AddedFrom.Name, 1, AppraisalRules.MaxYears) ?? 1,
            Upkeep = form.Sum(LoanOption.Upkeep.Name) ?? 0,
            NewEquity = form.Sum(LoanOption.NewEquity.Name) ?? 0,
        };

    private OwnBounds ReadBounds() =>
        new()
        {
            MinDebtServiceCover = (double?)LoanOption.MinCover.Read(form),
            MaxNetDebtToEbitda = (double?)LoanOption.MaxLeverage.Read(form),
            MinEquity = LoanOption.MinEquity.Read(form),
            WorstGrade = Enum.GetValues<Grade>()
                .Cast<Grade?>()
                .FirstOrDefault(grade => $"{grade}" == form[LoanOption.WorstGrade]),
        };

    private OwnStress ReadStress() =>
        new()
        {
            RevenueFallPercent = LoanOption.RevenueFall.Read(form),
            VariableCostPercent = LoanOption.VariableCost.Read(form),
            RateRisePoints = LoanOption.RateRise.Read(form),
            DevaluationPercent = LoanOption.Devaluation.Read(form),
        };
}
