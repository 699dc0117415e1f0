using System.Globalization;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Text;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>Reads the Loan screen's fields, and marks their mistakes.</summary>
internal static class LoanForm
{
    // What the memo's two pages have room for.
    public const int LongestConclusion = 1500;
    public const int MostConclusionLines = 15;
    private const int LongestDetails = 200;

    private const decimal LeastHryvnias = 1000 * Threshold.LeastAmount;
    private const decimal MostHryvnias = 1e12m;
    private const decimal MostRatePercent = 100;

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
        var term = form.WholeNumber("term", 1, LoanTerms.MostTermMonths);
        var rate = Rate(form);
        var use = Wording.ParseName<LoanUse>(form["use"]);
        if (use is null)
            form.Fail("use", new Message("field.required"));
        var isLoanValid = form.IsValid;

        CheckLength(form, "details", LongestDetails);
        CheckConclusion(form);
        var terms = new LoanTerms
        {
            TermMonths = term,
            RatePercent = rate,
            Use = use,
        };
        return isLoanValid ? new LoanRequest(amount, terms, form["details"]) : null;
    }

    /// <summary>In thousands, as statements are.</summary>
    private static decimal? Amount(TypedForm form)
    {
        if (form["amount"] is "")
            return null;
        if (TypedMoney.Read(form["amount"], out var hryvnias) is { } fault)
            form.Fail("amount", fault);
        else if (hryvnias < LeastHryvnias)
            form.Fail("amount", new Message("loan.tooSmall", ("least", LeastHryvnias)));
        else if (hryvnias > MostHryvnias)
            form.Fail("amount", new Message("loan.tooLarge", ("most", MostHryvnias / 1000)));
        return hryvnias / 1000;
    }

    /// <summary>A rate has no thousands, so either mark is the decimal one.</summary>
    private static decimal Rate(TypedForm form)
    {
        var text = form["rate"].TrimEnd('%', ' ').Replace(',', '.');
        var isRead = decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var rate);
        if (!isRead || rate > MostRatePercent)
            form.Fail("rate", new Message("loan.notARate", ("most", MostRatePercent)));
        return rate;
    }

    private static void CheckConclusion(TypedForm form)
    {
        // A browser sends each line break as two characters.
        form["conclusion"] = form["conclusion"].ReplaceLineEndings("\n");
        CheckLength(form, "conclusion", LongestConclusion);
        var lines = form["conclusion"].Count(letter => letter == '\n') + 1;
        if (lines > MostConclusionLines)
            form.Fail("conclusion", new Message("loan.tooManyLines", ("lines", lines), ("most", MostConclusionLines)));
    }

    private static void CheckLength(TypedForm form, string name, int most)
    {
        var length = form[name].Length;
        if (length > most)
            form.Fail(name, new Message("loan.tooLong", ("most", most), ("excess", length - most)));
    }
}
