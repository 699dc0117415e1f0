using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace ScoringService.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class Ratings : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<short>(
                name: "grade",
                table: "revisions",
                type: "smallint",
                nullable: true);

            migrationBuilder.AddColumn<short>(
                name: "not_rated",
                table: "revisions",
                type: "smallint",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "rater",
                table: "revisions",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "rater_version",
                table: "revisions",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<short>(
                name: "rating_marks",
                table: "revisions",
                type: "smallint",
                nullable: true);

            migrationBuilder.AddColumn<short>(
                name: "grade",
                table: "evaluations",
                type: "smallint",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "probability_version",
                table: "evaluations",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "rater",
                table: "evaluations",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "rater_version",
                table: "evaluations",
                type: "integer",
                nullable: true);

            migrationBuilder.CreateIndex(
                name: "ix_evaluations_grade_edrpou_year",
                table: "evaluations",
                columns: new[] { "grade", "edrpou", "year" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "ix_evaluations_grade_edrpou_year",
                table: "evaluations");

            migrationBuilder.DropColumn(
                name: "grade",
                table: "revisions");

            migrationBuilder.DropColumn(
                name: "not_rated",
                table: "revisions");

            migrationBuilder.DropColumn(
                name: "rater",
                table: "revisions");

            migrationBuilder.DropColumn(
                name: "rater_version",
                table: "revisions");

            migrationBuilder.DropColumn(
                name: "rating_marks",
                table: "revisions");

            migrationBuilder.DropColumn(
                name: "grade",
                table: "evaluations");

            migrationBuilder.DropColumn(
                name: "probability_version",
                table: "evaluations");

            migrationBuilder.DropColumn(
                name: "rater",
                table: "evaluations");

            migrationBuilder.DropColumn(
                name: "rater_version",
                table: "evaluations");
        }
    }
}
