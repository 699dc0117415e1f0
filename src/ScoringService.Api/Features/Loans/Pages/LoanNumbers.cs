using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>
/// Reads the Loan screen's sums. Each is null when its field is blank, or is wrong and now marked so.
/// </summary>
internal static class LoanNumbers
{
    private const decimal MaxSum = 1e9m;

    /// <summary>Typed in hryvnias, and read as thousands.</summary>
    public static decimal? Sum(this TypedForm form, string name) => Sum(form, name, form[name]);

    public static decimal? SignedSum(this TypedForm form, string name) =>
        form[name] is ['-' or '−', _, ..] text ? -Sum(form, name, text[1..].TrimStart()) : form.Sum(name);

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
