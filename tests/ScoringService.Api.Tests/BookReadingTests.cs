using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace ScoringService.Api.Tests;

public sealed class BookReadingTests(Services services) : IClassFixture<Services>, IAsyncLifetime
{
    private static readonly JsonObject Expected = JsonNode.Parse(Repository.Case("books/expected.json"))!.AsObject();

    private readonly string _path = $"v1/books/{Guid.NewGuid():N}";

    public static TheoryData<string> Cases => [.. Expected.Select(entry => entry.Key)];

    private HttpClient Client => services.Stateless;

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => Client.Call(HttpMethod.Delete, _path);

    [Theory]
    [InlineData("edrpou,exposure\n00032129,1500.5\n12345678,20")]
    [InlineData("Код ЄДРПОУ;Назва;Заборгованість\n32129;Перше;1 500,50\n12345678;Друге;20\n;Разом;1 520,50")]
    [InlineData("ЄДРПОУ позичальника;Залишок заборгованості на 01.01.2025, грн\n32129;1 500 500,00\n12345678;20 000")]
    [InlineData("Кредитний портфель, млн грн\nЄДРПОУ;Сума\n32129;1,5005\n12345678;0,02")]
    [InlineData("Банк;ЄДРПОУ;99000005\nЄДРПОУ;Сума кредиту;Заборгованість\n32129;9000;1500,5\n12345678;90;20")]
    [InlineData("edrpou;exposure;unit\n32129;1500500;грн\n12345678;20;тис. грн")]
    [InlineData("ЄДРПОУ;Валюта;Заборгованість, тис. грн\n32129;USD;1500,5\n12345678;UAH;20")]
    [InlineData("edrpou,exposure\n32129,1500500\n12345678,20000", "?unit=hryvnias")]
    [InlineData("edrpou,exposure\n32129,1000\n12345678,20\n00032129,500.5\n32129,", "?repeats=sum")]
    [InlineData("""[{"edrpou":32129,"exposure":1500.5},{"EDRPOU":"12345678","exposure":"20"}]""")]
    [InlineData(
        """{"unit":"millions","rows":[{"edrpou":32129,"exposure":1.5005},{"edrpou":12345678,"exposure":2e-2}]}"""
    )]
    public async Task A_book_is_read_as_an_accountant_would_read_it(string body, string query = "")
    {
        var stored = (await Client.Put(_path + query, body)).Expect(201).Json;

        var items = (await Client.Get(_path)).Json.List("items");
        Assert.Equal(1520.5, stored.Number("exposure"));
        Assert.Null(stored["warnings"]);
        Assert.Equal(["00032129", "12345678"], items.Select(item => item.Text("edrpou")));
        Assert.Equal([1500.5, 20], items.Select(item => item.Number("exposure")));
    }

    [Theory]
    [InlineData("edrpou,exposure\n32129,1\n12345679,2", "row 3")]
    [InlineData("edrpou,exposure\n32129,1\n00032129,2", "00032129 is repeated (upload, row 2)")]
    [InlineData("edrpou,exposure\n32129,-1", "is negative")]
    [InlineData("edrpou;exposure\n32129;(150)", "is negative")]
    [InlineData("edrpou,exposure\n32129,much", "much")]
    [InlineData("edrpou,exposure\n,5", "is blank")]
    [InlineData("edrpou,exposure\n32129,1,500", "row 2")]
    [InlineData("edrpou;exposure\n32129;1,500", "1500")]
    [InlineData("edrpou;exposure, USD\n32129;15", "usd")]
    [InlineData("ЄДРПОУ;Сума;Валюта\n32129;15;EUR", "equivalent in hryvnias")]
    [InlineData("ЄДРПОУ;Заборгованість;Експозиція\n32129;15;16", "Експозиція")]
    [InlineData("ЄДРПОУ;Сума\n32129;15\nРазом;40", "add up to 15")]
    [InlineData("edrpou,exposure\n32129,9e13", "too large")]
    [InlineData("edrpou,exposure\n", "no borrowers")]
    [InlineData("code,exposure\n32129,1", "no header")]
    [InlineData("[]", "no borrowers")]
    [InlineData("""[{"edrpou":"32129","exposur":5}]""", "exposur")]
    [InlineData("""[{"edrpou":"32129","exposure":5,"exposure":6}]""", "exposure")]
    [InlineData("""[{"edrpou":"32129","exposure":{"uah":5}}]""", "record 1")]
    [InlineData("""["32129",null]""", "record 2")]
    [InlineData("""{"old":["32129"],"new":["12345678"]}""", "one such array")]
    [InlineData("""{"currency":"USD","items":["32129"]}""", "currency")]
    [InlineData("""["\ud800"]""", "UTF-8")]
    public async Task A_fault_refuses_the_whole_book_and_names_its_cause(string body, string cause)
    {
        var answer = (await Client.Put(_path, body)).Expect(400);

        Assert.Contains(cause, answer.Json.Text("detail"));
        (await Client.Get(_path)).Expect(404);
    }

    [Theory]
    [InlineData("""["00032129", 12345678]""")]
    [InlineData("ЄДРПОУ\n32129\n12345678")]
    public async Task Codes_alone_make_a_book_with_no_exposure(string body)
    {
        var stored = (await Client.Put(_path, body)).Expect(201).Json;

        Assert.Equal(2, stored.Number("firms"));
        Assert.Null(stored["exposure"]);
    }

    [Fact]
    public async Task Sheets_and_amounts_that_are_not_read_are_named()
    {
        using var workbook = new XLWorkbook();
        var loans = workbook.AddWorksheet("Кредити");
        loans.Cell("A1").InsertData(new object[][] { ["ЄДРПОУ", "Прострочена заборгованість"], [32129, 15.5] });
        workbook.AddWorksheet("Гарантії").Cell("A1").InsertData(new object[][] { ["Клієнт"], [12345678] });
        using var file = new MemoryStream();
        workbook.SaveAs(file);

        var answer = await Client.Call(HttpMethod.Put, _path, new ByteArrayContent(file.ToArray()));

        Assert.Null(answer.Expect(201).Json["exposure"]);
        Assert.Contains("Прострочена заборгованість", answer.Json.Text("warnings.0.text"));
        Assert.Contains("Гарантії", answer.Json.Text("warnings.1.text"));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task A_list_that_was_once_misread_gives_its_exposure_or_its_cause(string name)
    {
        var expected = Expected[name];
        var file = new ByteArrayContent(Repository.Case("books/" + name));

        var answer = await Client.Call(HttpMethod.Put, $"{_path}?{expected.Text("query")}", file);

        if (expected.Text("says") is { } cause)
        {
            answer.IsProblem(400, cause);
            return;
        }

        Assert.Equal(expected.Number("exposure"), answer.Expect(201).Json.Number("exposure"));
        Assert.Equal(expected.At("warns") is not null, answer.Json["warnings"] is not null);
    }

    [Fact]
    public async Task A_dry_run_shows_the_reading_beside_the_stored_book_and_changes_nothing()
    {
        const string List = "Портфель, млн грн\nНазва;ЄДРПОУ;Ліміт;Борг\nКиїв;;;\nА;32129;9;1,5\nБ;12345678;8;2";
        var stored = (await Client.Put(_path, "edrpou,exposure\n32129,7")).Expect(201).Json;

        var dry = (await Client.Put(_path + "?dryRun=true", List)).Expect(200).Json;
        var named = (await Client.Put(_path + "?dryRun=true&columns=exposure:C,edrpou:B", List)).Expect(200).Json;

        var table = dry.At("read.tables.0");
        Assert.Equal("default", stored.Text("read.tables.0.unitSource"));
        Assert.Equal(
            (3500, 7, 17_000),
            (dry.Number("exposure"), dry.Number("replaces.exposure"), named.Number("exposure"))
        );
        Assert.Equal(["Назва", "ЄДРПОУ", "Борг"], table.List("columns").Select(column => column.Text("heading")));
        Assert.Equal(["name", "edrpou", "exposure"], table.List("columns").Select(column => column.Text("field")));
        Assert.Equal(("millions", "title"), (table.Text("unit"), table.Text("unitSource")));
        Assert.Equal(("C", 17), (table.Text("unusedColumns.0.column"), table.Number("unusedColumns.0.sum")));
        Assert.Equal("Київ", table.Text("skippedRows.0.text"));
        Assert.Equal(("00032129", 1500), (dry.Text("firstRows.0.edrpou"), dry.Number("firstRows.0.exposure")));
        Assert.Equal(7, (await Client.Get(_path)).Json.Number("exposure"));
    }

    [Theory]
    [InlineData("sheet=01.11.2026", 3200)]
    [InlineData("sheet=01.11.2026&sheet=01.12.2026&repeats=sum", 6200)]
    [InlineData("sheet=01.12.2026&unit=millions&overrideUnit=true", 3_000_000)]
    public async Task The_query_chooses_sheets_and_the_unit(string query, int exposure)
    {
        var file = new ByteArrayContent(Repository.Case("books/sheet-per-month.xlsx"));

        var answer = await Client.Call(HttpMethod.Put, $"{_path}?{query}", file);

        Assert.Equal(exposure, answer.Expect(201).Json.Number("exposure"));
    }

    [Theory]
    [InlineData("%3Cscript%3E")]
    [InlineData("%20a")]
    public async Task A_name_that_would_not_survive_a_link_is_refused(string id)
    {
        (await Client.Get($"v1/portfolio?book={id}")).Expect(404);
        (await Client.Put($"v1/books/{id}", "[12345678]")).Expect(400);
    }
}
