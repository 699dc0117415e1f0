using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Revisions;
using ScoringService.Core.Statements;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

/// <summary>The audit trail. Rows are only ever inserted.</summary>
internal sealed record RevisionRow : IBulkRow
{
    public static string Table => "revisions";

    public static string Columns =>
        "edrpou, year, revision, created_at, created_by, source, import_id, inherited, "
        + "statement, model_set_id, results, risk, rater, rater_version, grade, not_rated, rating_marks, "
        + "file_name, upload_sha256, filed_on, undone_import_id, restores, bankrupt_on, months";

    public required string Edrpou { get; init; }

    public short Year { get; init; }

    public short Months { get; init; }

    public int Revision { get; init; }

    public DateTime CreatedAt { get; init; }

    public string CreatedBy { get; init; } = "";

    public RevisionSource Source { get; init; }

    public Guid? ImportId { get; init; }

    public Inherited Inherited { get; init; }

    /// <summary>The statement as it was scored, written by StatementCodec.</summary>
    public required byte[] Statement { get; init; }

    public long ModelSetId { get; init; }

    /// <summary>An outcome for each model of the set, written by OutcomeCodec.</summary>
    public required byte[] Results { get; init; }

    /// <summary>The published models' vote.</summary>
    public Risk Risk { get; init; }

    /// <summary>The id of the model that was set to rate. Null on a revision from before ratings.</summary>
    public string? Rater { get; init; }

    /// <summary>Null when that model was not there.</summary>
    public int? RaterVersion { get; init; }

    public Grade? Grade { get; init; }

    public NotRatedCode? NotRated { get; init; }

    public RatingMarks? RatingMarks { get; init; }

    /// <summary>The file that the statement came in. This and the next two pass on to rescores and undos.</summary>
    public string? FileName { get; init; }

    public byte[]? UploadSha256 { get; init; }

    public DateOnly? FiledOn { get; init; }

    /// <summary>The import whose undoing wrote this revision.</summary>
    public Guid? UndoneImportId { get; init; }

    /// <summary>The number of the revision that an undo, or the restoring of a withdrawn year, put back.</summary>
    public int? Restores { get; init; }

    /// <summary>The date of the firm's outcome as it stood then. Releases up to 4f5d9be left it null.</summary>
    public DateOnly? BankruptOn { get; init; }

    public Period Period => new(Year, Months);

    public (string Edrpou, Period Period) Key => (Edrpou, Period);

    public void WriteTo(IRowWriter row) =>
        row.Add(Edrpou)
            .Add(Year)
            .Add(Revision)
            .Add(CreatedAt)
            .Add(CreatedBy)
            .Add((short)Source)
            .Add(ImportId)
            .Add((short)Inherited)
            .Add(Statement)
            .Add(ModelSetId)
            .Add(Results)
            .Add((short)Risk)
            .Add(Rater)
            .Add(RaterVersion)
            .Add((short?)Grade)
            .Add((short?)NotRated)
            .Add((short?)RatingMarks)
            .Add(FileName)
            .Add(UploadSha256)
            .Add(FiledOn)
            .Add(UndoneImportId)
            .Add(Restores)
            .Add(BankruptOn)
            .Add(Months);

    public static void Configure(EntityTypeBuilder<RevisionRow> table)
    {
        table
            .ToTable(Table)
            .HasKey(row => new
            {
                row.Edrpou,
                row.Year,
                row.Months,
                row.Revision,
            });
        table.Property(row => row.Months).HasDefaultValue(12).ValueGeneratedNever();
        table.HasQueryFilter(row => row.Months >= 12);
        table.HasIndex(row => row.CreatedAt);
    }
}
