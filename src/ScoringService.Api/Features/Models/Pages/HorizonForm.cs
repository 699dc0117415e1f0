using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Statements;
using ScoringService.Modeling;

namespace ScoringService.Api.Features.Models.Pages;

internal static class HorizonForm
{
    /// <summary>Null after a mistake.</summary>
    public static Horizon? ReadHorizon(this TypedForm form)
    {
        form.Require("year", "horizonMonths");
        var year = form.WholeNumber("year", Statement.FirstYear, Statement.LastYear);
        var months = form.WholeNumber("horizonMonths", 1, HorizonValidator.MaxMonths);
        return year is null || months is null ? null : new Horizon(year.Value, months.Value);
    }
}
