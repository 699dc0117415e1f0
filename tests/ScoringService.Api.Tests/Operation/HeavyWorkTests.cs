using Microsoft.Extensions.DependencyInjection;
using ScoringService.Filings.Input;

namespace ScoringService.Api.Tests.Operation;

public class HeavyWorkTests(Services services) : IClassFixture<Services>
{
    private const string Backtest = """{"year":2022}""";

    private static readonly byte[] Pdf = "%PDF-1.7\n%%EOF and no more\n".Utf8();
    private static readonly byte[] Large = Workbook(megabytes: 3);

    [Theory]
    [InlineData("Limits__HeavyQueue")]
    [InlineData("Limits__HeavyWaitSeconds")]
    public async Task With_no_turn_to_be_had_heavy_work_is_503_and_light_work_goes_on(string limit)
    {
        await using var service = await services.StartAsync(Engine.Sqlite, ("Limits__HeavyJobs", "1"), (limit, "0"));
        var page = $"<html><table><tr><td>year</td></tr></table>{new string(' ', 3 << 20)}</html>".Utf8();
        (string Path, byte[] Body)[] heavy =
        [
            ("v1/backtests", Backtest.Utf8()),
            ("v1/fits", """{"method":"additive","year":2022}""".Utf8()),
            ("v1/imports", Large),
            ("v1/imports", Payloads.Zip(("a.xlsx", Large))),
            ("v1/imports", page.Gzip()),
            ("v1/imports", [.. Pdf, .. new byte[3 << 20]]),
            ("v1/scores/batch", Large),
            ("v1/statements", Large),
            ("v1/reports", Large),
            ("v1/outcomes", Large),
        ];

        using (await service.Parts.GetRequiredService<HeavyWork>().TakeTurnAsync(default))
        {
            foreach (var (path, body) in heavy)
            {
                var answer = await service.Client.Post(path, body);
                answer.IsProblem(503, "busy");
                Assert.NotNull(answer.Response.Headers.RetryAfter);
            }

            (await service.Client.Post("v1/scores", SampleStatement)).Expect(200);
            Assert.Equal("1/0/0/0/0", (await service.Client.Post("v1/imports", Workbook(megabytes: 0))).Counts());
        }

        // Each gives its turn back, whether it succeeds or fails, and a fit's workbook needs no second one.
        foreach (var (path, body) in heavy.Append(("v1/fits?method=logistic", Large)))
            Assert.InRange((await service.Client.Post(path, body)).Status, 200, 499);
    }

    [Fact]
    public async Task Work_within_the_queue_waits_for_its_turn_and_the_rest_is_refused()
    {
        await using var service = await services.StartAsync(
            Engine.Sqlite,
            ("Limits__HeavyJobs", "1"),
            ("Limits__HeavyQueue", "2")
        );
        var archive = Payloads.Zip(("a.xlsx", Large), ("b.xlsx", Large));
        List<Task<Answer>> sent;
        using (await service.Parts.GetRequiredService<HeavyWork>().TakeTurnAsync(default))
        {
            sent = [.. Enumerable.Range(0, 3).Select(_ => service.Client.Post("v1/statements", archive))];
            (await await Task.WhenAny(sent)).IsProblem(503, "busy");
        }

        var answers = await Task.WhenAll(sent);

        Assert.Equal([200, 200, 503], answers.Select(answer => answer.Status).Order());
        Assert.All(answers.Where(answer => answer.Status == 200), answer => Assert.DoesNotContain("busy", answer.Text));
    }

    [Fact]
    [Trait("Category", Slow.Timeout)]
    public async Task A_client_that_stops_reading_a_workbooks_answer_keeps_no_turn_and_can_read_on_later()
    {
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        settings["Limits__HeavyJobs"] = "1";
        await using var service = Service.Listening(settings);

        // There are more filings than are read ahead, and their answer is more than the sockets hold.
        var workbook = Workbook(megabytes: 3, filings: 3000);
        using var request = new HttpRequestMessage(HttpMethod.Post, "v1/scores/batch");
        request.Content = new ByteArrayContent(workbook);
        using var stalled = await service.Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);

        var other = (await service.Client.Post("v1/scores/batch", workbook)).Expect(200);

        Assert.Equal(3000, other.Bytes.Count(letter => letter == '\n'));
        var resumed = await stalled.Content.ReadAsByteArrayAsync();
        Assert.True(other.Bytes.SequenceEqual(resumed));
    }

    [Fact]
    [Trait("Category", Slow.Process)]
    public async Task A_good_workbook_that_does_not_fit_in_memory_is_503_and_is_not_called_damaged()
    {
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        settings["DOTNET_GCHeapHardLimit"] = "0x6000000";
        await using var service = await ServiceProcess.StartAsync(settings);
        var workbook = Workbook(megabytes: 60);

        (await service.Client.Post("v1/scores/batch", workbook)).IsProblem(503, "not enough memory");
        (await service.Client.Post("v1/imports", workbook)).IsProblem(503, "not enough memory");

        await Shell.UntilAsync(() => service.AnswersAsync("health/ready"));
        Assert.Equal("1/0/0/0/0", (await service.Client.Post("v1/imports", Large)).Counts());
    }

    [Fact]
    [Trait("Category", Slow.Process)]
    public async Task A_PDF_is_not_blamed_when_the_system_kills_its_reader()
    {
        await using var service = await ServiceProcess.StartAsync(await services.NewDatabaseAsync(Engine.Sqlite));
        Task<Answer> SendAsync() => service.Client.Post("v1/statements", Pdf);
        Task SignalReaderAsync(string signal) =>
            Shell.Command("sh", ["-c", $"kill -{signal} $(pgrep -P {service.Id})"]).RunAsync();

        // A reader that dies before the file reaches it is replaced unseen, and then this tries again.
        await Shell.UntilAsync(async () =>
        {
            await SendAsync();
            await SignalReaderAsync("STOP");
            var reading = SendAsync();
            await Task.Delay(300);
            await SignalReaderAsync("KILL");
            return await reading is { Status: 503 } answer && answer.Text.Contains("not enough memory");
        });

        Assert.NotEqual(503, (await SendAsync()).Status);
    }

    /// <summary>Filings, with so many megabytes of shared texts beside them.</summary>
    private static byte[] Workbook(int megabytes, int filings = 1)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Row(params string[] cells) =>
            $"<row>{string.Concat(cells.Select(cell => $"<c t='inlineStr'><is><t>{cell}</t></is></c>"))}</row>";
        var texts = string.Concat(Enumerable.Repeat($"<si><t>{new string('a', 1008)}</t></si>", megabytes * 1024));
        var firms = Enumerable.Range(1, filings).Select(n => Row($"{Firms.Code(n)}", "2022", "100", "100", "50"));
        var rows = Row("edrpou", "year", "1300", "1495", "2000") + string.Concat(firms);
        var links = $"""
            <Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>
            <Relationship Id='a' Type='{Relations}/worksheet' Target='worksheets/sheet1.xml'/>
            <Relationship Id='b' Type='{Relations}/sharedStrings' Target='sharedStrings.xml'/></Relationships>
            """;
        var sheets = "<sheets><sheet name='A' sheetId='1' r:id='a'/></sheets>";
        return Payloads.Zip(
            ("[Content_Types].xml", "<Types/>".Utf8()),
            ("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'>{sheets}</workbook>".Utf8()),
            ("xl/_rels/workbook.xml.rels", links.Utf8()),
            ("xl/sharedStrings.xml", $"<sst {Main}>{texts}</sst>".Utf8()),
            ("xl/worksheets/sheet1.xml", $"<worksheet {Main}><sheetData>{rows}</sheetData></worksheet>".Utf8())
        );
    }
}
