using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Core.Books;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

/// <summary>Points at the snapshot that stands for a date. Those that it replaced stay until the date is removed.</summary>
internal sealed record BookDateRow(string BookId, DateOnly AsOf, long SnapshotId)
{
    public static void Configure(EntityTypeBuilder<BookDateRow> table) =>
        table.ToTable("book_dates").HasKey(row => new { row.BookId, row.AsOf });
}

/// <summary>One upload of a book. It is never updated, and nor are its loans and pledges.</summary>
internal sealed record SnapshotRow
{
    public long Id { get; init; }

    public required string BookId { get; init; }

    public DateOnly AsOf { get; init; }

    public int Loans { get; init; }

    public int Firms { get; init; }

    /// <summary>In thousands of hryvnias. Null when no loan has an exposure.</summary>
    public decimal? Exposure { get; init; }

    /// <summary>A JSON object.</summary>
    public required string Rates { get; init; }

    /// <summary>A JSON array of <see cref="SnapshotWarning"/>.</summary>
    public required string Warnings { get; init; }

    public DateTime UploadedAt { get; init; }

    public required string UploadedBy { get; init; }

    public BookSnapshot ToSnapshot() =>
        new(Id, BookId, AsOf, Loans, Firms, Exposure, UploadedAt, UploadedBy)
        {
            Rates = JsonSerializer.Deserialize<Dictionary<string, decimal>>(Rates)!,
            Warnings = JsonSerializer.Deserialize<List<SnapshotWarning>>(Warnings)!,
        };

    public static void Configure(EntityTypeBuilder<SnapshotRow> table) =>
        table.ToTable("book_snapshots").HasIndex(row => new { row.BookId, row.AsOf });
}

/// <summary>A loan in a snapshot. Amounts are in kopecks.</summary>
internal sealed record LoanRow : IBulkRow
{
    public static string Table => "book_loans";

    public static string Columns =>
        "snapshot_id, ordinal, edrpou, name, loan, exposure, undrawn, currency, days_past_due, restructured, "
        + "group_name, regulatory_class";

    public long SnapshotId { get; set; }

    public int Ordinal { get; init; }

    public required string Edrpou { get; init; }

    public string? Name { get; init; }

    public string? Loan { get; init; }

    public long? Exposure { get; init; }

    public long Undrawn { get; init; }

    public required string Currency { get; init; }

    public int DaysPastDue { get; init; }

    /// <summary>1 or 0.</summary>
    public short Restructured { get; init; }

    public string? GroupName { get; init; }

    public short? RegulatoryClass { get; init; }

    public static LoanRow Of(BookLoan loan, int ordinal) =>
        new()
        {
            Ordinal = ordinal,
            Edrpou = loan.Edrpou.ToString(),
            Name = loan.Name,
            Loan = loan.Loan,
            Exposure = Kopecks.FromThousands(loan.Exposure),
            Undrawn = Kopecks.FromThousands(loan.Undrawn)!.Value,
            Currency = loan.Currency,
            DaysPastDue = loan.DaysPastDue,
            Restructured = Convert.ToInt16(loan.Restructured),
            GroupName = loan.Group,
            RegulatoryClass = (short?)loan.RegulatoryClass,
        };

    public BookLoan ToLoan(IReadOnlyList<BookPledge> collateral) =>
        new(Core.Statements.Edrpou.Parse(Edrpou), Kopecks.ToThousands(Exposure))
        {
            Name = Name,
            Loan = Loan,
            Undrawn = Kopecks.ToThousands(Undrawn)!.Value,
            Currency = string.Intern(Currency),
            DaysPastDue = DaysPastDue,
            Restructured = Restructured != 0,
            Group = GroupName,
            RegulatoryClass = RegulatoryClass,
            Collateral = collateral,
        };

    public void WriteTo(IRowWriter row) =>
        row.Add(SnapshotId)
            .Add(Ordinal)
            .Add(Edrpou)
            .Add(Name)
            .Add(Loan)
            .Add(Exposure)
            .Add(Undrawn)
            .Add(Currency)
            .Add(DaysPastDue)
            .Add(Restructured)
            .Add(GroupName)
            .Add(RegulatoryClass);

    public static void Configure(EntityTypeBuilder<LoanRow> table)
    {
        table.ToTable(Table).HasKey(row => new { row.SnapshotId, row.Ordinal });
        table
            .HasIndex(row => new { row.SnapshotId, row.DaysPastDue })
            .HasFilter("days_past_due > 0 OR restructured <> 0");
    }
}

/// <summary>A loan that was past due on a date of some book.</summary>
internal sealed record Arrears
{
    public required string Edrpou { get; init; }

    public DateOnly AsOf { get; init; }

    public int Days { get; init; }
}

/// <summary>A pledge against a loan in a snapshot. Its value is in kopecks.</summary>
internal sealed record PledgeRow : IBulkRow
{
    public static string Table => "book_pledges";

    public static string Columns => "snapshot_id, loan_ordinal, ordinal, pledge, kind, value, currency";

    public long SnapshotId { get; set; }

    public int LoanOrdinal { get; init; }

    public int Ordinal { get; init; }

    public string? Pledge { get; init; }

    public required string Kind { get; init; }

    public long Value { get; init; }

    public required string Currency { get; init; }

    public static PledgeRow Of(BookPledge pledge, int loan, int ordinal) =>
        new()
        {
            LoanOrdinal = loan,
            Ordinal = ordinal,
            Pledge = pledge.Id,
            Kind = pledge.Kind,
            Value = Kopecks.FromThousands(pledge.Value)!.Value,
            Currency = pledge.Currency,
        };

    public BookPledge ToPledge() =>
        new(Pledge, Kind, Kopecks.ToThousands(Value)!.Value) { Currency = string.Intern(Currency) };

    public void WriteTo(IRowWriter row) =>
        row.Add(SnapshotId).Add(LoanOrdinal).Add(Ordinal).Add(Pledge).Add(Kind).Add(Value).Add(Currency);

    public static void Configure(EntityTypeBuilder<PledgeRow> table) =>
        table
            .ToTable(Table)
            .HasKey(row => new
            {
                row.SnapshotId,
                row.LoanOrdinal,
                row.Ordinal,
            });
}
