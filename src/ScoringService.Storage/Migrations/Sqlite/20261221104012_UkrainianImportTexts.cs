using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace ScoringService.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class UkrainianImportTexts : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "error_uk",
                table: "imports",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "notes_uk",
                table: "imports",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "error_uk",
                table: "import_errors",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "position_uk",
                table: "import_errors",
                type: "TEXT",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "error_uk",
                table: "imports");

            migrationBuilder.DropColumn(
                name: "notes_uk",
                table: "imports");

            migrationBuilder.DropColumn(
                name: "error_uk",
                table: "import_errors");

            migrationBuilder.DropColumn(
                name: "position_uk",
                table: "import_errors");
        }
    }
}
