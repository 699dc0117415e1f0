using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Grades;

/// <summary>
/// A stored year with its <see cref="EvaluationRow.Grade"/>, which is null if it is from before ratings.
/// </summary>
internal sealed record GradedYear(string Edrpou, short Year, short? Grade)
{
    public static GradedYear? Of(EvaluationRow? head) => head is null ? null : new(head.Edrpou, head.Year, head.Grade);
}

/// <summary>
/// The one definition of a firm's current grade and status: its latest year's grade, and its outcome. The view
/// current_ratings says the same in SQL.
/// </summary>
internal readonly record struct CurrentGrade(GradedYear? Latest, bool IsBankrupt)
{
    /// <summary>True while the latest year is from before ratings, and no grade has been worked out for it.</summary>
    public bool IsPending => Latest is { Grade: null };

    /// <summary>Null for a firm with no statement and no outcome, and while it is pending.</summary>
    public GradeState? State
    {
        get
        {
            if (IsPending || (Latest is null && !IsBankrupt))
                return null;
            var grade = Latest?.Grade is > EvaluationRow.NoGrade ? (Grade?)Latest.Grade : null;
            if (IsBankrupt)
                return new GradeState(RatingStatus.InBankruptcy, grade);
            return new GradeState(grade is null ? RatingStatus.NotRated : RatingStatus.Rated, grade);
        }
    }

    /// <summary>Of two of a firm's years, the one that gives its grade.</summary>
    public static GradedYear? Later(GradedYear? one, GradedYear? other) =>
        one is null || other?.Year > one.Year ? other : one;

    /// <summary>Has an entry for each of the codes.</summary>
    public static async Task<Dictionary<string, CurrentGrade>> ReadAsync(
        ScoringDb db,
        string[] codes,
        CancellationToken cancellation
    )
    {
        Dictionary<string, GradedYear?> latest = [];
        foreach (var year in await YearsAsync(db, codes, except: [], cancellation))
            latest[year.Edrpou] = Later(latest.GetValueOrDefault(year.Edrpou), year);
        var unrecorded = await UnrecordedGrades.ReadAsync(db, latest.Values, cancellation);
        var bankrupt = await BankruptAsync(db, codes, cancellation);
        return codes.ToDictionary(
            code => code,
            code => new CurrentGrade(unrecorded.Complete(latest.GetValueOrDefault(code)), bankrupt.Contains(code))
        );
    }

    public static async Task<List<GradedYear>> YearsAsync(
        ScoringDb db,
        string[] codes,
        short[] except,
        CancellationToken cancellation
    ) =>
        codes.Length == 0
            ? []
            : await db
                .Evaluations.Where(head => codes.Contains(head.Edrpou) && !except.Contains(head.Year))
                .Select(head => new GradedYear(head.Edrpou, head.Year, head.Grade))
                .ToListAsync(cancellation);

    public static Task<HashSet<string>> BankruptAsync(ScoringDb db, string[] codes, CancellationToken cancellation) =>
        db.Outcomes.Where(row => codes.Contains(row.Edrpou)).Select(row => row.Edrpou).ToHashSetAsync(cancellation);
}
