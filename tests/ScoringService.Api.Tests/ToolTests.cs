using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests;

/// <summary>The `scoring` tool, run as a user runs it.</summary>
[Trait("Category", Slow.Process)]
public sealed class ToolTests(Services services) : IClassFixture<Services>, IDisposable
{
    private readonly Scratch _scratch = new();

    [Fact]
    public async Task Scoring_offline_gives_what_the_service_gives()
    {
        var path = Repository.PathTo("samples/tables/rows.xls");
        var file = Repository.Sample("tables/rows.xls");
        Assert.Equal(
            (await services.Stateless.Post("v1/scores/batch?lang=uk", file)).Text,
            (await Scoring("score", path, "--format", "json", "--explain", "--lang", "uk")).OrThrow().Output
        );
        (await Scoring("score", path, "--format", "csv", "--output", "out.csv")).OrThrow();
        Assert.Equal(
            (await services.Stateless.Post("v1/scores/batch?format=csv", file)).Bytes,
            await File.ReadAllBytesAsync(Path.Combine(_scratch.Folder, "out.csv"))
        );
    }

    [Fact]
    public async Task A_shape_is_the_services_table_and_needs_a_table_format()
    {
        // Each row has its position, so the file takes the name that the service gives a body.
        _scratch.Write("upload", Repository.Sample("tables/rows.xls"));

        (await Scoring("score", "upload", "--shape", "scores", "--output", "out.csv")).OrThrow();
        var refused = await Scoring("score", "upload", "--shape", "figures", "--format", "json");

        Assert.Equal(
            (await services.Stateless.Post("v1/scores/batch?shape=scores", Repository.Sample("tables/rows.xls"))).Bytes,
            await File.ReadAllBytesAsync(Path.Combine(_scratch.Folder, "out.csv"))
        );
        Assert.Equal(2, refused.ExitCode);
    }

    [Fact]
    public async Task Reading_offline_gives_what_the_service_gives()
    {
        var file = Repository.Sample("archives/nested.zip");
        _scratch.Write("upload", file);

        var offline = await Scoring("read", "upload");

        Assert.Equal((await services.Stateless.Post("v1/statements", file)).Text, offline.OrThrow().Output);
    }

    [Fact]
    public async Task The_table_is_readable_and_a_name_stays_text()
    {
        var result = await Scoring(
            "score",
            _scratch.Write("firm.json", SampleStatement.Replace("«Приклад»", "[red]А[/]").Utf8())
        );
        Assert.Matches(@"^12345678  ТОВ \[red]А\[/]  2025\nGrade [AB]: low risk\.", result.OrThrow().Output);
        Assert.Matches(@"(?s)Strengths:\n  - .*altman-private.*The published models vote", result.Output);
        Assert.Matches(@"altman-private +3\.280 +low +safe", result.Output);
    }

    [Fact]
    public async Task A_firm_with_no_grade_leads_with_the_reason_and_is_not_a_rejected_record()
    {
        var file = _scratch.Write("firm.json", (Firms.Generate(1) with { Income = null }).ToJson().Utf8());

        var result = await Scoring("score", file, "--models", "ukraine-pd,ukraine-pd@1");

        Assert.StartsWith("Not rated. The income statement is missing", result.OrThrow().Output.Split('\n')[1]);
        Assert.Contains("ukraine-pd@1", result.Output);
    }

    [Fact]
    public async Task Exit_codes_tell_bad_records_from_bad_commands_and_from_an_absent_service()
    {
        var mixed = _scratch.Write("mixed.ndjson", [.. Firms.Many(1).ToNdjson(), .. "{}"u8]);
        Assert.Equal(1, (await Scoring("score", mixed)).ExitCode);
        Assert.Equal(2, (await Scoring("score", "absent.csv")).ExitCode);
        Assert.Equal(2, (await Scoring("score", _scratch.Write("empty.zip", Payloads.Zip()))).ExitCode);
        Assert.Equal(2, (await Scoring("score", mixed, "--models", "nothing")).ExitCode);
        Assert.Equal(2, (await Scoring("import", mixed)).ExitCode);
        Assert.Equal(
            3,
            (await Scoring("import", mixed, "--url", $"http://127.0.0.1:{Shell.FreePort()}", "--retries", "0")).ExitCode
        );
    }

    [Fact]
    public async Task A_folder_is_imported_once_the_service_is_up_and_its_rejects_are_listed()
    {
        var forms = Firms.Many(6).SelectMany(firm => firm.ToXml());
        foreach (var (name, bytes) in forms.Append(("bad.xml", "<DECLAR>".Utf8())))
            _scratch.Write($"filings/{name.Length % 2}/{name}", bytes);

        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        var port = Shell.FreePort();
        var importing = Scoring("import", "filings", "--url", $"http://127.0.0.1:{port}");
        await using var service = await ServiceProcess.StartAsync(settings, port);

        var result = await importing;
        Assert.Equal(1, result.ExitCode);
        Assert.StartsWith("7 records: 6 created, 0 revised, 0 unchanged, 0 skipped, 1 failed.", result.Output);
        Assert.Contains("bad.xml", await File.ReadAllTextAsync(Path.Combine(_scratch.Folder, "rejected.csv")));

        var key = (await service.Client.Post("v1/keys", """{"name":"job","scopes":["write","admin"]}""")).Json.Text(
            "key"
        )!;
        string[] again =
        [
            "import",
            Repository.PathTo("samples/tables/years.csv"),
            "--edrpou",
            "12345678",
            "--url",
            service.Url,
        ];
        Assert.Equal(2, (await Scoring(again)).ExitCode);
        var dry = (await Scoring([.. again, "--key", key, "--dry-run", "--replace-newer"])).OrThrow().Output;
        Assert.Contains("dry run", dry);
        var real = (await Scoring([.. again, "--key", key])).OrThrow().Output;
        Assert.Equal(dry.Split('.')[0], real.Split('.')[0]);

        string[] group =
        [
            "import",
            Repository.PathTo("tests/cases/forms/group.csv"),
            "--url",
            service.Url,
            "--key",
            key,
        ];
        Assert.Contains("0 revised, 0 unchanged, 1 skipped", (await Scoring(group)).OrThrow().Output);
        Assert.Contains("1 revised", (await Scoring([.. group, "--replace-own"])).OrThrow().Output);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    public async Task A_typo_is_answered_in_Ukrainian(string format)
    {
        const string Fault = "balance.end.totalAsets: «totalAsets» не є ні кодом рядка, ні назвою статті.";
        _scratch.Write("typo.json", """{"year":2024,"balance":{"end":{"totalAsets":5}}}""".Utf8());
        var result = await Scoring("score", "typo.json", "--format", format, "--lang", "uk");
        Assert.Equal(1, result.ExitCode);
        Assert.StartsWith($"typo.json, рядок 1: {Fault}", result.Error);
        Assert.Contains("typo.json, рядок 1", result.Output);
        Assert.Contains(Fault, result.Output);
    }

    [Theory]
    [InlineData("score absent.csv", "Файлу чи папки absent.csv не існує.")]
    [InlineData("score", "Зазначте принаймні один файл або папку.")]
    [InlineData("score a.csv --format pdf", "«pdf» не є допустимим значенням параметра --format.")]
    [InlineData("import a.csv", "Зазначте параметр --url і його значення.")]
    [InlineData("scroe", "Команди чи параметра «scroe» не існує.")]
    public async Task A_wrong_command_is_answered_in_Ukrainian(string command, string fault)
    {
        var result = await Scoring([.. command.Split(' '), "--lang", "uk"]);
        Assert.Equal(2, result.ExitCode);
        Assert.Equal(fault, result.Error.Trim());
    }

    [Fact]
    public async Task An_import_is_summed_up_and_its_rejects_are_listed_in_Ukrainian()
    {
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        await using var service = Service.Listening(settings);
        _scratch.Write("rows.csv", "edrpou,year,1300\n12345678,2023,5\n12345678,2024,сто".Utf8());

        var result = await Scoring("import", "rows.csv", "--url", service.Url, "--lang", "uk");
        Assert.StartsWith("Опрацьовано 2 записи: створено — 1,", result.Output);
        var rejects = await File.ReadAllTextAsync(Path.Combine(_scratch.Folder, "rejected.csv"));
        Assert.Contains("rows.csv, рядок 3", rejects);
        Assert.Contains("«сто» не є сумою.", rejects);
    }

    [Fact]
    public async Task A_nightly_job_reads_JSON_and_never_finds_an_earlier_nights_rejects()
    {
        await using var service = Service.Listening(await services.NewDatabaseAsync(Engine.Sqlite));
        const string Headings = "position,edrpou,error,errorCode,year";
        var list = Path.Combine(_scratch.Folder, "in", "bad.csv");
        async Task<(int Exit, JsonNode Summary, string[] Rejects)> NightAsync(string rows)
        {
            _scratch.Write("in/rows.csv", rows.Utf8());
            var run = await Scoring("import", "in", "--url", service.Url, "--json", "--rejects", list);
            return (run.ExitCode, JsonNode.Parse(run.Output)!, await File.ReadAllLinesAsync(list));
        }

        var (exit, summary, rejects) = await NightAsync("edrpou,year,1300\n12345678,2023,5\n00012345,2024,x");
        Assert.Equal((1, 1, 1), (exit, summary.Number("created"), summary.Number("failed")));
        Assert.Matches(",00012345,.*,invalidInput,2024$", rejects[1]);
        var listed = await service.Client.Get("v1/imports").Json();
        Assert.Equal((summary.Text("id"), "rows.csv"), (listed.Text("items.0.id"), listed.Text("items.0.fileName")));

        (exit, summary, rejects) = await NightAsync("edrpou,year,1300\n12345678,2023,5");
        Assert.Equal((0, "completed", 1), (exit, summary.Text("state"), summary.Number("unchanged")));
        Assert.Equal([Headings], rejects);

        await File.AppendAllTextAsync(list, "last night");
        (exit, summary, rejects) = await NightAsync("<DECLAR>");
        Assert.Equal((2, "failed", "unreadableFile"), (exit, summary.Text("state"), summary.Text("errorCode")));
        Assert.Equal([Headings], rejects);
    }

    [Fact]
    public async Task A_list_of_rejects_that_cannot_or_must_not_be_written_stops_the_upload()
    {
        await using var service = Service.Listening(await services.NewDatabaseAsync(Engine.Sqlite));
        var rows = Repository.Sample("tables/rows.csv");
        var file = _scratch.Write("rows.csv", rows);
        foreach (var (list, cause) in new[] { ("absent/bad.csv", "cannot be written"), (file, "would replace it") })
        {
            var run = await Scoring("import", "rows.csv", "--url", service.Url, "--rejects", list);
            Assert.Equal(2, run.ExitCode);
            Assert.Contains(cause, run.Error);
        }

        Assert.Equal(rows, await File.ReadAllBytesAsync(file));
        Assert.Empty((await service.Client.Get("v1/imports").Json()).List("items"));

        // The default is no reason to stop a job that ran without it.
        Directory.CreateDirectory(Path.Combine(_scratch.Folder, "rejected.csv"));
        Assert.Contains("cannot be written", (await Scoring("import", file, "--url", service.Url)).OrThrow().Error);
    }

    public void Dispose() => _scratch.Dispose();

    private Task<CommandResult> Scoring(params string[] arguments) =>
        Shell
            .Command("dotnet", [Repository.Assembly("ScoringService.Cli"), .. arguments], folder: _scratch.Folder)
            .RunAsync();
}
