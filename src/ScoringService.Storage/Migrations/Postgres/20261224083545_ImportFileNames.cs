using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace ScoringService.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class ImportFileNames : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "file_count",
                table: "imports",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "file_name",
                table: "imports",
                type: "text",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "file_count",
                table: "imports");

            migrationBuilder.DropColumn(
                name: "file_name",
                table: "imports");
        }
    }
}
