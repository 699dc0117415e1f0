using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Storage.Databases;

namespace ScoringService.Storage.Tables;

/// <summary>Interrupted means cut short and safe to resend; failed means the upload itself was refused.</summary>
internal enum ImportState : short
{
    Running = 0,
    Completed = 1,
    Interrupted = 2,
    Failed = 3,
}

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
