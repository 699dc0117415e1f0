using Microsoft.AspNetCore.Components;
using ScoringService.Core.Scenarios;
using ScoringService.Filings.Values;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>A component that shows a part of a loan case. Its page supplies sections.css and memo.css.</summary>
public abstract class LoanComponent : Component
{
    [Parameter, EditorRequired]
    public LoanCase Case { get; set; } = null!;

    private protected Language Language => Case.Report.Language;

    private protected LoanAppraisal Appraisal => Case.Appraisal;

    /// <summary>In full, so that no reader can mistake the unit.</summary>
    private protected string Hryvnias(decimal thousands)
    {
        var hryvnias = Unit.Hryvnias.FromThousands(thousands);
        var digits = Language.Fixed((double)hryvnias, decimal.IsInteger(hryvnias) ? 0 : 2);
        return Language.Say("money.hryvnias", ("amount", digits));
    }
}
