using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace ScoringService.Storage.Tables;

/// <summary>An import sent a filing that stood already. It adds no revision, but an undo must know of it.</summary>
/// <param name="Edrpou">The firm.</param>
/// <param name="Year">The year.</param>
/// <param name="Months">The period's length.</param>
/// <param name="ImportId">The import.</param>
/// <param name="Number">Its place among the import's unchanged records.</param>
/// <param name="Revision">The revision that stood.</param>
/// <param name="FiledOn">The date that this import gave it.</param>
internal sealed record RepeatRow(
    string Edrpou,
    short Year,
    short Months,
    Guid ImportId,
    int Number,
    int Revision,
    DateOnly? FiledOn
) : IBulkRow
{
    public static string Table => "import_repeats";

    public static string Columns => "edrpou, year, months, import_id, number, revision, filed_on";

    public void WriteTo(IRowWriter row) =>
        row.Add(Edrpou).Add(Year).Add(Months).Add(ImportId).Add(Number).Add(Revision).Add(FiledOn);

    public static void Configure(EntityTypeBuilder<RepeatRow> table)
    {
        table
            .ToTable(Table)
            .HasKey(row => new
            {
                row.Edrpou,
                row.Year,
                row.ImportId,
                row.Number,
            });
        table.Property(row => row.Months).HasDefaultValue(12).ValueGeneratedNever();
    }
}
