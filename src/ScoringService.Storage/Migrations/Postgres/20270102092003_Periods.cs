using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace ScoringService.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class Periods : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropPrimaryKey(
                name: "pk_revisions",
                table: "revisions");

            migrationBuilder.DropPrimaryKey(
                name: "pk_evaluations",
                table: "evaluations");

            migrationBuilder.DropIndex(
                name: "ix_evaluations_year_division",
                table: "evaluations");

            migrationBuilder.AddColumn<short>(
                name: "months",
                table: "revisions",
                type: "smallint",
                nullable: false,
                defaultValue: (short)12);

            migrationBuilder.AddColumn<short>(
                name: "months",
                table: "import_repeats",
                type: "smallint",
                nullable: false,
                defaultValue: (short)12);

            migrationBuilder.AddColumn<short>(
                name: "months",
                table: "import_records",
                type: "smallint",
                nullable: true);

            migrationBuilder.AddColumn<short>(
                name: "months",
                table: "grade_changes",
                type: "smallint",
                nullable: true);

            migrationBuilder.AddColumn<short>(
                name: "year",
                table: "grade_changes",
                type: "smallint",
                nullable: true);

            migrationBuilder.AddColumn<short>(
                name: "months",
                table: "evaluations",
                type: "smallint",
                nullable: false,
                defaultValue: (short)12);

            migrationBuilder.AddColumn<bool>(
                name: "is_trailing",
                table: "evaluations",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "is_rough",
                table: "evaluations",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.Sql(
                """
                UPDATE evaluations SET is_rough = true
                WHERE (edrpou, year, revision) IN (
                    SELECT edrpou, year, revision FROM revisions WHERE (rating_marks & 4) <> 0
                );
                """
            );

            migrationBuilder.AddPrimaryKey(
                name: "pk_revisions",
                table: "revisions",
                columns: new[] { "edrpou", "year", "months", "revision" });

            migrationBuilder.AddPrimaryKey(
                name: "pk_evaluations",
                table: "evaluations",
                columns: new[] { "edrpou", "year", "months" });

            migrationBuilder.CreateIndex(
                name: "ix_evaluations_year_division",
                table: "evaluations",
                columns: new[] { "year", "division" },
                filter: "months >= 12");

            // Replaced, and not dropped, so that the grants on it stay.
            migrationBuilder.Sql(
                """
                CREATE OR REPLACE VIEW current_ratings AS
                SELECT firm.edrpou, firm.name, firm.kved, head.year, head.revision,
                    (ARRAY['A', 'B', 'C', 'D', 'E'])[graded.number] AS grade,
                    CASE
                        WHEN outcome.edrpou IS NOT NULL THEN 'inBankruptcy'
                        WHEN graded.number = 0 THEN 'notRated'
                        WHEN graded.number > 0 THEN 'rated'
                    END AS status,
                    CASE
                        WHEN outcome.edrpou IS NOT NULL THEN 'high'
                        ELSE (ARRAY['unknown', 'low', 'low', 'medium', 'high', 'high'])[graded.number + 1]
                    END AS risk,
                    coalesce(head.rater, unrecorded.rater) AS model,
                    coalesce(head.rater_version, unrecorded.rater_version) AS model_version,
                    outcome.date AS bankrupt_on,
                    CASE WHEN head.edrpou IS NOT NULL THEN head.grade IS NOT NULL END AS recorded,
                    firm.archived_at IS NOT NULL AS archived,
                    head.months
                FROM enterprises AS firm
                LEFT JOIN LATERAL (
                    SELECT edrpou, year, months, revision, grade, rater, rater_version FROM evaluations
                    WHERE edrpou = firm.edrpou ORDER BY year DESC, months DESC LIMIT 1
                ) AS head ON true
                LEFT JOIN unrecorded_grades AS unrecorded ON unrecorded.edrpou = head.edrpou AND head.grade IS NULL
                LEFT JOIN outcomes AS outcome ON outcome.edrpou = firm.edrpou
                CROSS JOIN LATERAL (SELECT coalesce(head.grade, unrecorded.grade) AS number) AS graded
                WHERE head.edrpou IS NOT NULL OR outcome.edrpou IS NOT NULL;
                """
            );

            // Every query now filters on the new column, and a small sample tells the planner all there is to know.
            migrationBuilder.Sql(
                """
                SET LOCAL default_statistics_target = 20;
                ANALYZE evaluations (months), revisions (months);
                RESET default_statistics_target;
                """
            );
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder) =>
            throw new System.NotSupportedException("The earlier keys cannot hold interim statements. Restore a backup.");
    }
}
