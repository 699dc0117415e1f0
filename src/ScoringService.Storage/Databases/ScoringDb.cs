using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Statements;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Databases;

/// <summary>The tables. Foreign keys would slow bulk loads, so one writer keeps them consistent instead.</summary>
internal abstract class ScoringDb(DbContextOptions options) : DbContext(options)
{
    public DbSet<EnterpriseRow> Enterprises => Set<EnterpriseRow>();

    /// <summary>Years only, as are <see cref="Revisions"/>.</summary>
    public DbSet<EvaluationRow> Evaluations => Set<EvaluationRow>();

    public DbSet<RevisionRow> Revisions => Set<RevisionRow>();

    /// <summary>Interims too. This and <see cref="AllRevisions"/> lift the filter from the whole of a query.</summary>
    public IQueryable<EvaluationRow> AllEvaluations => Evaluations.IgnoreQueryFilters();

    public IQueryable<RevisionRow> AllRevisions => Revisions.IgnoreQueryFilters();

    public DbSet<ModelRow> Models => Set<ModelRow>();

    public DbSet<ModelSetRow> ModelSets => Set<ModelSetRow>();

    public DbSet<PolicyRow> Policies => Set<PolicyRow>();

    public DbSet<ApiKeyRow> ApiKeys => Set<ApiKeyRow>();

    public DbSet<KeyedRequestRow> KeyedRequests => Set<KeyedRequestRow>();

    public DbSet<PersonRow> People => Set<PersonRow>();

    public DbSet<EndedSessionRow> EndedSessions => Set<EndedSessionRow>();

    public DbSet<ImportRow> Imports => Set<ImportRow>();

    public DbSet<ImportErrorRow> ImportErrors => Set<ImportErrorRow>();

    public DbSet<ImportRecordRow> ImportRecords => Set<ImportRecordRow>();

    public DbSet<RepeatRow> Repeats => Set<RepeatRow>();

    public DbSet<OutcomeRow> Outcomes => Set<OutcomeRow>();

    public DbSet<GradeCommitRow> GradeCommits => Set<GradeCommitRow>();

    public DbSet<GradeChangeRow> GradeChanges => Set<GradeChangeRow>();

    public DbSet<UnrecordedGradeRow> UnrecordedGrades => Set<UnrecordedGradeRow>();

    public DbSet<AuditRow> Audit => Set<AuditRow>();

    public DbSet<BookRow> Books => Set<BookRow>();

    public DbSet<BookEntryRow> BookEntries => Set<BookEntryRow>();

    public DbSet<BookDateRow> BookDates => Set<BookDateRow>();

    public DbSet<SnapshotRow> Snapshots => Set<SnapshotRow>();

    public DbSet<LoanRow> Loans => Set<LoanRow>();

    public DbSet<PledgeRow> Pledges => Set<PledgeRow>();

    public DbSet<BookClosingRow> BookClosings => Set<BookClosingRow>();

    public DbSet<WatchReviewRow> WatchReviews => Set<WatchReviewRow>();

    public DbSet<AppraisalRow> Appraisals => Set<AppraisalRow>();

    public DbSet<AppraisalDocumentRow> AppraisalDocuments => Set<AppraisalDocumentRow>();

    public DbSet<WaiverRow> Waivers => Set<WaiverRow>();

    public DbSet<DefaultRow> Defaults => Set<DefaultRow>();

    public DbSet<ClosedOutcomeRow> ClosedOutcomes => Set<ClosedOutcomeRow>();

    public DbSet<DecisionRow> Decisions => Set<DecisionRow>();

    public DbSet<OverrideRow> Overrides => Set<OverrideRow>();

    public DbSet<OverrideWithdrawalRow> OverrideWithdrawals => Set<OverrideWithdrawalRow>();

    public DbSet<OverrideEndRow> OverrideEnds => Set<OverrideEndRow>();

    public DbSet<OverriddenFirmRow> OverriddenFirms => Set<OverriddenFirmRow>();

    public IQueryable<OverrideState> OverrideStates =>
        Overrides
            .LeftJoin(
                Decisions,
                row => new { Kind = DecisionKind.Override, ItemId = row.Id },
                taken => new { taken.Kind, taken.ItemId },
                (row, taken) => new { row, taken }
            )
            .LeftJoin(
                OverrideEnds,
                one => one.row.Id,
                end => end.OverrideId,
                (one, end) =>
                    new OverrideState
                    {
                        Row = one.row,
                        Decision = one.taken,
                        End = end,
                    }
            );

    public DbSet<ProtectionKeyRow> ProtectionKeys => Set<ProtectionKeyRow>();

    /// <summary>
    /// The subquery hides the id from the planner, which then expects a book of the usual size. It takes one that its
    /// statistics lack for a single row, and would read a new year's filings again for each borrower.
    /// </summary>
    public IQueryable<BookEntryRow> EntriesOf(string book) =>
        BookEntries.Where(entry => entry.BookId == Books.Where(row => row.Id == book).Max(row => row.Id));

    /// <summary>The snapshots that stand for a book's dates.</summary>
    public IQueryable<SnapshotRow> SnapshotsOf(string book) =>
        BookDates
            .Where(date => date.BookId == book)
            .Join(Snapshots, date => date.SnapshotId, row => row.Id, (_, row) => row);

    public IQueryable<LoanRow> LoansOf(long snapshot) =>
        Loans.Where(row => row.SnapshotId == snapshot).OrderBy(row => row.Ordinal);

    public IQueryable<PledgeRow> PledgesOf(long snapshot) =>
        Pledges.Where(row => row.SnapshotId == snapshot).OrderBy(row => row.LoanOrdinal).ThenBy(row => row.Ordinal);

    /// <summary>In every book. The comparison with zero lets the planner take the partial index.</summary>
    public IQueryable<Arrears> ArrearsOver(int days) =>
        BookDates.Join(
            Loans.Where(loan => loan.DaysPastDue > 0 && loan.DaysPastDue > days),
            date => date.SnapshotId,
            loan => loan.SnapshotId,
            (date, loan) =>
                new Arrears
                {
                    Edrpou = loan.Edrpou,
                    AsOf = date.AsOf,
                    Days = loan.DaysPastDue,
                }
        );

    public IQueryable<DecisionRow> DecisionsOn(DecisionKind kind) => Decisions.Where(row => row.Kind == kind);

    public IQueryable<EvaluationRow> EvaluationsOf(Period period)
    {
        var (year, months) = ((short)period.Year, (short)period.Months);

        // The subtraction keeps the planner off the index by year, through which it would read a whole year each time.
        return AllEvaluations.Where(head => head.Year == year && head.Months - months == 0);
    }

    public IQueryable<RevisionRow> RevisionsOf(Period period)
    {
        var (year, months) = ((short)period.Year, (short)period.Months);
        return AllRevisions.Where(row => row.Year == year && row.Months == months);
    }

    /// <summary>The revisions that these evaluations point at.</summary>
    public IQueryable<RevisionRow> LatestOf(IQueryable<EvaluationRow> evaluations) =>
        evaluations.Join(
            Revisions,
            head => new
            {
                head.Edrpou,
                head.Year,
                head.Months,
                head.Revision,
            },
            row => new
            {
                row.Edrpou,
                row.Year,
                row.Months,
                row.Revision,
            },
            (_, row) => row
        );

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<Risk>().HaveConversion<short>();
        configurationBuilder.Properties<Grade>().HaveConversion<short>();
        configurationBuilder.Properties<NotRatedCode>().HaveConversion<short>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder
            .Entity<EnterpriseRow>(EnterpriseRow.Configure)
            .Entity<EvaluationRow>(EvaluationRow.Configure)
            .Entity<RevisionRow>(RevisionRow.Configure)
            .Entity<ModelRow>(ModelRow.Configure)
            .Entity<ModelSetRow>(ModelSetRow.Configure)
            .Entity<PolicyRow>(PolicyRow.Configure)
            .Entity<ApiKeyRow>(ApiKeyRow.Configure)
            .Entity<KeyedRequestRow>(KeyedRequestRow.Configure)
            .Entity<PersonRow>(PersonRow.Configure)
            .Entity<EndedSessionRow>(EndedSessionRow.Configure)
            .Entity<ImportRow>(ImportRow.Configure)
            .Entity<ImportErrorRow>(ImportErrorRow.Configure)
            .Entity<ImportRecordRow>(ImportRecordRow.Configure)
            .Entity<RepeatRow>(RepeatRow.Configure)
            .Entity<GradeCommitRow>(GradeCommitRow.Configure)
            .Entity<GradeChangeRow>(GradeChangeRow.Configure)
            .Entity<UnrecordedGradeRow>(UnrecordedGradeRow.Configure)
            .Entity<AuditRow>(AuditRow.Configure)
            .Entity<BookRow>(BookRow.Configure)
            .Entity<BookEntryRow>(BookEntryRow.Configure)
            .Entity<BookDateRow>(BookDateRow.Configure)
            .Entity<SnapshotRow>(SnapshotRow.Configure)
            .Entity<LoanRow>(LoanRow.Configure)
            .Entity<PledgeRow>(PledgeRow.Configure)
            .Entity<BookClosingRow>(BookClosingRow.Configure)
            .Entity<WatchReviewRow>(WatchReviewRow.Configure)
            .Entity<AppraisalRow>(AppraisalRow.Configure)
            .Entity<AppraisalDocumentRow>(AppraisalDocumentRow.Configure)
            .Entity<WaiverRow>(WaiverRow.Configure)
            .Entity<DefaultRow>(DefaultRow.Configure)
            .Entity<ClosedOutcomeRow>(ClosedOutcomeRow.Configure)
            .Entity<DecisionRow>(DecisionRow.Configure)
            .Entity<OverrideRow>(OverrideRow.Configure)
            .Entity<OverrideWithdrawalRow>(OverrideWithdrawalRow.Configure)
            .Entity<OverrideEndRow>(OverrideEndRow.Configure)
            .Entity<OverriddenFirmRow>(OverriddenFirmRow.Configure)
            .Entity<ProtectionKeyRow>(ProtectionKeyRow.Configure)
            .Entity<OutcomeRow>(OutcomeRow.Configure);
}

internal sealed class PostgresDb(DbContextOptions<PostgresDb> options) : ScoringDb(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        base.OnModelCreating(modelBuilder);

        // Byte order compares fastest, lets an index serve prefixes, and does not shift with the system's locale data.
        var properties = modelBuilder.Model.GetEntityTypes().SelectMany(table => table.GetProperties());
        foreach (var code in properties.Where(property => property.Name is "Edrpou" or "Kved"))
            code.SetCollation("C");
    }
}

internal sealed class SqliteDb(DbContextOptions<SqliteDb> options) : ScoringDb(options)
{
    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        base.ConfigureConventions(configurationBuilder);
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();
    }

    private sealed class UtcConverter()
        : ValueConverter<DateTime, DateTime>(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
}
