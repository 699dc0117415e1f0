using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace ScoringService.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class Periods : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<short>(
                name: "months",
                table: "import_repeats",
                type: "INTEGER",
                nullable: false,
                defaultValue: (short)12);

            migrationBuilder.AddColumn<short>(
                name: "months",
                table: "import_records",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<short>(
                name: "months",
                table: "grade_changes",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<short>(
                name: "year",
                table: "grade_changes",
                type: "INTEGER",
                nullable: true);

            // SQLite cannot change a key. EF would rebuild the tables across several transactions, and a kill between
            // them would leave a file that no start could mend.
            migrationBuilder.Sql(
                """
                CREATE TABLE new_evaluations (
                    edrpou TEXT NOT NULL,
                    year INTEGER NOT NULL,
                    revision INTEGER NOT NULL,
                    sent_fingerprint INTEGER NOT NULL,
                    used_fingerprint INTEGER NOT NULL,
                    division INTEGER NULL,
                    risk INTEGER NOT NULL,
                    probability REAL NULL,
                    assets REAL NULL,
                    ratios BLOB NOT NULL,
                    grade INTEGER NULL,
                    probability_version INTEGER NULL,
                    rater TEXT NULL,
                    rater_version INTEGER NULL,
                    filed_on TEXT NULL,
                    months INTEGER NOT NULL DEFAULT 12,
                    is_trailing INTEGER NOT NULL DEFAULT 0,
                    is_rough INTEGER NOT NULL DEFAULT 0,
                    CONSTRAINT pk_evaluations PRIMARY KEY (edrpou, year, months)
                );
                INSERT INTO new_evaluations (
                    edrpou, year, revision, sent_fingerprint, used_fingerprint, division, risk, probability,
                    assets, ratios, grade, probability_version, rater, rater_version, filed_on
                )
                SELECT
                    edrpou, year, revision, sent_fingerprint, used_fingerprint, division, risk, probability,
                    assets, ratios, grade, probability_version, rater, rater_version, filed_on
                FROM evaluations;
                DROP TABLE evaluations;
                ALTER TABLE new_evaluations RENAME TO evaluations;
                CREATE INDEX ix_evaluations_risk_edrpou_year ON evaluations (risk, edrpou, year);
                CREATE INDEX ix_evaluations_grade_edrpou_year ON evaluations (grade, edrpou, year);
                CREATE INDEX ix_evaluations_year_division ON evaluations (year, division) WHERE months >= 12;

                CREATE TABLE new_revisions (
                    edrpou TEXT NOT NULL,
                    year INTEGER NOT NULL,
                    revision INTEGER NOT NULL,
                    created_at TEXT NOT NULL,
                    created_by TEXT NOT NULL,
                    source INTEGER NOT NULL,
                    import_id TEXT NULL,
                    inherited INTEGER NOT NULL,
                    statement BLOB NOT NULL,
                    model_set_id INTEGER NOT NULL,
                    results BLOB NOT NULL,
                    risk INTEGER NOT NULL,
                    grade INTEGER NULL,
                    not_rated INTEGER NULL,
                    rater TEXT NULL,
                    rater_version INTEGER NULL,
                    rating_marks INTEGER NULL,
                    file_name TEXT NULL,
                    filed_on TEXT NULL,
                    restores INTEGER NULL,
                    undone_import_id TEXT NULL,
                    upload_sha256 BLOB NULL,
                    bankrupt_on TEXT NULL,
                    months INTEGER NOT NULL DEFAULT 12,
                    CONSTRAINT pk_revisions PRIMARY KEY (edrpou, year, months, revision)
                );
                INSERT INTO new_revisions (
                    edrpou, year, revision, created_at, created_by, source, import_id, inherited, statement,
                    model_set_id, results, risk, grade, not_rated, rater, rater_version, rating_marks,
                    file_name, filed_on, restores, undone_import_id, upload_sha256, bankrupt_on
                )
                SELECT
                    edrpou, year, revision, created_at, created_by, source, import_id, inherited, statement,
                    model_set_id, results, risk, grade, not_rated, rater, rater_version, rating_marks,
                    file_name, filed_on, restores, undone_import_id, upload_sha256, bankrupt_on
                FROM revisions;
                DROP TABLE revisions;
                ALTER TABLE new_revisions RENAME TO revisions;
                CREATE INDEX ix_revisions_created_at ON revisions (created_at);

                UPDATE evaluations SET is_rough = 1
                WHERE (edrpou, year, revision) IN (
                    SELECT edrpou, year, revision FROM revisions WHERE (rating_marks & 4) <> 0
                );

                PRAGMA analysis_limit = 1000;
                ANALYZE evaluations;
                ANALYZE revisions;
                """
            );
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder) =>
            throw new System.NotSupportedException("The earlier keys cannot hold interim statements. Restore a backup.");
    }
}
