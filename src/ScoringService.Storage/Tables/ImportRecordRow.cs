using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

/// <summary>A record that an import revised, skipped or warned of. Its position is worded when it is read.</summary>
internal sealed record ImportRecordRow(Guid ImportId, RecordResult Result, int Number, string File) : IBulkRow
{
    public static string Table => "import_records";

    public static string Columns =>
        "import_id, result, number, file, sheet, \"row\", unit, edrpou, year, reason, reason_uk, months";

    public string? Sheet { get; init; }

    public int? Row { get; init; }

    public PositionUnit Unit { get; init; }

    public string? Edrpou { get; init; }

    public short? Year { get; init; }

    /// <summary>Null unless it is an interim that the import was asked to store.</summary>
    public short? Months { get; init; }

    public string? Reason { get; init; }

    public string? ReasonUk { get; init; }

    public static ImportRecordRow Of(Guid importId, RecordResult result, int number, ImportRecord record) =>
        new(importId, result, number, record.Position.File)
        {
            Sheet = record.Position.Sheet.ForColumn(),
            Row = record.Position.Row,
            Unit = record.Position.Unit,
            Edrpou = record.Edrpou,
            Year = (short?)record.Year,
            Months = (short?)record.Months,
            Reason = record.Reason?.En.ForColumn(),
            ReasonUk = record.Reason?.Uk.ForColumn(),
        };

    public ImportRecord ToRecord() =>
        new(
            new SourcePosition(File, Row, Unit, Sheet),
            Edrpou,
            Year,
            Reason is null ? null : new LocalizedText(Reason, ReasonUk)
        )
        {
            Number = Number,
            Months = Months,
        };

    public void WriteTo(IRowWriter row) =>
        row.Add(ImportId)
            .Add((short)Result)
            .Add(Number)
            .Add(File)
            .Add(Sheet)
            .Add(Row)
            .Add((int)Unit)
            .Add(Edrpou)
            .Add(Year)
            .Add(Reason)
            .Add(ReasonUk)
            .Add(Months);

    public static void Configure(EntityTypeBuilder<ImportRecordRow> table) =>
        table
            .ToTable(Table)
            .HasKey(row => new
            {
                row.ImportId,
                row.Result,
                row.Number,
            });
}
