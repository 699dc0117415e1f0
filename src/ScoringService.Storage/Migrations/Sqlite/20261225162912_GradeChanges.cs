using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace ScoringService.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class GradeChanges : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<DateTime>(
                name: "joined_at",
                table: "book_entries",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "grade_changes",
                columns: table => new
                {
                    commit_id = table.Column<long>(type: "INTEGER", nullable: false),
                    ordinal = table.Column<int>(type: "INTEGER", nullable: false),
                    edrpou = table.Column<string>(type: "TEXT", nullable: false),
                    from_status = table.Column<short>(type: "INTEGER", nullable: true),
                    from_grade = table.Column<short>(type: "INTEGER", nullable: true),
                    to_status = table.Column<short>(type: "INTEGER", nullable: true),
                    to_grade = table.Column<short>(type: "INTEGER", nullable: true),
                    cause = table.Column<short>(type: "INTEGER", nullable: false),
                    only_for_book = table.Column<short>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_grade_changes", x => new { x.commit_id, x.ordinal });
                });

            migrationBuilder.CreateTable(
                name: "grade_commits",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    changes = table.Column<int>(type: "INTEGER", nullable: false),
                    end_position = table.Column<long>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_grade_commits", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "unrecorded_grades",
                columns: table => new
                {
                    edrpou = table.Column<string>(type: "TEXT", nullable: false),
                    grade = table.Column<short>(type: "INTEGER", nullable: false),
                    rater = table.Column<string>(type: "TEXT", nullable: false),
                    rater_version = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_unrecorded_grades", x => x.edrpou);
                });

            migrationBuilder.CreateIndex(
                name: "ix_grade_commits_end_position",
                table: "grade_commits",
                column: "end_position",
                unique: true);

            // The feed opens with each firm's rating as it stands. Years from before ratings are graded at the start.
            migrationBuilder.Sql(
                """
                INSERT INTO grade_commits (at, changes) VALUES (datetime('now'), 0);

                INSERT INTO grade_changes (commit_id, ordinal, edrpou, to_status, to_grade, cause, only_for_book)
                SELECT (SELECT max(id) FROM grade_commits), row_number() OVER (ORDER BY known.edrpou) - 1, known.edrpou,
                    CASE WHEN outcome.edrpou IS NOT NULL THEN 2 WHEN head.grade = 0 THEN 1 ELSE 0 END,
                    nullif(head.grade, 0),
                    CASE WHEN outcome.edrpou IS NOT NULL THEN 4 ELSE 0 END,
                    CASE WHEN firm.edrpou IS NULL THEN 1 ELSE 0 END
                FROM (
                    SELECT edrpou, max(year) AS year
                    FROM (SELECT edrpou, year FROM evaluations UNION ALL SELECT edrpou, NULL FROM outcomes) AS facts
                    GROUP BY edrpou
                ) AS known
                LEFT JOIN evaluations AS head ON head.edrpou = known.edrpou AND head.year = known.year
                LEFT JOIN outcomes AS outcome ON outcome.edrpou = known.edrpou
                LEFT JOIN enterprises AS firm ON firm.edrpou = known.edrpou
                WHERE head.edrpou IS NULL OR head.grade IS NOT NULL;

                UPDATE grade_commits SET changes = (SELECT count(*) FROM grade_changes);
                DELETE FROM grade_commits WHERE changes = 0;
                """
            );
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "grade_changes");

            migrationBuilder.DropTable(
                name: "grade_commits");

            migrationBuilder.DropTable(
                name: "unrecorded_grades");

            migrationBuilder.DropColumn(
                name: "joined_at",
                table: "book_entries");
        }
    }
}
