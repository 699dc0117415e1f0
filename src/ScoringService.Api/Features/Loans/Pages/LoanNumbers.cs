using System.Globalization;
using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>
/// Reads the Loan screen's numbers. Each is null when its field is blank, or is wrong and now marked so.
/// </summary>
internal static class LoanNumbers
{
    private const decimal MaxSum = 1e9m;

    /// <summary>Typed in hryvnias, and read as thousands.</summary>
    public static decimal? Sum(this TypedForm form, string name) => Sum(form, name, form[name]);

    public static decimal? SignedSum(this TypedForm form, string name) =>
        form[name] is ['-' or '−', _, ..] text ? -Sum(form, name, text[1..].TrimStart()) : form.Sum(name);

    /// <summary>A rate or a ratio has no thousands, so either mark is the decimal one.</summary>
    public static decimal? Number(this TypedForm form, string name)
    {
        if (form[name] is "")
            return null;
        var text = form[name].TrimEnd('%', ' ').Replace(',', '.').Replace('−', '-');
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign;
        if (decimal.TryParse(text, Style, CultureInfo.InvariantCulture, out var number))
            return number;
        form.Fail(name, new Message("loan.notANumber"));
        return null;
    }

    private static decimal? Sum(TypedForm form, string name, string text)
    {
        if (text is "")
            return null;
        var fault = TypedMoney.Read(text, out var amount);
        if (fault is null && amount <= MaxSum)
            return amount;
        form.Fail(name, fault ?? new Message("loan.tooLarge", ("most", MaxSum)));
        return null;
    }
}
