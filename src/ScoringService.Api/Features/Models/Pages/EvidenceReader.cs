using System.Globalization;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Modeling;
using ScoringService.Modeling.Validation;
using ScoringService.Storage;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Models.Pages;

/// <summary>What a backtest or a fit can be run on.</summary>
public sealed record Evidence(IReadOnlyList<int> FilingYears, DateOnly? LatestOutcome, IReadOnlyList<Book> Books)
{
    public bool IsThere => FilingYears.Count > 0 && (LatestOutcome is not null || LatestFollowedYear is not null);

    /// <summary>The latest year whose next one is stored too, which is all that distress needs.</summary>
    public int? LatestFollowedYear => FilingYears.Where(year => FilingYears.Contains(year + 1)).Max(year => (int?)year);
}

/// <summary>Finds what is stored to test or fit on.</summary>
public sealed class EvidenceReader(OutcomeStore store, EvaluationStore evaluations, BookStore books)
{
    /// <summary>It also suggests a year, an event and a horizon, in a form that has not been sent.</summary>
    public async Task<Evidence> ReadAsync(TypedForm form, CancellationToken cancellation)
    {
        var years = await evaluations.YearsAsync(cancellation);
        var latestOutcome = await store.LatestDateAsync(cancellation);
        var evidence = new Evidence(years, latestOutcome, await books.ListAsync(cancellation));
        if (!form.Names.Contains("year") && years.Count > 0)
        {
            if (latestOutcome is null && form["event"] == "")
                form["event"] = FailureEvent.Distress.CamelCase();
            var followed = form["event"] == FailureEvent.Distress.CamelCase() ? evidence.LatestFollowedYear : null;
            var year = followed ?? await SuggestYearAsync(years, latestOutcome, cancellation);
            form["year"] = year.ToString(CultureInfo.InvariantCulture);
            form["horizonMonths"] = Horizon.UsualMonths.ToString(CultureInfo.InvariantCulture);
        }

        return evidence;
    }

    /// <summary>
    /// The latest year with enough failures, of those that the outcomes follow into the horizon's last year if any
    /// will do. Where none has enough, it is the one with the most.
    /// </summary>
    private async Task<int> SuggestYearAsync(List<int> years, DateOnly? latestOutcome, CancellationToken cancellation)
    {
        const int Span = Horizon.UsualMonths / 12;
        var best = (Year: years[0], Failures: -1);
        foreach (var year in years.OrderByDescending(year => year + Span <= latestOutcome?.Year))
        {
            var failures = await store.CountFailuresAsync(year, new DateOnly(year + Span, 12, 31), cancellation);
            if (failures >= Backtest.FewEvents)
                return year;
            if (failures > best.Failures)
                best = (year, failures);
        }

        return best.Year;
    }
}
