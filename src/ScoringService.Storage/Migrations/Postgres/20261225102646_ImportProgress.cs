using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace ScoringService.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class ImportProgress : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "cancelled_by",
                table: "imports",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "held_until",
                table: "imports",
                type: "timestamp with time zone",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "options",
                table: "imports",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<short>(
                name: "percent",
                table: "imports",
                type: "smallint",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "readings",
                table: "imports",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "undone_through",
                table: "imports",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "warned",
                table: "imports",
                type: "integer",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "import_records",
                columns: table => new
                {
                    import_id = table.Column<Guid>(type: "uuid", nullable: false),
                    result = table.Column<short>(type: "smallint", nullable: false),
                    number = table.Column<int>(type: "integer", nullable: false),
                    file = table.Column<string>(type: "text", nullable: false),
                    sheet = table.Column<string>(type: "text", nullable: true),
                    row = table.Column<int>(type: "integer", nullable: true),
                    unit = table.Column<int>(type: "integer", nullable: false),
                    edrpou = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    year = table.Column<short>(type: "smallint", nullable: true),
                    reason = table.Column<string>(type: "text", nullable: true),
                    reason_uk = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_import_records", x => new { x.import_id, x.result, x.number });
                });

            migrationBuilder.CreateTable(
                name: "import_repeats",
                columns: table => new
                {
                    edrpou = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    year = table.Column<short>(type: "smallint", nullable: false),
                    import_id = table.Column<Guid>(type: "uuid", nullable: false),
                    number = table.Column<int>(type: "integer", nullable: false),
                    revision = table.Column<int>(type: "integer", nullable: false),
                    filed_on = table.Column<DateOnly>(type: "date", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_import_repeats", x => new { x.edrpou, x.year, x.import_id, x.number });
                });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "import_records");

            migrationBuilder.DropTable(
                name: "import_repeats");

            migrationBuilder.DropColumn(
                name: "cancelled_by",
                table: "imports");

            migrationBuilder.DropColumn(
                name: "held_until",
                table: "imports");

            migrationBuilder.DropColumn(
                name: "options",
                table: "imports");

            migrationBuilder.DropColumn(
                name: "percent",
                table: "imports");

            migrationBuilder.DropColumn(
                name: "readings",
                table: "imports");

            migrationBuilder.DropColumn(
                name: "undone_through",
                table: "imports");

            migrationBuilder.DropColumn(
                name: "warned",
                table: "imports");
        }
    }
}
