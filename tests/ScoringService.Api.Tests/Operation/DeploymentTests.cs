using static ScoringService.Api.Tests.DocBlocks;

namespace ScoringService.Api.Tests.Operation;

/// <summary>Has the real tools check what the operator's guide gives to copy.</summary>
[Trait("Category", Category)]
public sealed class DeploymentTests : IDisposable
{
    /// <summary>The tests that need PgBouncer, promtool or systemd. They are a step of .ci/run, which installs those.</summary>
    public const string Category = "Deployment";

    public const string Guide = "docs/guides/operator.md";

    private readonly Scratch _scratch = new();

    [Fact]
    public async Task Systemd_accepts_the_unit()
    {
        // The program must exist, and an unknown setting is only warned of.
        var unit = Blocks(Guide, "ini").Single().Replace("/usr/bin/dotnet", Shell.Find("dotnet"));
        var run = await Shell
            .Command("systemd-analyze", ["verify", _scratch.Write("scoring.service", unit.Utf8())])
            .RunAsync();
        Assert.DoesNotContain("scoring.service", run.OrThrow().Error + run.Output);
    }

    [Fact]
    public async Task Each_alert_fires_on_its_fault_and_none_on_a_sound_day()
    {
        _scratch.Write("rules.yml", Blocks(Guide, "yaml").Single().Utf8());
        var cases = _scratch.Write(
            "cases.yml",
            $$"""
            rule_files: [rules.yml]
            tests:
            {{Case("1x1600", "0+60x1600", "0+5x1600", firing: null)}}
            {{Case("1x1580 0x20", "0+60x1600", "0+5x1600", "ScoringDatabaseDown")}}
            {{Case("1x1500", "0+60x1600", "0+5x1600", "ScoringDatabaseDown")}}
            {{Case("1x1600", "60x1600", "0+5x1600", "ScoringImportOverdue")}}
            {{Case("1x1600", "0+60x1600", "7x1600", "ScoringGivesNoGrades")}}
            """.Utf8()
        );
        var check = await Shell
            .Command("promtool", ["check", "rules", "rules.yml"], folder: _scratch.Folder)
            .RunAsync();
        Assert.Contains("3 rules found", check.OrThrow().Output);
        (await Shell.Command("promtool", ["test", "rules", cases]).RunAsync()).OrThrow();
    }

    public void Dispose() => _scratch.Dispose();

    /// <summary>A value for each minute of 26 hours and more, throughout which some firms get no grade.</summary>
    private static string Case(string database, string lastImport, string graded, string? firing) =>
        $$"""
            - interval: 1m
              input_series:
              - { series: 'scoring_database_up{instance="a"}', values: {{database}} }
              - { series: 'scoring_import_last_completed_seconds{instance="a"}', values: {{lastImport}} }
              - { series: 'scoring_grades_total{grade="B"}', values: {{graded}} }
              - { series: 'scoring_grades_total{grade="none"}', values: 0+2x1600 }
              promql_expr_test:
              - expr: count by (alertname) (ALERTS{alertstate="firing"})
                eval_time: 1600m
                exp_samples: [{{(firing is null ? "" : $"{{ labels: '{{alertname=\"{firing}\"}}', value: 1 }}")}}]
            """;
}
