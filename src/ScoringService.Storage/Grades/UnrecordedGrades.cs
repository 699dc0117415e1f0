using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Grades;

/// <summary>The grades of some firms whose latest years are from before ratings.</summary>
internal sealed class UnrecordedGrades(Dictionary<string, short> grades)
{
    private static readonly UnrecordedGrades None = new([]);

    /// <summary>As they were last worked out, for those of these latest years that need one.</summary>
    public static async Task<UnrecordedGrades> ReadAsync(
        ScoringDb db,
        IEnumerable<GradedPeriod?> years,
        CancellationToken cancellation
    )
    {
        var codes = Needing(years).Select(year => year.Edrpou).ToArray();
        if (codes.Length == 0)
            return None;
        var rows = db.UnrecordedGrades.Where(row => codes.Contains(row.Edrpou));
        return new(await rows.ToDictionaryAsync(row => row.Edrpou, row => row.Grade, cancellation));
    }

    /// <summary>Works them out afresh, and stores them.</summary>
    public static async Task<UnrecordedGrades> RateAsync(
        WriteTransaction transaction,
        IEnumerable<GradedPeriod?> years,
        Rater rater,
        CancellationToken cancellation
    )
    {
        var db = transaction.Db;
        List<UnrecordedGradeRow> rows = [];
        foreach (var group in Needing(years).GroupBy(year => year.Period, year => year.Edrpou))
        {
            var codes = group.ToArray();
            var heads = db.EvaluationsOf(group.Key).Where(head => codes.Contains(head.Edrpou));
            var stored = await db.LatestOf(heads)
                .Select(row => new { row.Edrpou, row.Statement })
                .ToListAsync(cancellation);
            rows.AddRange(stored.Select(row => Rate(row.Edrpou, row.Statement, rater)));
            await db.UnrecordedGrades.Where(row => codes.Contains(row.Edrpou)).ExecuteDeleteAsync(cancellation);
        }

        await transaction.InsertAsync(rows, cancellation);
        return new(rows.ToDictionary(row => row.Edrpou, row => row.Grade));
    }

    public GradedPeriod? Complete(GradedPeriod? year) =>
        year is { Grade: null } && grades.TryGetValue(year.Edrpou, out var grade) ? year with { Grade = grade } : year;

    private static IEnumerable<GradedPeriod> Needing(IEnumerable<GradedPeriod?> years) =>
        years.OfType<GradedPeriod>().Where(year => year.Grade is null);

    private static UnrecordedGradeRow Rate(string edrpou, byte[] statement, Rater rater) =>
        new()
        {
            Edrpou = edrpou,
            Grade = (short?)Scores.Of(StatementCodec.Decode(statement, null), [], rater).Grading.Grade
                ?? EvaluationRow.NoGrade,
            Rater = rater.Model?.Id ?? rater.Id,
            RaterVersion = rater.Model?.Version,
        };
}
