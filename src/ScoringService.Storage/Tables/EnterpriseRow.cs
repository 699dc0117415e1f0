using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

internal sealed class EnterpriseRow : IBulkRow
{
    /// <summary>The <see cref="NameYear"/> of a firm that has nothing but an undone import.</summary>
    public const short Undone = -1;

    /// <summary>Marks a detail that was set directly, which no filing overrides.</summary>
    private const short SetDirectly = short.MaxValue;

    public static string Table => "enterprises";

    public static string Columns =>
        "edrpou, name, search_name, kved, name_year, kved_year, version, created_at, updated_at, archived_at";

    public required string Edrpou { get; init; }

    public string? Name { get; private set; }

    /// <summary>Folded by <see cref="Spelling.Fold"/>, since neither database folds Cyrillic dependably.</summary>
    public string? SearchName { get; private set; }

    public string? Kved { get; private set; }

    /// <summary>
    /// The <see cref="RankOf"/> the filing that gave the name. The highest wins, in whatever order they arrive.
    /// </summary>
    public short NameYear { get; private set; }

    public short KvedYear { get; private set; }

    public int Version { get; set; } = 1;

    public DateTime CreatedAt { get; init; }

    public DateTime UpdatedAt { get; set; }

    public DateTime? ArchivedAt { get; set; }

    /// <summary>What the audit log shows of it.</summary>
    public EnterpriseState State => new(Name, Kved, ArchivedAt is not null);

    public static EnterpriseRow New(string edrpou, DateTime now) =>
        new()
        {
            Edrpou = edrpou,
            CreatedAt = now,
            UpdatedAt = now,
        };

    /// <summary>A year ranks as itself, and an interim below every year, so that it only fills what they leave out.</summary>
    public static short RankOf(Period period) =>
        (short)(period.IsInterim ? (period.Year - Statement.FirstYear) * 4 + period.Months / 3 : period.Year);

    /// <summary>The KVED that a filing inherits. A year's results never depend on an interim.</summary>
    public string? KvedFor(Period period) => period.IsInterim || KvedYear >= Statement.FirstYear ? Kved : null;

    /// <summary>Takes a filing's details, and returns whether the row needs saving.</summary>
    public bool TakeDetails(string? name, Kved? kved, short year, DateTime now)
    {
        var detailsBefore = (Name, Kved);
        var yearsBefore = (NameYear, KvedYear);
        if (NameYear == Undone)
            NameYear = default;
        if (name is not null && year >= NameYear)
            SetName(name, year);
        if (kved is not null && year >= KvedYear)
            SetKved(kved, year);

        var hasChanged = detailsBefore != (Name, Kved);
        if (hasChanged)
            Touch(now);
        return hasChanged || yearsBefore != (NameYear, KvedYear);
    }

    /// <summary>
    /// Forgets what filings gave, and takes the details of these, which come latest first. Returns whether the row
    /// needs saving. <paramref name="isUndone"/> says that an import created the firm, and all its filings are undone.
    /// </summary>
    public bool RetakeDetails(IEnumerable<(string? Name, Kved? Kved, short Year)> filings, bool isUndone, DateTime now)
    {
        var detailsBefore = (Name, Kved);
        var yearsBefore = (NameYear, KvedYear);
        if (NameYear != SetDirectly)
            SetName(null, default);
        if (KvedYear != SetDirectly)
            SetKved(null, default);
        foreach (var (name, kved, year) in filings)
        {
            if (Name is null && name is not null)
                SetName(name, year);
            if (Kved is null && kved is not null)
                SetKved(kved, year);
            if (Name is not null && Kved is not null)
                break;
        }

        if (isUndone && Name is null && Kved is null)
            NameYear = Undone;

        var hasChanged = detailsBefore != (Name, Kved);
        if (hasChanged)
            Touch(now);
        return hasChanged || yearsBefore != (NameYear, KvedYear);
    }

    /// <summary>
    /// A detail left null goes back to being taken from filings, unless the call only restores the firm.
    /// </summary>
    public void SetDetails(string? name, Kved? kved, DateTime now)
    {
        if (Name != name || Kved != kved?.ToString() || ArchivedAt is not null)
            Touch(now);
        var onlyRestores = ArchivedAt is not null && name is null && kved is null;
        ArchivedAt = null;
        if (onlyRestores)
            return;
        SetName(name, name is null ? default : SetDirectly);
        SetKved(kved, kved is null ? default : SetDirectly);
    }

    /// <summary>Null when nothing has changed. <paramref name="before"/> is null for a new firm.</summary>
    public AuditRow? ChangeSince(EnterpriseState? before, string caller, DateTime now)
    {
        if (before == State)
            return null;
        var action = (before?.Archived, State.Archived) switch
        {
            (null, _) => AuditAction.Created,
            (false, true) => AuditAction.Archived,
            (true, false) => AuditAction.Restored,
            _ => AuditAction.Changed,
        };
        return new AuditRow(now, caller, AuditSubject.Enterprise, Edrpou, action).Between(before, State);
    }

    public void Touch(DateTime now)
    {
        if (now == CreatedAt)
            return;
        Version++;
        UpdatedAt = now;
    }

    public Enterprise ToEnterprise() =>
        new()
        {
            Edrpou = Edrpou,
            Name = Name,
            Kved = Kved,
            Version = Version,
            IsArchived = ArchivedAt is not null,
            CreatedAt = CreatedAt,
            UpdatedAt = UpdatedAt,
        };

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

    private void SetName(string? name, short year)
    {
        Name = name;
        SearchName = name is null ? null : Spelling.Fold(name);
        NameYear = year;
    }

    private void SetKved(Kved? kved, short year)
    {
        Kved = kved?.ToString();
        KvedYear = year;
    }
}

internal sealed record EnterpriseState(string? Name, string? Kved, bool Archived);
