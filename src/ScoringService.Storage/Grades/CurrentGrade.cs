using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Grades;

/// <summary>
/// A stored period with its <see cref="EvaluationRow.Grade"/>, which is null if it is from before ratings.
/// </summary>
internal sealed record GradedPeriod(string Edrpou, Period Period, short? Grade)
{
    public int Revision { get; init; }

    public static GradedPeriod? Of(EvaluationRow? head) =>
        head is null ? null : new(head.Edrpou, head.Period, head.Grade) { Revision = head.Revision };
}

/// <summary>
/// The one definition of a firm's current grade and status: its latest period's grade, its outcome, and the
/// grade that an override gives it. The view current_ratings says the same in SQL.
/// </summary>
internal readonly record struct CurrentGrade(GradedPeriod? Latest, bool IsBankrupt, Grade? Override)
{
    /// <summary>True while the latest year is from before ratings, and no grade has been worked out for it.</summary>
    public bool IsPending => Latest is { Grade: null };

    /// <summary>Null for a firm with no statement, outcome or override, and while it is pending.</summary>
    public GradeState? State
    {
        get
        {
            if (IsPending || (Latest is null && !IsBankrupt && Override is null))
                return null;
            var grade = Latest?.Grade is > EvaluationRow.NoGrade ? (Grade?)Latest.Grade : null;
            if (IsBankrupt)
                return GradeState.Of(RatingStatus.InBankruptcy, grade, Override);
            return GradeState.Of(grade is null ? RatingStatus.NotRated : RatingStatus.Rated, grade, Override);
        }
    }

    /// <summary>Of two of a firm's periods, the one that gives its grade.</summary>
    public static GradedPeriod? Later(GradedPeriod? one, GradedPeriod? other) =>
        one is null || other?.Period > one.Period ? other : one;

    /// <summary>Has an entry for each of the codes.</summary>
    public static async Task<Dictionary<string, CurrentGrade>> ReadAsync(
        ScoringDb db,
        string[] codes,
        CancellationToken cancellation
    )
    {
        Dictionary<string, GradedPeriod?> latest = [];
        foreach (var head in await PeriodsAsync(db, codes, except: [], cancellation))
            latest[head.Edrpou] = Later(latest.GetValueOrDefault(head.Edrpou), head);
        var unrecorded = await UnrecordedGrades.ReadAsync(db, latest.Values, cancellation);
        var bankrupt = await BankruptAsync(db, codes, cancellation);
        var overridden = await db
            .OverriddenFirms.Where(firm => codes.Contains(firm.Edrpou))
            .ToDictionaryAsync(firm => firm.Edrpou, firm => firm.Grade, cancellation);
        return codes.ToDictionary(
            code => code,
            code => new CurrentGrade(
                unrecorded.Complete(latest.GetValueOrDefault(code)),
                bankrupt.Contains(code),
                overridden.GetValueOrDefault(code)
            )
        );
    }

    public static async Task<List<GradedPeriod>> PeriodsAsync(
        ScoringDb db,
        string[] codes,
        IEnumerable<Period> except,
        CancellationToken cancellation
    )
    {
        if (codes.Length == 0)
            return [];
        short[] ordinals = [.. except.Select(period => (short)period.Ordinal)];
        return await db
            .AllEvaluations.Where(head =>
                codes.Contains(head.Edrpou) && !ordinals.Contains((short)(head.Year * 12 + head.Months))
            )
            .Select(head => new GradedPeriod(head.Edrpou, new Period(head.Year, head.Months), head.Grade)
            {
                Revision = head.Revision,
            })
            .ToListAsync(cancellation);
    }

    public static Task<HashSet<string>> BankruptAsync(ScoringDb db, string[] codes, CancellationToken cancellation) =>
        db.Outcomes.Where(row => codes.Contains(row.Edrpou)).Select(row => row.Edrpou).ToHashSetAsync(cancellation);
}
