using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace ScoringService.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class ErrorCodes : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "error_code",
                table: "imports",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "code",
                table: "import_errors",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<short>(
                name: "year",
                table: "import_errors",
                type: "smallint",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "error_code",
                table: "imports");

            migrationBuilder.DropColumn(
                name: "code",
                table: "import_errors");

            migrationBuilder.DropColumn(
                name: "year",
                table: "import_errors");
        }
    }
}
