using System;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace ScoringService.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class Decisions : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<short>(
                name: "from_override",
                table: "grade_changes",
                type: "smallint",
                nullable: true);

            migrationBuilder.AddColumn<short>(
                name: "to_override",
                table: "grade_changes",
                type: "smallint",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "may_approve",
                table: "api_keys",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.CreateTable(
                name: "decisions",
                columns: table => new
                {
                    kind = table.Column<short>(type: "smallint", nullable: false),
                    item_id = table.Column<long>(type: "bigint", nullable: false),
                    approved = table.Column<bool>(type: "boolean", nullable: false),
                    comment = table.Column<string>(type: "text", nullable: true),
                    decided_by = table.Column<string>(type: "text", nullable: false),
                    decided_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    self_decided = table.Column<bool>(type: "boolean", nullable: false),
                    keys_made_by = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_decisions", x => new { x.kind, x.item_id });
                });

            migrationBuilder.CreateTable(
                name: "overridden_firms",
                columns: table => new
                {
                    edrpou = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    model_grade = table.Column<short>(type: "smallint", nullable: true),
                    grade = table.Column<short>(type: "smallint", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_overridden_firms", x => x.edrpou);
                });

            migrationBuilder.CreateTable(
                name: "override_ends",
                columns: table => new
                {
                    override_id = table.Column<long>(type: "bigint", nullable: false),
                    cause = table.Column<short>(type: "smallint", nullable: false),
                    at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_override_ends", x => x.override_id);
                });

            migrationBuilder.CreateTable(
                name: "override_withdrawals",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    override_id = table.Column<long>(type: "bigint", nullable: false),
                    reason = table.Column<string>(type: "text", nullable: false),
                    created_by = table.Column<string>(type: "text", nullable: false),
                    created_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_override_withdrawals", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "overrides",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    edrpou = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    grade = table.Column<short>(type: "smallint", nullable: false),
                    model_grade = table.Column<short>(type: "smallint", nullable: true),
                    reason = table.Column<string>(type: "text", nullable: false),
                    until = table.Column<DateOnly>(type: "date", nullable: false),
                    created_by = table.Column<string>(type: "text", nullable: false),
                    created_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_overrides", x => x.id);
                });

            migrationBuilder.CreateIndex(
                name: "ix_override_withdrawals_override_id",
                table: "override_withdrawals",
                column: "override_id");

            migrationBuilder.CreateIndex(
                name: "ix_overrides_edrpou",
                table: "overrides",
                column: "edrpou");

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
                        WHEN head.edrpou IS NULL THEN 'notRated'
                    END AS status,
                    CASE
                        WHEN outcome.edrpou IS NOT NULL THEN 'high'
                        WHEN head.edrpou IS NULL THEN 'unknown'
                        ELSE (ARRAY['unknown', 'low', 'low', 'medium', 'high', 'high'])[graded.number + 1]
                    END AS risk,
                    coalesce(head.rater, unrecorded.rater) AS model,
                    coalesce(head.rater_version, unrecorded.rater_version) AS model_version,
                    outcome.date AS bankrupt_on,
                    CASE WHEN head.edrpou IS NOT NULL THEN head.grade IS NOT NULL END AS recorded,
                    firm.archived_at IS NOT NULL AS archived,
                    head.months,
                    (ARRAY['A', 'B', 'C', 'D', 'E'])[overridden.grade] AS override
                FROM enterprises AS firm
                LEFT JOIN LATERAL (
                    SELECT edrpou, year, months, revision, grade, rater, rater_version FROM evaluations
                    WHERE edrpou = firm.edrpou ORDER BY year DESC, months DESC LIMIT 1
                ) AS head ON true
                LEFT JOIN unrecorded_grades AS unrecorded ON unrecorded.edrpou = head.edrpou AND head.grade IS NULL
                LEFT JOIN outcomes AS outcome ON outcome.edrpou = firm.edrpou
                LEFT JOIN overridden_firms AS overridden ON overridden.edrpou = firm.edrpou
                CROSS JOIN LATERAL (SELECT coalesce(head.grade, unrecorded.grade) AS number) AS graded
                WHERE head.edrpou IS NOT NULL OR outcome.edrpou IS NOT NULL OR overridden.grade IS NOT NULL;
                """
            );
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder) =>
            throw new NotSupportedException("Decisions are a record that must not be dropped. Restore a backup.");
    }
}
