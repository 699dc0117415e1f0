using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Storage.Databases;

namespace ScoringService.Storage.Tables;

internal sealed class EnterpriseRow : IBulkRow
{
    /// <summary>Marks a detail that was set directly, which no filing overrides.</summary>
    private const short SetDirectly = short.MaxValue;

    public static string Table => "enterprises";

    public static string Columns =>
        "edrpou, name, search_name, kved, name_year, kved_year, version, created_at, updated_at, archived_at";

    public required string Edrpou { get; init; }

    public string? Name { get; private set; }

    /// <summary>The name folded by <see cref="Spelling.Fold"/>, since neither database folds Cyrillic the same way everywhere.</summary>
    public string? SearchName { get; private set; }

    public string? Kved { get; private set; }

    /// <summary>The year of the filing that gave the name. The latest year wins, in whatever order filings arrive.</summary>
    public short NameYear { get; private set; }

    public short KvedYear { get; private set; }

    public int Version { get; set; } = 1;

    public DateTime CreatedAt { get; init; }

    public DateTime UpdatedAt { get; set; }

    public DateTime? ArchivedAt { get; set; }

    /// <summary>Takes a filing's details, and returns whether the row needs saving.</summary>
    public bool TakeDetails(string? name, Kved? kved, short year, DateTime now)
    {
        var (before, years) = ((Name, Kved), (NameYear, KvedYear));
        if (name is not null && year >= NameYear)
            (Name, SearchName, NameYear) = (name, Spelling.Fold(name), year);
        if (kved is not null && year >= KvedYear)
            (Kved, KvedYear) = (kved.ToString(), year);
        if (before != (Name, Kved))
            Touch(now);
        return before != (Name, Kved) || years != (NameYear, KvedYear);
    }

    /// <summary>A detail left null goes back to being taken from filings.</summary>
    public void SetDetails(string? name, Kved? kved, DateTime now)
    {
        if ((Name, Kved, ArchivedAt) != (name, kved?.ToString(), null))
            Touch(now);
        (Name, SearchName, NameYear) = (
            name,
            name is null ? null : Spelling.Fold(name),
            name is null ? default : SetDirectly
        );
        (Kved, KvedYear, ArchivedAt) = (kved?.ToString(), kved is null ? default : SetDirectly, null);
    }

    public void Touch(DateTime now)
    {
        if (now != CreatedAt)
            (Version, UpdatedAt) = (Version + 1, now);
    }

    public void WriteTo(IRowWriter row) =>
        row.Add(Edrpou)
            .Add(Name)
            .Add(SearchName)
            .Add(Kved)
            .Add(NameYear)
            .Add(KvedYear)
            .Add(Version)
            .Add(CreatedAt)
            .Add(UpdatedAt)
            .Add(ArchivedAt);

    public static void Configure(EntityTypeBuilder<EnterpriseRow> table)
    {
        table.ToTable(Table).HasKey(row => row.Edrpou);
        table.HasIndex(row => row.Kved);
        table
            .HasIndex(row => row.Edrpou, "archived")
            .HasDatabaseName("ix_enterprises_archived")
            .HasFilter("archived_at IS NOT NULL");
    }
}
