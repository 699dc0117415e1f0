using System.Globalization;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Modeling;
using ScoringService.Storage;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Models.Pages;

/// <summary>What a backtest or a fit can be run on.</summary>
public sealed record Evidence(IReadOnlyList<int> FilingYears, DateOnly? LatestOutcome)
{
    public bool IsThere => FilingYears.Count > 0 && LatestOutcome is not null;
}

/// <summary>Finds what is stored to test or fit on.</summary>
public sealed class EvidenceReader(OutcomeStore store, EvaluationStore evaluations)
{
    /// <summary>It also suggests a year and a horizon, in a form that has not been sent.</summary>
    public async Task<Evidence> ReadAsync(TypedForm form, CancellationToken cancellation)
    {
        var years = await evaluations.YearsAsync(cancellation);
        var latestOutcome = await store.LatestDateAsync(cancellation);
        if (!form.Names.Contains("year") && years.Count > 0)
        {
            // The latest year whose firms the outcomes follow into the horizon's last year.
            var followed = years.Where(year => year + Horizon.UsualMonths / 12 <= latestOutcome?.Year);
            form["year"] = followed.FirstOrDefault(years[^1]).ToString(CultureInfo.InvariantCulture);
            form["horizonMonths"] = Horizon.UsualMonths.ToString(CultureInfo.InvariantCulture);
        }

        return new Evidence(years, latestOutcome);
    }
}
