using System.Text.Json;
using System.Text.Json.Nodes;
using ScoringService.Filings;

namespace ScoringService.Api.Tests.Protocol;

/// <summary>Besides these, every test that expects a problem holds its code and status to the docs.</summary>
public class ErrorCodeTests(Services services) : IClassFixture<Services>
{
    private const string Firm = "v1/enterprises/12345678";

    [Fact]
    public void The_docs_list_every_code_and_no_other() =>
        Assert.Equal(
            Enum.GetNames<ErrorCode>().Select(JsonNamingPolicy.CamelCase.ConvertName),
            DocumentedErrors.Places.Keys
        );

    [Fact]
    public async Task A_404_names_the_first_part_of_the_address_that_is_missing()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        (await client.Put($"{Firm}/evaluations/2025", Expectations.SampleStatement)).Expect(201);

        (string Path, string Code)[] cases =
        [
            ("v1/enterprise/12345678", "unknownRoute"),
            ("v1/enterprises/32673400", "unknownFirm"),
            ("v1/enterprises/32673400/evaluations/2025", "unknownFirm"),
            ("v1/enterprises/32673400/evaluations/2025?revision=2", "unknownFirm"),
            ("v1/enterprises/32673400/evaluations/2025/revisions", "unknownFirm"),
            ("v1/enterprises/32673400/evaluations/2025/analysis", "unknownFirm"),
            ($"{Firm}/evaluations/2020", "unknownYear"),
            ($"{Firm}/evaluations/2020?revision=2", "unknownYear"),
            ($"{Firm}/report?year=2020", "unknownYear"),
            ($"{Firm}/evaluations/2025?revision=2", "unknownRevision"),
            ($"{Firm}/evaluations/2025/revisions/2", "unknownRevision"),
            ($"{Firm}/evaluations/2020/revisions/2/report", "unknownYear"),
            ("v1/enterprises/32673400/evaluations/2025/revisions/1", "unknownFirm"),
            ("v1/books/none", "notFound"),
        ];
        foreach (var (path, code) in cases)
            (await client.Get(path)).HasCode(404, code);
        (await client.Call(HttpMethod.Delete, "v1/enterprises/32673400/evaluations/2025")).HasCode(404, "unknownFirm");
        (await client.Call(HttpMethod.Delete, $"{Firm}/evaluations/2025")).Expect(204);
        (await client.Get($"{Firm}/evaluations/2025")).HasCode(404, "unknownYear");
    }

    [Fact]
    public async Task The_frameworks_own_refusals_have_codes()
    {
        var client = services.Stateless;
        (await client.Get("v1/scores")).HasCode(405, "methodNotAllowed");
        (await client.Post("v1/scores?explain=perhaps", "{}")).HasCode(400, "invalidInput");
        (await client.Post("v1/scores", new byte[20 << 20])).HasCode(413, "tooLarge");
        (await client.Post("v1/scores/batch", Sample("archives/nested.zip")[..200])).HasCode(400, "unreadableFile");
    }

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task A_failed_record_has_its_code_and_year_in_a_batch_and_an_import(Engine engine)
    {
        await using var service = await services.StartAsync(engine);
        var (balance, income) = (Sample("xml/s01-form1.xml"), Sample("xml/s01-form2.xml"));
        var rows = "edrpou,year,1300\n32673400,2023,many\n32673400,soon,5\n".Utf8();
        ((string, byte[])[] Files, string[] Failures)[] cases =
        [
            ([("1.xml", balance)], ["missingIncome 2025"]),
            ([("2.xml", income)], ["missingBalance 2025"]),
            ([("1.xml", balance), ("2.xml", income[..900])], ["unreadableFile ", "unpairedForm 2025"]),
            ([("rows.csv", rows)], ["invalidInput 2023", "invalidInput "]),
        ];
        foreach (var (files, failures) in cases)
        {
            Task<Answer> Send(string path) => service.Client.Call(HttpMethod.Post, path, Expectations.Form(files));

            Assert.Equal(failures, (await Send("v1/scores/batch")).Expect(200).Lines.Select(CodeAndYear));
            var import = await Send("v1/imports").Json(201);
            Assert.Equal(failures, import.List("errors").Select(CodeAndYear));
            Assert.Equal(files[0].Item1, import.Text("fileName"));
            var table = (await Send("v1/scores/batch?format=csv")).Text.Trim().Split('\n');
            var cells = table.Select(line => line.TrimEnd().Split(',')).ToList();
            Assert.Equal(["errorCode year", .. failures], cells.Select(row => $"{row[^1]} {row[3]}"));
        }

        var nameless = await service.Client.Post("v1/imports", "year,1300\n2023,5\n").Json(201);
        Assert.Equal("missingEdrpou 2023", CodeAndYear(nameless.List("errors").Single()));
        (await service.Client.Post("v1/imports", income[..900])).HasCode(400, "unreadableFile");
        Assert.Equal("unreadableFile", (await service.Client.Get("v1/imports").Json()).Text("items.0.errorCode"));
    }

    [Fact]
    public async Task Records_that_wait_on_disk_for_their_pairs_keep_their_codes()
    {
        var rows = "edrpou,year,1300,2000\n" + string.Concat(Enumerable.Repeat("32673400,2023,many,1\n", 1100));
        var files = Expectations.Form([
            ("income.csv", "edrpou,year,2000\n32855961,2022,7\n".Utf8()),
            ("rows.csv", rows.Utf8()),
        ]);
        var lines = (await services.Stateless.Call(HttpMethod.Post, "v1/scores/batch", files)).Lines;
        Assert.Equal(["missingBalance 2022", "invalidInput 2023"], lines.Select(CodeAndYear).Distinct());
    }

    private static string CodeAndYear(JsonNode failure)
    {
        DocumentedErrors.AssertListed(failure.Text("code"), "record");
        return $"{failure.Text("code")} {failure.Text("year")}";
    }

    private static byte[] Sample(string path) => File.ReadAllBytes(Repository.PathTo("samples/" + path));
}
