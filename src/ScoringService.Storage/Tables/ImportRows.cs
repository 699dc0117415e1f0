using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Core.Text;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

internal sealed record ImportRow
{
    /// <summary>A version 7 UUID, so ids sort by time.</summary>
    public Guid Id { get; init; }

    public ImportState State { get; set; }

    public required string CreatedBy { get; init; }

    public DateTime StartedAt { get; init; }

    /// <summary>The last sign of life. A running import that stops updating it has lost its process.</summary>
    public DateTime UpdatedAt { get; set; }

    public int Created { get; set; }

    public int Revised { get; set; }

    public int Unchanged { get; set; }

    public int Failed { get; set; }

    public int Skipped { get; set; }

    /// <summary>The readers' notes and the reasons for skipping, a line each.</summary>
    public string Notes { get; set; } = "";

    public string? Error { get; set; }

    public ImportSummary ToSummary() =>
        new()
        {
            Id = Id,
            State = State,
            CreatedBy = CreatedBy,
            StartedAt = StartedAt,
            UpdatedAt = UpdatedAt,
            Created = Created,
            Revised = Revised,
            Unchanged = Unchanged,
            Failed = Failed,
            Skipped = Skipped,
            Warnings =
            [
                .. Notes.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(note => new LocalizedText(note)),
            ],
            Refusal = Error is null ? null : new LocalizedText(Error),
        };

    public static void Configure(EntityTypeBuilder<ImportRow> table) =>
        table.ToTable("imports").Property(row => row.Id).ValueGeneratedNever();
}

internal sealed record ImportErrorRow(
    Guid ImportId,
    int Number,
    string Position,
    string File,
    int? Row,
    string? Edrpou,
    string Error
) : IBulkRow
{
    public static string Table => "import_errors";

    public static string Columns => "import_id, number, position, file, \"row\", edrpou, error";

    public ImportFailure ToFailure() =>
        new(Number, new LocalizedText(Position), File, Row, Edrpou, new LocalizedText(Error));

    // A cause may quote what was sent, and PostgreSQL's text holds no NUL.
    public void WriteTo(IRowWriter row) =>
        row.Add(ImportId)
            .Add(Number)
            .Add(Position.Replace('\0', '?'))
            .Add(File)
            .Add(Row)
            .Add(Edrpou)
            .Add(Error.Replace('\0', '?'));

    public static void Configure(EntityTypeBuilder<ImportErrorRow> table) =>
        table.ToTable(Table).HasKey(row => new { row.ImportId, row.Number });
}
