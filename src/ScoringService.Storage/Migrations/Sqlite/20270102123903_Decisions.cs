using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace ScoringService.Storage.Migrations.Sqlite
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
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<short>(
                name: "to_override",
                table: "grade_changes",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "may_approve",
                table: "api_keys",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.CreateTable(
                name: "decisions",
                columns: table => new
                {
                    kind = table.Column<short>(type: "INTEGER", nullable: false),
                    item_id = table.Column<long>(type: "INTEGER", nullable: false),
                    approved = table.Column<bool>(type: "INTEGER", nullable: false),
                    comment = table.Column<string>(type: "TEXT", nullable: true),
                    decided_by = table.Column<string>(type: "TEXT", nullable: false),
                    decided_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    self_decided = table.Column<bool>(type: "INTEGER", nullable: false),
                    keys_made_by = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_decisions", x => new { x.kind, x.item_id });
                });

            migrationBuilder.CreateTable(
                name: "overridden_firms",
                columns: table => new
                {
                    edrpou = table.Column<string>(type: "TEXT", nullable: false),
                    model_grade = table.Column<short>(type: "INTEGER", nullable: true),
                    grade = table.Column<short>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_overridden_firms", x => x.edrpou);
                });

            migrationBuilder.CreateTable(
                name: "override_ends",
                columns: table => new
                {
                    override_id = table.Column<long>(type: "INTEGER", nullable: false),
                    cause = table.Column<short>(type: "INTEGER", nullable: false),
                    at = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_override_ends", x => x.override_id);
                });

            migrationBuilder.CreateTable(
                name: "override_withdrawals",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    override_id = table.Column<long>(type: "INTEGER", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    created_by = table.Column<string>(type: "TEXT", nullable: false),
                    created_at = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_override_withdrawals", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "overrides",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    edrpou = table.Column<string>(type: "TEXT", nullable: false),
                    grade = table.Column<short>(type: "INTEGER", nullable: false),
                    model_grade = table.Column<short>(type: "INTEGER", nullable: true),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    until = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    created_by = table.Column<string>(type: "TEXT", nullable: false),
                    created_at = table.Column<DateTime>(type: "TEXT", nullable: false)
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
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "decisions");

            migrationBuilder.DropTable(
                name: "overridden_firms");

            migrationBuilder.DropTable(
                name: "override_ends");

            migrationBuilder.DropTable(
                name: "override_withdrawals");

            migrationBuilder.DropTable(
                name: "overrides");

            migrationBuilder.DropColumn(
                name: "from_override",
                table: "grade_changes");

            migrationBuilder.DropColumn(
                name: "to_override",
                table: "grade_changes");

            migrationBuilder.DropColumn(
                name: "may_approve",
                table: "api_keys");
        }
    }
}
