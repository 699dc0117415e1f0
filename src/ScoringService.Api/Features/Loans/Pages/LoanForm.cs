using System.Globalization;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Scenarios;
using ScoringService.Filings.Values;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>Reads the Loan screen's fields, and marks their mistakes.</summary>
internal static class LoanForm
{
    // What the memo's two pages have room for.
    public const int MaxConclusionLength = 1500;
    public const int MaxConclusionLines = 15;
    private const int MaxDetailsLength = 200;

    private const decimal MaxAmount = 1e9m;
    private const decimal MaxRatePercent = 100;

    public static readonly string[] Fields = ["amount", "term", "rate", "use", "details", "conclusion"];

    public static TypedForm Blank() =>
        new()
        {
            ["term"] = LoanTerms.DefaultTermMonths.ToString(CultureInfo.InvariantCulture),
            ["rate"] = LoanTerms.DefaultRatePercent.ToString(CultureInfo.InvariantCulture),
            ["use"] = LoanUse.WorkingCapital.CamelCase(),
        };

    /// <summary>Null when the loan itself is wrong. Too long a text is marked, but does not stop the sums.</summary>
    public static LoanRequest? Read(TypedForm form, bool needsAmount)
    {
        if (needsAmount)
            form.Require("amount");
        var amount = Amount(form);
        form.Require("term");
        var term = form.WholeNumber("term", 1, LoanTerms.MaxTermMonths);
        var rate = Rate(form);
        var use = Wording.ParseName<LoanUse>(form["use"]);
        if (use is null)
            form.Fail("use", new Message("field.required"));
        var isLoanValid = form.IsValid;

        CheckLength(form, "details", MaxDetailsLength);
        CheckConclusion(form);
        var terms = new LoanTerms
        {
            TermMonths = term,
            RatePercent = rate,
            Use = use,
        };
        return isLoanValid ? new LoanRequest(amount, terms, form["details"]) : null;
    }

    private static decimal? Amount(TypedForm form)
    {
        if (form["amount"] is "")
            return null;
        var minHryvnias = Unit.Hryvnias.FromThousands(Threshold.MinAmount);
        if (TypedMoney.Read(form["amount"], out var amount) is { } fault)
            form.Fail("amount", fault);
        else if (amount < Threshold.MinAmount)
            form.Fail("amount", new Message("loan.tooSmall", ("least", minHryvnias)));
        else if (amount > MaxAmount)
            form.Fail("amount", new Message("loan.tooLarge", ("most", MaxAmount)));
        return amount;
    }

    /// <summary>A rate has no thousands, so either mark is the decimal one.</summary>
    private static decimal Rate(TypedForm form)
    {
        var text = form["rate"].TrimEnd('%', ' ').Replace(',', '.');
        var isRead = decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var rate);
        if (!isRead || rate > MaxRatePercent)
            form.Fail("rate", new Message("loan.notARate", ("most", MaxRatePercent)));
        return rate;
    }

    private static void CheckConclusion(TypedForm form)
    {
        // A browser sends each line break as two characters.
        form["conclusion"] = form["conclusion"].ReplaceLineEndings("\n");
        CheckLength(form, "conclusion", MaxConclusionLength);
        var lines = form["conclusion"].Count(letter => letter == '\n') + 1;
        if (lines > MaxConclusionLines)
            form.Fail("conclusion", new Message("loan.tooManyLines", ("lines", lines), ("most", MaxConclusionLines)));
    }

    private static void CheckLength(TypedForm form, string name, int most)
    {
        var length = form[name].Length;
        if (length > most)
            form.Fail(name, new Message("loan.tooLong", ("most", most), ("excess", length - most)));
    }
}
