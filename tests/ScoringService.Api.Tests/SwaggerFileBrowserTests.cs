using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using ScoringService.Api.Tests.Workspace;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests;

/// <summary>The names and bytes of what Swagger UI sends and saves, on a service that needs a key.</summary>
public sealed class SwaggerFileBrowserTests(Services services) : BrowserTest(services, Engine.Sqlite)
{
    private static readonly byte[] Rows = Repository.Sample("tables/rows.csv");

    [Fact]
    public async Task The_files_shown_are_the_files_sent()
    {
        // Windows-1251 is no valid UTF-8, so these bytes would not outlast being read as text.
        static byte[] Table(char mark) =>
            [.. $"edrpou,year,1300,name\r\n12345678,2024,{(int)mark},".Utf8(), 0xC0, 0xFF];
        var files = "ABC".Select(name => FileOf($"{name} звіт.csv", Table(name))).ToArray();
        await OpenAsync("/swagger");
        var import = await ExpandAsync("Imports-Import");
        var shown = import.Locator(".chosen-files li span");
        await import.Locator("button.execute").ClickAsync();
        await Expect(import.GetByText("Choose a file to send.")).ToBeVisibleAsync();

        var chooser = await Page.RunAndWaitForFileChooserAsync(() => PressAsync("Add files"));
        await chooser.SetFilesAsync(files[..2]);
        await import.Locator("input[type=file]").SetInputFilesAsync(files[2]);
        await import.Locator("input[type=file]").SetInputFilesAsync(Array.Empty<FilePayload>());
        await PressAsync("Remove A звіт.csv");
        await ExpandAsync("Imports-Import");
        await Expect(shown).ToHaveCountAsync(0);
        await ExpandAsync("Imports-Import");
        await Expect(shown).ToHaveTextAsync(["B звіт.csv", "C звіт.csv"]);
        await AssertReceivedAsync(await ExecuteAsync(import), files[1..]);

        await import
            .Locator(".opblock-section-request-body .content-type")
            .SelectOptionAsync("application/octet-stream");
        await Expect(shown).ToHaveCountAsync(0);
        var raw = FileOf("Об'єкт (2).csv", files[0].Buffer);
        await import.Locator("input[type=file]").SetInputFilesAsync(raw);
        await Expect(shown).ToHaveTextAsync([raw.Name]);
        await AssertReceivedAsync(await ExecuteAsync(import), [raw]);
        Assert.Equal(2, (await Client.Get("v1/imports").Json()).List("items").Count);
    }

    [Fact]
    public async Task A_body_that_is_no_longer_shown_is_not_sent()
    {
        await OpenAsync("/swagger");
        var book = await ExpandAsync("Books-PutBook");
        var kind = book.Locator(".opblock-section-request-body .content-type");
        await book.Locator("textarea").FillAsync("""["32673400"]""");
        foreach (var type in (string[])["application/octet-stream", "multipart/form-data"])
        {
            await kind.SelectOptionAsync(type);
            await Expect(book.Locator(".chosen-files")).ToBeVisibleAsync();
            await book.Locator("button.execute").ClickAsync();
            await Expect(book.GetByText("Choose a file to send.")).ToBeVisibleAsync();
            await book.Locator("input[type=file]").SetInputFilesAsync(FileOf("loans.csv", "edrpou\n12345678\n".Utf8()));
            await Expect(book.Locator(".chosen-files li")).ToHaveCountAsync(1);
        }

        await PressAsync("Reset");
        await Expect(book.Locator(".chosen-files li")).ToHaveCountAsync(0);
        await book.Locator("button.execute").ClickAsync();
        await Expect(book.GetByText("Choose a file to send.")).ToBeVisibleAsync();
        Assert.Empty((await Client.Get("v1/books").Json()).List("items"));
    }

    [Fact]
    public async Task Downloads_keep_their_names_and_bytes()
    {
        await AuthorizeAsync(await CloseWithKeyAsync());
        var batch = await ExpandAsync("Scores-ScoreFile");
        await batch.Locator("input[type=file]").SetInputFilesAsync(FileOf("rows.csv", Rows));
        async Task<byte[]> DirectAsync(string format) =>
            (
                await Client.Call(
                    HttpMethod.Post,
                    $"v1/scores/batch?format={format}",
                    Expectations.Form([("rows.csv", Rows)])
                )
            )
                .Expect(200)
                .Bytes;

        await ExecuteAsync(batch);
        Assert.Equal(await DirectAsync("ndjson"), await DownloadAsync(batch, "scores-batch.ndjson"));
        await Expect(batch.Locator(".file-answer")).ToContainTextAsync("NDJSON, one JSON value on each line");
        Assert.StartsWith("{\"edrpou\":", await batch.Locator(".file-answer pre").TextContentAsync());

        await batch.Locator("tr[data-param-name=format] input").FillAsync("excelCsv");
        await Expect(batch.Locator("tr[data-param-name=format] input")).ToHaveValueAsync("excelCsv");
        await batch.Locator("tr[data-param-name=format] input").BlurAsync();
        await ExecuteAsync(batch);
        var csv = await DownloadAsync(batch, "scores.csv");
        Assert.Equal([0xEF, 0xBB, 0xBF], csv[..3]);
        Assert.Equal(await DirectAsync("excelCsv"), csv);

        // A workbook holds the time of its making, so it is compared with the very answer.
        await batch.Locator("tr[data-param-name=format] input").FillAsync("xlsx");
        await batch.Locator("tr[data-param-name=format] input").BlurAsync();
        var answer = await ExecuteAsync(batch);
        var saved = await DownloadAsync(batch, "scores.xlsx");
        Assert.Equal(await answer.HeaderValueAsync("Content-Length"), $"{saved.Length}");
        using var workbook = new ClosedXML.Excel.XLWorkbook(new MemoryStream(saved));
        Assert.Equal("edrpou", workbook.Worksheet(1).Cell(1, 1).GetText());
    }

    [Fact]
    public async Task A_401_names_the_button_and_with_a_key_a_report_opens_and_saves_as_a_page()
    {
        await Client.Store(Firms.Generate(1) with { Edrpou = Core.Statements.Edrpou.Parse("12345678"), Name = Markup });
        var key = await CloseWithKeyAsync();
        await OpenAsync("/swagger");
        var report = await ExpandAsync("Reports-GetReport");
        await ExecuteAsync(report);
        await Expect(report.Locator(".live-responses-table")).ToContainTextAsync("use the Authorize button");

        await AuthorizeAsync(key);

        // A report says when it was made, and the clock may tick between two of them.
        var before = await Client.Get("v1/enterprises/12345678/report");
        var answer = await ExecuteAsync(report);
        var after = await Client.Get(answer.Url);
        var saved = await DownloadAsync(report, "enterprises-12345678-report.html");
        Assert.Equal(before.Bytes.SequenceEqual(saved) ? before.Bytes : after.Bytes, saved);

        var opened = await Page.Context.RunAndWaitForPageAsync(() => FollowAsync("Open as a page"));
        await Expect(opened.Locator("h1")).ToContainTextAsync(Markup);
        await Expect(opened.Locator("meta[http-equiv=Content-Security-Policy]"))
            .ToHaveAttributeAsync("content", (await answer.HeaderValueAsync("Content-Security-Policy"))!);
        Assert.True(await opened.EvaluateAsync<bool>("document.styleSheets.length > 0"));
    }

    [Fact]
    public async Task A_pasted_minus_is_named_and_warnings_follow_the_rating()
    {
        await OpenAsync("/swagger");
        var score = await ExpandAsync("Scores-Score");
        await score.Locator("textarea").FillAsync("{\"year\": 2024,\n\"balance\": {\"end\": {\"1420\": \u22125}}}");
        await ExecuteAsync(score);
        await Expect(score.Locator(".live-responses-table")).ToContainTextAsync("true minus sign");

        var fields = (await Client.Post("v1/scores", SampleStatement).Json()).AsObject().Select(field => field.Key);
        Assert.Equal(["rating", "warnings"], fields.SkipWhile(name => name != "rating").Take(2));
    }

    private static async Task AssertReceivedAsync(IResponse answer, FilePayload[] files)
    {
        Assert.True(answer.Ok, await answer.TextAsync());
        var import = JsonNode.Parse(await answer.BodyAsync());
        Assert.Equal(files[0].Name, import.Text("fileName"));
        Assert.Equal(files.Length, import.Number("fileCount"));
        Assert.Equal(
            Convert.ToHexStringLower(SHA256.HashData([.. files.SelectMany(file => file.Buffer)])),
            import.Text("uploadSha256")
        );
    }

    private async Task<string> CloseWithKeyAsync()
    {
        var made = await Client.Post("v1/keys", """{"name":"analyst","scopes":["score","read","admin"]}""").Json(201);
        Client.DefaultRequestHeaders.Add("X-Api-Key", made.Text("key"));
        return made.Text("key")!;
    }

    private async Task AuthorizeAsync(string key)
    {
        if (Page.Url == "about:blank")
            await OpenAsync("/swagger");
        await Page.Locator(".auth-wrapper button.authorize").ClickAsync();
        var form = Page.Locator(".auth-container").First;
        await form.Locator("input").FillAsync(key);
        await form.Locator("button.authorize").ClickAsync();
        await form.Locator("button.btn-done").ClickAsync();
    }

    private async Task<ILocator> ExpandAsync(string id)
    {
        var operation = Page.Locator("#operations-" + id);
        await operation.Locator(".opblock-summary-control").ClickAsync();
        return operation;
    }

    private Task<IResponse> ExecuteAsync(ILocator operation) =>
        Page.RunAndWaitForResponseAsync(
            () => operation.Locator("button.execute").ClickAsync(),
            response => response.Url.Contains("/v1/", StringComparison.Ordinal)
        );

    private async Task<byte[]> DownloadAsync(ILocator operation, string name)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() =>
            operation.GetByText("Download " + name).ClickAsync()
        );
        Assert.Equal(name, download.SuggestedFilename);
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }
}
