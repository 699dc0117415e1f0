using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

/// <summary>
/// A transaction that moved grades. It gets its place in the feed only once it has committed, so that no change can
/// appear behind a follower's cursor, and writers need not wait for each other.
/// </summary>
internal sealed record GradeCommitRow
{
    /// <summary>Drawn under the write lock, so it orders any one firm's changes.</summary>
    public long Id { get; init; }

    public DateTime At { get; init; }

    public int Changes { get; init; }

    /// <summary>How many changes the feed holds up to this one's last. Null until a poll has placed it.</summary>
    public long? EndPosition { get; init; }

    public long StartPosition => EndPosition!.Value - Changes;

    public static void Configure(EntityTypeBuilder<GradeCommitRow> table) =>
        table.ToTable("grade_commits").HasIndex(row => row.EndPosition).IsUnique();
}

/// <summary>One firm's move within a commit. Rows are only ever inserted.</summary>
internal sealed record GradeChangeRow : IBulkRow
{
    public static string Table => "grade_changes";

    public static string Columns =>
        "commit_id, ordinal, edrpou, from_status, from_grade, to_status, to_grade, cause, only_for_book, year, months, "
        + "from_override, to_override";

    public long CommitId { get; set; }

    /// <summary>From 0 within the commit.</summary>
    public int Ordinal { get; set; }

    public required string Edrpou { get; init; }

    public short? FromStatus { get; init; }

    public Grade? FromGrade { get; init; }

    public short? ToStatus { get; init; }

    public Grade? ToGrade { get; init; }

    public Grade? FromOverride { get; init; }

    public Grade? ToOverride { get; init; }

    public GradeCause Cause { get; init; }

    /// <summary>1 for the outcome of a firm that is not stored, which matters only to a book that names it.</summary>
    public short OnlyForBook { get; init; }

    /// <summary>With <see cref="Months"/>, the firm's latest period after the move.</summary>
    public short? Year { get; init; }

    public short? Months { get; init; }

    public static GradeChangeRow Of(
        string edrpou,
        GradeState? from,
        GradeState? to,
        Period? latest,
        GradeCause cause
    ) =>
        new()
        {
            Edrpou = edrpou,
            FromStatus = (short?)from?.Status,
            FromGrade = from?.OfModel,
            ToStatus = (short?)to?.Status,
            ToGrade = to?.OfModel,
            FromOverride = from?.OfOverride,
            ToOverride = to?.OfOverride,
            Cause = cause,
            Year = (short?)latest?.Year,
            Months = (short?)latest?.Months,
        };

    public GradeChange ToChange(DateTime at) =>
        new(
            at,
            Edrpou,
            State(FromStatus, FromGrade, FromOverride),
            State(ToStatus, ToGrade, ToOverride),
            Cause.CamelCase(),
            Year,
            Months
        );

    public void WriteTo(IRowWriter row) =>
        row.Add(CommitId)
            .Add(Ordinal)
            .Add(Edrpou)
            .Add(FromStatus)
            .Add((short?)FromGrade)
            .Add(ToStatus)
            .Add((short?)ToGrade)
            .Add((short)Cause)
            .Add(OnlyForBook)
            .Add(Year)
            .Add(Months)
            .Add((short?)FromOverride)
            .Add((short?)ToOverride);

    public static void Configure(EntityTypeBuilder<GradeChangeRow> table) =>
        table.ToTable(Table).HasKey(row => new { row.CommitId, row.Ordinal });

    private static GradeState? State(short? status, Grade? grade, Grade? overridden) =>
        status is { } known ? GradeState.Of((RatingStatus)known, grade, overridden) : null;
}

/// <summary>
/// The grade last worked out for a firm whose latest year is from before ratings. The API rates such a year on each
/// reading, but the feed must remember what it said, and SQL cannot rate.
/// </summary>
internal sealed record UnrecordedGradeRow : IBulkRow
{
    public static string Table => "unrecorded_grades";

    public static string Columns => "edrpou, grade, rater, rater_version";

    public required string Edrpou { get; init; }

    /// <summary>A grade's number, or <see cref="EvaluationRow.NoGrade"/>.</summary>
    public short Grade { get; init; }

    public required string Rater { get; init; }

    public int? RaterVersion { get; init; }

    public void WriteTo(IRowWriter row) => row.Add(Edrpou).Add(Grade).Add(Rater).Add(RaterVersion);

    public static void Configure(EntityTypeBuilder<UnrecordedGradeRow> table) =>
        table.ToTable(Table).HasKey(row => row.Edrpou);
}
