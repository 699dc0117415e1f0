using Microsoft.AspNetCore.Components;
using ScoringService.Core.Appraisals;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>A component that shows a part of a loan case. Its page supplies sections.css and memo.css.</summary>
public abstract class LoanComponent : Component
{
    // In thousands. Below it, whole thousands would be too coarse to work a cover out from.
    private const decimal SmallSum = 1000;

    [Parameter, EditorRequired]
    public LoanCase Case { get; set; } = null!;

    private protected Language Language => Case.Report.Language;

    private protected Appraisal Appraisal => Case.Appraisal;

    private protected string Hryvnias(decimal thousands) => Language.Hryvnias(thousands);

    private protected string Thousands(decimal amount) =>
        Language.Fixed((double)amount, Appraisal.Years.Any(year => year.Payments < SmallSum) ? 1 : 0);
}
