using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace ScoringService.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "api_keys",
                columns: table => new
                {
                    id = table.Column<string>(type: "text", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    hash = table.Column<string>(type: "text", nullable: false),
                    scopes = table.Column<int>(type: "integer", nullable: false),
                    created_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    created_by = table.Column<string>(type: "text", nullable: false),
                    revoked_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    revoked_by = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_api_keys", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "enterprises",
                columns: table => new
                {
                    edrpou = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    name = table.Column<string>(type: "text", nullable: true),
                    search_name = table.Column<string>(type: "text", nullable: true),
                    kved = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    name_year = table.Column<short>(type: "smallint", nullable: false),
                    kved_year = table.Column<short>(type: "smallint", nullable: false),
                    version = table.Column<int>(type: "integer", nullable: false),
                    created_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    updated_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    archived_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_enterprises", x => x.edrpou);
                });

            migrationBuilder.CreateTable(
                name: "evaluations",
                columns: table => new
                {
                    edrpou = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    year = table.Column<short>(type: "smallint", nullable: false),
                    revision = table.Column<int>(type: "integer", nullable: false),
                    sent_fingerprint = table.Column<long>(type: "bigint", nullable: false),
                    used_fingerprint = table.Column<long>(type: "bigint", nullable: false),
                    division = table.Column<short>(type: "smallint", nullable: true),
                    risk = table.Column<short>(type: "smallint", nullable: false),
                    probability = table.Column<double>(type: "double precision", nullable: true),
                    assets = table.Column<double>(type: "double precision", nullable: true),
                    ratios = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_evaluations", x => new { x.edrpou, x.year });
                });

            migrationBuilder.CreateTable(
                name: "import_errors",
                columns: table => new
                {
                    import_id = table.Column<Guid>(type: "uuid", nullable: false),
                    number = table.Column<int>(type: "integer", nullable: false),
                    position = table.Column<string>(type: "text", nullable: false),
                    file = table.Column<string>(type: "text", nullable: false),
                    row = table.Column<int>(type: "integer", nullable: true),
                    edrpou = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    error = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_import_errors", x => new { x.import_id, x.number });
                });

            migrationBuilder.CreateTable(
                name: "imports",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    state = table.Column<short>(type: "smallint", nullable: false),
                    created_by = table.Column<string>(type: "text", nullable: false),
                    started_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    updated_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    created = table.Column<int>(type: "integer", nullable: false),
                    revised = table.Column<int>(type: "integer", nullable: false),
                    unchanged = table.Column<int>(type: "integer", nullable: false),
                    failed = table.Column<int>(type: "integer", nullable: false),
                    skipped = table.Column<int>(type: "integer", nullable: false),
                    notes = table.Column<string>(type: "text", nullable: false),
                    error = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_imports", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "model_sets",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false),
                    models = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_model_sets", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "models",
                columns: table => new
                {
                    id = table.Column<string>(type: "text", nullable: false),
                    version = table.Column<int>(type: "integer", nullable: false),
                    definition = table.Column<string>(type: "text", nullable: false),
                    created_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    created_by = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_models", x => new { x.id, x.version });
                });

            migrationBuilder.CreateTable(
                name: "outcomes",
                columns: table => new
                {
                    edrpou = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    date = table.Column<DateOnly>(type: "date", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_outcomes", x => x.edrpou);
                });

            migrationBuilder.CreateTable(
                name: "revisions",
                columns: table => new
                {
                    edrpou = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    year = table.Column<short>(type: "smallint", nullable: false),
                    revision = table.Column<int>(type: "integer", nullable: false),
                    created_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    created_by = table.Column<string>(type: "text", nullable: false),
                    source = table.Column<short>(type: "smallint", nullable: false),
                    import_id = table.Column<Guid>(type: "uuid", nullable: true),
                    inherited = table.Column<short>(type: "smallint", nullable: false),
                    statement = table.Column<byte[]>(type: "bytea", nullable: false),
                    model_set_id = table.Column<long>(type: "bigint", nullable: false),
                    results = table.Column<byte[]>(type: "bytea", nullable: false),
                    risk = table.Column<short>(type: "smallint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_revisions", x => new { x.edrpou, x.year, x.revision });
                });

            migrationBuilder.CreateIndex(
                name: "ix_enterprises_archived",
                table: "enterprises",
                column: "edrpou",
                filter: "archived_at IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "ix_enterprises_kved",
                table: "enterprises",
                column: "kved");

            migrationBuilder.CreateIndex(
                name: "ix_evaluations_risk_edrpou_year",
                table: "evaluations",
                columns: new[] { "risk", "edrpou", "year" });

            migrationBuilder.CreateIndex(
                name: "ix_evaluations_year_division",
                table: "evaluations",
                columns: new[] { "year", "division" });

            // Name search works without this index, only more slowly, so a server that lacks or forbids pg_trgm still migrates.
            migrationBuilder.Sql("""
                DO $$
                BEGIN
                    CREATE EXTENSION IF NOT EXISTS pg_trgm;
                    CREATE INDEX ix_enterprises_search_name ON enterprises USING gin (search_name gin_trgm_ops) WHERE search_name IS NOT NULL;
                EXCEPTION WHEN insufficient_privilege OR undefined_file OR feature_not_supported OR undefined_object THEN
                    RAISE WARNING 'pg_trgm is not available, so name search has no index';
                END $$;
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "api_keys");

            migrationBuilder.DropTable(
                name: "enterprises");

            migrationBuilder.DropTable(
                name: "evaluations");

            migrationBuilder.DropTable(
                name: "import_errors");

            migrationBuilder.DropTable(
                name: "imports");

            migrationBuilder.DropTable(
                name: "model_sets");

            migrationBuilder.DropTable(
                name: "models");

            migrationBuilder.DropTable(
                name: "outcomes");

            migrationBuilder.DropTable(
                name: "revisions");
        }
    }
}
