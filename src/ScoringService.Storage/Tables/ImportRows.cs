using System.Diagnostics.CodeAnalysis;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

internal sealed record ImportRow
{
    /// <summary>The <see cref="UndoneThrough"/> of an undo that has finished.</summary>
    public const string AllFirms = "99999999";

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

    public int? Warned { get; init; }

    public short? Percent { get; init; }

    public string? CancelledBy { get; init; }

    public string? Options { get; init; }

    public DateTime? HeldUntil { get; init; }

    public string? Readings { get; init; }

    /// <summary>The readers' notes and the reasons for skipping, a line each.</summary>
    public string Notes { get; set; } = "";

    /// <summary>The same lines in Ukrainian. Imports made before it was kept have none.</summary>
    public string? NotesUk { get; set; }

    public string? Error { get; set; }

    public string? ErrorUk { get; set; }

    public string? ErrorCode { get; set; }

    /// <summary>Null, on imports made before dry runs, is false.</summary>
    public bool? IsDryRun { get; init; }

    public byte[]? UploadSha256 { get; set; }

    /// <summary>When its undoing began.</summary>
    public DateTime? UndoneAt { get; init; }

    public string? UndoneBy { get; init; }

    /// <summary>The last EDRPOU that its undo has dealt with. Undos made before it was kept have none.</summary>
    public string? UndoneThrough { get; init; }

    /// <summary>The upload's first file. Imports made before it was kept have none.</summary>
    public string? FileName { get; set; }

    public int? FileCount { get; set; }

    public void SetNotes(IReadOnlyList<Message> notes)
    {
        Notes = AsLines(notes, Language.En);
        NotesUk = AsLines(notes, Language.Uk);
    }

    public void SetError(ErrorCode code, Message cause)
    {
        ErrorCode = code.CamelCase();
        Error = cause.ForColumn(Language.En);
        ErrorUk = cause.ForColumn(Language.Uk);
    }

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
            Warned = Warned,
            Percent = State == ImportState.Running ? Percent ?? 0 : null,
            CancelledBy = CancelledBy,
            Options = Options,
            HeldUntil = HeldUntil,
            Readings = Readings,
            IsDryRun = IsDryRun == true,
            UploadSha256 = UploadSha256 is null ? null : Convert.ToHexStringLower(UploadSha256),
            UndoneAt = UndoneAt,
            UndoneBy = UndoneBy,
            IsUndoFinished = UndoneThrough is null ? null : UndoneThrough == AllFirms,
            FileName = FileName,
            FileCount = FileCount ?? 0,
            Warnings = ReadNotes(),
            Refusal = Error is null ? null : new LocalizedText(Error, ErrorUk),
            RefusalCode = Error is null ? null : ErrorCode ?? ImportErrorRow.NoCode,
        };

    public static void Configure(EntityTypeBuilder<ImportRow> table) =>
        table.ToTable("imports").Property(row => row.Id).ValueGeneratedNever();

    private static string AsLines(IEnumerable<Message> notes, Language language) =>
        string.Join('\n', notes.Select(note => note.ForColumn(language).Replace('\n', ' ')));

    private List<LocalizedText> ReadNotes()
    {
        var english = Notes.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var ukrainian = NotesUk?.Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? [];
        return [.. english.Select((note, index) => new LocalizedText(note, ukrainian.ElementAtOrDefault(index)))];
    }
}

/// <summary>A failed record. Those of imports made before Ukrainian was kept have English alone.</summary>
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

    public static string Columns =>
        "import_id, number, position, file, \"row\", edrpou, error, position_uk, error_uk, code, year";

    /// <summary>What stands for a code that an earlier release did not keep.</summary>
    public static string NoCode => ErrorCode.NotRecorded.CamelCase();

    public string? Code { get; init; }

    public short? Year { get; init; }

    public string? PositionUk { get; init; }

    public string? ErrorUk { get; init; }

    public static ImportErrorRow Of(Guid importId, int number, FilingRecord record)
    {
        var position = record.Position.ToMessage();
        var cause = record.Error!;
        return new ImportErrorRow(
            importId,
            number,
            position.ForColumn(Language.En),
            record.Position.File,
            record.Position.Row,
            record.Edrpou?.ToString(),
            cause.ForColumn(Language.En)
        )
        {
            PositionUk = position.ForColumn(Language.Uk),
            ErrorUk = cause.ForColumn(Language.Uk),
            Code = record.ErrorCode.CamelCase(),
            Year = (short?)record.Year,
        };
    }

    public ImportFailure ToFailure() =>
        new(
            Number,
            new LocalizedText(Position, PositionUk),
            File,
            Row,
            Edrpou,
            new LocalizedText(Error, ErrorUk),
            Code ?? NoCode,
            Year
        );

    public void WriteTo(IRowWriter row) =>
        row.Add(ImportId)
            .Add(Number)
            .Add(Position)
            .Add(File)
            .Add(Row)
            .Add(Edrpou)
            .Add(Error)
            .Add(PositionUk)
            .Add(ErrorUk)
            .Add(Code)
            .Add(Year);

    public static void Configure(EntityTypeBuilder<ImportErrorRow> table) =>
        table.ToTable(Table).HasKey(row => new { row.ImportId, row.Number });
}

internal static class TextColumns
{
    public static string ForColumn(this Message message, Language language) => message.In(language).ForColumn();

    /// <summary>A text may quote what was sent, and PostgreSQL's text holds no NUL.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static string? ForColumn(this string? text) => text?.Replace('\0', '?');
}
