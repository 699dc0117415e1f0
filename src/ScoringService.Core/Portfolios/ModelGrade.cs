using ScoringService.Core.Models;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Portfolios;

/// <summary>A stored period's current revision, and the grade that it recorded.</summary>
internal sealed record GradedPeriod(int Year, int Months, int Revision, Grade? Grade)
{
    /// <summary>True for an interim that lacks a trailing year.</summary>
    public bool IsScaled { get; init; }

    /// <summary>True when its figures fail their sums, lack a part or are scaled.</summary>
    public bool IsRough { get; init; }

    /// <summary>True when another model than the present one rated it.</summary>
    public bool IsStale { get; init; }

    /// <summary>In thousands of hryvnias.</summary>
    public double? Assets { get; init; }

    public Period Period => new(Year, Months);
}

/// <summary>What a firm's statements say of it on a date: the first step of its final grade.</summary>
internal sealed record ModelGrade
{
    public static ModelGrade NeverFiled { get; } = new();

    /// <summary>Null when it is unrated.</summary>
    public Grade? Grade { get; init; }

    /// <summary>The period that gave the grade, or else the latest. Null when none had ended.</summary>
    public GradedPeriod? Source { get; init; }

    public bool IsTooOld { get; init; }

    /// <summary>The last grade that it had, however long ago.</summary>
    public Grade? LastGrade { get; init; }

    /// <summary>The grade of the full year before the source's.</summary>
    public Grade? PreviousGrade { get; init; }

    /// <summary>From a firm's periods, oldest first.</summary>
    public static ModelGrade On(DateOnly date, List<GradedPeriod> periods, int maxAgeMonths)
    {
        var ended = Period.MonthsEndedBy(date);
        var latest = periods.FindLast(period => period.Period.Ordinal <= ended);
        if (latest is null)
            return NeverFiled;

        var source = Deciding(periods, oldest: new Period(date.Year, date.Month).Ordinal - maxAgeMonths, ended);
        var year = (source ?? latest).Year;
        return new ModelGrade
        {
            Grade = source?.Grade,
            Source = source ?? latest,
            IsTooOld = source is null,
            LastGrade = source?.Grade ?? LastGradeIn(periods, ended, maxAgeMonths),
            PreviousGrade = periods.Find(period => period.Year == year - 1 && period.Months == 12)?.Grade,
        };
    }

    /// <summary>A scaled or unrated interim never improves or removes the last year's grade.</summary>
    private static GradedPeriod? Deciding(List<GradedPeriod> periods, int oldest, int ended)
    {
        GradedPeriod? year = null;
        GradedPeriod? deciding = null;
        foreach (var period in periods)
        {
            if (period.Period.Ordinal > ended)
                break;
            if (period.Months == 12)
                year = period;
            if (period.Period.Ordinal < oldest)
                continue;

            // A year that is too old gives no grade, but still holds down the next year's scaled interims.
            var hasYear = year?.Grade is not null && year.Period.Ordinal >= oldest;
            var restrains = hasYear || year?.Year == period.Year - 1;
            if (period.Grade is not null)
                deciding = period.IsScaled && restrains && year!.Grade > period.Grade ? year : period;
            else if (!hasYear)
                deciding = period;
            else if (!(deciding?.Grade > year!.Grade))
                deciding = year;
        }

        return deciding;
    }

    /// <summary>As it stood when its last graded period ended.</summary>
    private static Grade? LastGradeIn(List<GradedPeriod> periods, int ended, int maxAgeMonths) =>
        periods.FindLast(period => period.Period.Ordinal <= ended && period.Grade is not null) is { } last
            ? Deciding(periods, last.Period.Ordinal - maxAgeMonths, last.Period.Ordinal)?.Grade
            : null;
}
