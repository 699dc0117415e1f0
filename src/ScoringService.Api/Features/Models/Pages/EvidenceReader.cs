using System.Globalization;
using ScoringService.Api.Features.Policies;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Modeling;
using ScoringService.Modeling.Validation;
using ScoringService.Storage;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Features.Models.Pages;

/// <summary>What a backtest or a fit can be run on.</summary>
public sealed record Evidence(IReadOnlyList<int> FilingYears, DateOnly? LatestOutcome, IReadOnlyList<Book> Books)
{
    /// <summary>The latest recorded default, or the latest date of a book that shows one.</summary>
    public DateOnly? LatestDefault { get; init; }

    public bool IsThere =>
        FilingYears.Count > 0 && ((LatestOutcome ?? LatestDefault) is not null || LatestFollowedYear is not null);

    /// <summary>The latest year whose next one is stored too, which is all that distress needs.</summary>
    public int? LatestFollowedYear => FilingYears.Where(year => FilingYears.Contains(year + 1)).Max(year => (int?)year);
}

/// <summary>Finds what is stored to test or fit on.</summary>
internal sealed class EvidenceReader(
    OutcomeStore store,
    DefaultStore defaults,
    CohortQuery cohorts,
    EvaluationStore evaluations,
    BookStore books,
    PolicyService policies,
    TimeProvider time
)
{
    /// <summary>It also suggests a year, an event and a horizon, in a form that has not been sent.</summary>
    public async Task<Evidence> ReadAsync(TypedForm form, CancellationToken cancellation)
    {
        var years = await evaluations.YearsAsync(cancellation);
        var latestOutcome = await store.LatestDateAsync(cancellation);
        DateOnly?[] latestDefaults =
        [
            await defaults.LatestDateAsync(cancellation),
            await cohorts.LatestPastDueAsync(policies.Current.PastDue.DefaultOverDays, cancellation),
        ];
        var evidence = new Evidence(years, latestOutcome, await books.ListAsync(cancellation))
        {
            LatestDefault = latestDefaults.Max(),
        };
        if (form.Names.Contains("year") || years.Count == 0)
            return evidence;

        if (latestOutcome is null && form["event"] == "")
        {
            form["event"] = (
                evidence.LatestFollowedYear is null && evidence.LatestDefault is not null
                    ? FailureEvent.Default
                    : FailureEvent.Distress
            ).CamelCase();
        }
        var (year, months) = Wording.ParseName<FailureEvent>(form["event"]) switch
        {
            FailureEvent.Distress => (evidence.LatestFollowedYear, Horizon.UsualMonths),
            FailureEvent.Default => (YearBeforeDefaults(evidence), Horizon.DefaultMonths),
            _ => (null, Horizon.UsualMonths),
        };
        year ??= await SuggestYearAsync(years, latestOutcome, cancellation);
        form["year"] = year.Value.ToString(CultureInfo.InvariantCulture);
        form["horizonMonths"] = months.ToString(CultureInfo.InvariantCulture);
        return evidence;
    }

    /// <summary>The latest year that a whole year of defaults follows.</summary>
    private int? YearBeforeDefaults(Evidence evidence) =>
        evidence
            .FilingYears.Where(year => year < evidence.LatestDefault?.Year && year + 1 < time.Today().Year)
            .Max(year => (int?)year);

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
