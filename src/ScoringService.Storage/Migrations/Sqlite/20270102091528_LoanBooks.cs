using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace ScoringService.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class LoanBooks : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<DateOnly>(
                name: "as_of",
                table: "books",
                type: "TEXT",
                nullable: false,
                defaultValue: new DateOnly(1, 1, 1));

            migrationBuilder.AddColumn<string>(
                name: "name",
                table: "book_entries",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "book_closings",
                columns: table => new
                {
                    book_id = table.Column<string>(type: "TEXT", nullable: false),
                    as_of = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    closed_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    closed_by = table.Column<string>(type: "TEXT", nullable: false),
                    results = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_book_closings", x => new { x.book_id, x.as_of });
                });

            migrationBuilder.CreateTable(
                name: "book_dates",
                columns: table => new
                {
                    book_id = table.Column<string>(type: "TEXT", nullable: false),
                    as_of = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    snapshot_id = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_book_dates", x => new { x.book_id, x.as_of });
                });

            migrationBuilder.CreateTable(
                name: "book_loans",
                columns: table => new
                {
                    snapshot_id = table.Column<long>(type: "INTEGER", nullable: false),
                    ordinal = table.Column<int>(type: "INTEGER", nullable: false),
                    edrpou = table.Column<string>(type: "TEXT", nullable: false),
                    name = table.Column<string>(type: "TEXT", nullable: true),
                    loan = table.Column<string>(type: "TEXT", nullable: true),
                    exposure = table.Column<long>(type: "INTEGER", nullable: true),
                    undrawn = table.Column<long>(type: "INTEGER", nullable: false),
                    currency = table.Column<string>(type: "TEXT", nullable: false),
                    days_past_due = table.Column<int>(type: "INTEGER", nullable: false),
                    restructured = table.Column<short>(type: "INTEGER", nullable: false),
                    group_name = table.Column<string>(type: "TEXT", nullable: true),
                    regulatory_class = table.Column<short>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_book_loans", x => new { x.snapshot_id, x.ordinal });
                });

            migrationBuilder.CreateTable(
                name: "book_pledges",
                columns: table => new
                {
                    snapshot_id = table.Column<long>(type: "INTEGER", nullable: false),
                    loan_ordinal = table.Column<int>(type: "INTEGER", nullable: false),
                    ordinal = table.Column<int>(type: "INTEGER", nullable: false),
                    pledge = table.Column<string>(type: "TEXT", nullable: true),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    value = table.Column<long>(type: "INTEGER", nullable: false),
                    currency = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_book_pledges", x => new { x.snapshot_id, x.loan_ordinal, x.ordinal });
                });

            migrationBuilder.CreateTable(
                name: "book_snapshots",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    book_id = table.Column<string>(type: "TEXT", nullable: false),
                    as_of = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    loans = table.Column<int>(type: "INTEGER", nullable: false),
                    firms = table.Column<int>(type: "INTEGER", nullable: false),
                    exposure = table.Column<decimal>(type: "TEXT", nullable: true),
                    rates = table.Column<string>(type: "TEXT", nullable: false),
                    warnings = table.Column<string>(type: "TEXT", nullable: false),
                    uploaded_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    uploaded_by = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_book_snapshots", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "closed_outcomes",
                columns: table => new
                {
                    edrpou = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    closed_on = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    recorded_by = table.Column<string>(type: "TEXT", nullable: false),
                    recorded_at = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_closed_outcomes", x => new { x.edrpou, x.date });
                });

            migrationBuilder.CreateTable(
                name: "defaults",
                columns: table => new
                {
                    edrpou = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    cured_on = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    recorded_by = table.Column<string>(type: "TEXT", nullable: false),
                    recorded_at = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_defaults", x => new { x.edrpou, x.date });
                });

            migrationBuilder.CreateTable(
                name: "watch_reviews",
                columns: table => new
                {
                    book_id = table.Column<string>(type: "TEXT", nullable: false),
                    edrpou = table.Column<string>(type: "TEXT", nullable: false),
                    as_of = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    reason_key = table.Column<string>(type: "TEXT", nullable: false),
                    note = table.Column<string>(type: "TEXT", nullable: true),
                    reviewed_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    reviewed_by = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_watch_reviews", x => new { x.book_id, x.edrpou, x.as_of });
                });

            migrationBuilder.CreateIndex(
                name: "ix_book_loans_snapshot_id_days_past_due",
                table: "book_loans",
                columns: new[] { "snapshot_id", "days_past_due" },
                filter: "days_past_due > 0 OR restructured <> 0");

            migrationBuilder.CreateIndex(
                name: "ix_book_snapshots_book_id_as_of",
                table: "book_snapshots",
                columns: new[] { "book_id", "as_of" });

            // A stored book becomes one snapshot, dated by its last upload in Kyiv's winter time.
            migrationBuilder.Sql(
                """
                INSERT INTO book_snapshots (book_id, as_of, loans, firms, exposure, rates, warnings, uploaded_at, uploaded_by)
                SELECT id, date(updated_at, '+2 hours'), firms, firms, exposure, '{}', '[]', updated_at, updated_by
                FROM books;

                UPDATE books SET as_of = (SELECT as_of FROM book_snapshots WHERE book_id = books.id);

                INSERT INTO book_dates (book_id, as_of, snapshot_id) SELECT book_id, as_of, id FROM book_snapshots;

                INSERT INTO book_loans (snapshot_id, ordinal, edrpou, exposure, undrawn, currency, days_past_due, restructured)
                SELECT snapshot.id, row_number() OVER (PARTITION BY snapshot.id ORDER BY entry.edrpou) - 1,
                    entry.edrpou, entry.kopecks, 0, 'UAH', 0, 0
                FROM book_entries AS entry JOIN book_snapshots AS snapshot ON snapshot.book_id = entry.book_id;
                """
            );
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "book_closings");

            migrationBuilder.DropTable(
                name: "book_dates");

            migrationBuilder.DropTable(
                name: "book_loans");

            migrationBuilder.DropTable(
                name: "book_pledges");

            migrationBuilder.DropTable(
                name: "book_snapshots");

            migrationBuilder.DropTable(
                name: "closed_outcomes");

            migrationBuilder.DropTable(
                name: "defaults");

            migrationBuilder.DropTable(
                name: "watch_reviews");

            migrationBuilder.DropColumn(
                name: "as_of",
                table: "books");

            migrationBuilder.DropColumn(
                name: "name",
                table: "book_entries");
        }
    }
}
