using System.Globalization;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Lending;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Scenarios;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Values;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>Reads the Loan screen's fields as a request, and marks their mistakes.</summary>
internal sealed class LoanForm(TypedForm form, Language language)
{
    // What the memo's two pages have room for.
    public const int MaxConclusionLength = 1500;
    public const int MaxConclusionLines = 15;
    private const int MaxDetailsLength = 200;

    private static readonly string[] TypedInRow = ["name", "amount", "term", "rate", "grace", "currency", "asset"];

    // The field behind each path of the request.
    private readonly Dictionary<string, string> _fields = [];

    public static TypedForm Blank() =>
        new()
        {
            ["term"] = LoanTerms.DefaultTermMonths.ToString(CultureInfo.InvariantCulture),
            ["rate"] = LoanTerms.DefaultRatePercent.ToString(CultureInfo.InvariantCulture),
            ["use"] = LoanUse.WorkingCapital.CamelCase(),
        };

    /// <summary>
    /// Null when the request is wrong. With no amount, the first facility has the least that it could.
    /// </summary>
    public AppraisalTerms? Read(Policy policy, bool needsAmount)
    {
        var forecast = ReadForecast();

        // What a loan adds is scaled to its amount, so it means nothing without one.
        if (needsAmount || forecast.AddedEbitda != 0)
            form.Require("amount");
        var terms = new AppraisalTerms
        {
            Facilities = [.. Filled(LoanRowKind.New, LoanRowKind.Existing).Select(ReadFacility)],
            Collateral = [.. Filled(LoanRowKind.Pledge).Select(ReadPledge)],
            Assumptions = forecast,
            Bounds = ReadBounds(),
            Stress = ReadStress(),
        };
        if (!form.IsValid)
            return null;
        if (form["amount"] is "")
        {
            var least = terms.Facilities[0] with { Amount = CapacitySearch.LeastAmount(terms) };
            terms = terms with { Facilities = [least, .. terms.Facilities.Skip(1)] };
        }

        foreach (var fault in AppraisalRules.FaultsIn(terms, policy))
        {
            var field = _fields.GetValueOrDefault(fault.Path, fault.Path);
            form.Fail(form.Names.Contains(field) ? field : "$", fault.Message);
        }

        return form.IsValid ? terms : null;
    }

    /// <summary>Too long a text is marked, but does not stop the sums.</summary>
    public void CheckTexts()
    {
        // A browser sends each line break as two characters.
        form["conclusion"] = form["conclusion"].ReplaceLineEndings("\n");
        CheckLength("details", MaxDetailsLength);
        CheckLength("conclusion", MaxConclusionLength);
        var lines = form["conclusion"].Count(letter => letter == '\n') + 1;
        if (lines > MaxConclusionLines)
            form.Fail("conclusion", new Message("loan.tooManyLines", ("lines", lines), ("most", MaxConclusionLines)));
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

    private void CheckLength(string name, int most)
    {
        var length = form[name].Length;
        if (length > most)
            form.Fail(name, new Message("loan.tooLong", ("most", most), ("excess", length - most)));
    }
}
