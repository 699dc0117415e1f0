using System.Text;
using ClosedXML.Excel;

namespace ScoringService.Api.Tests;

[Collection(Services.Collection)]
public class ScoreTests(Services services)
{
    private readonly HttpClient _client = services.Stateless;

    [Fact]
    public async Task A_statement_gets_a_result_for_each_default_model()
    {
        var evaluation = (await _client.Post("v1/scores", SampleStatement)).Expect(200).Json;
        Assert.Equal(
            (2025, "low", 19),
            (evaluation.Number("year"), evaluation.Text("summary.risk"), evaluation.List("results").Count)
        );
        var altman = evaluation.Result("altman-private");
        Assert.Equal(
            ("scored", "safe", "low", "(1195 - 1695) / 1300"),
            (
                altman.Text("status"),
                altman.Text("zone"),
                altman.Text("risk"),
                altman.Text("explanation.factors.0.formula")
            )
        );
        Assert.Equal(
            (0.717 * 18020 + 0.847 * 42020 + 3.107 * 13600 + 0.998 * 132000) / 85000 + 0.42 * 52020 / 32980,
            altman.Number("score"),
            tolerance: 1e-12
        );
        Assert.Equal(
            ("missingInput", "marketValueOfEquity"),
            (evaluation.Result("altman").Text("reason.code"), evaluation.Result("altman").Text("reason.items.0"))
        );
        Assert.Equal(
            evaluation.Result("ukraine-pd").Number("probability"),
            evaluation.Number("summary.bankruptcyProbability")
        );
    }

    [Fact]
    public async Task The_query_chooses_models_prose_and_language()
    {
        Assert.Equal(32, (await _client.Post("v1/scores?models=all", SampleStatement)).Json.List("results").Count);
        Assert.Equal(
            ["lis", "altman"],
            (await _client.Post("v1/scores?models=lis,altman", SampleStatement))
                .Json.List("results")
                .Select(result => result.Text("model"))
        );
        Assert.DoesNotMatch(
            "\"(text|factors|explanation)\"",
            (await _client.Post("v1/scores?explain=false&models=all", Example("failing-firm.json"))).Text
        );

        async Task<string?> Summary(string query, string accepted) =>
            (
                await _client.Call(
                    HttpMethod.Post,
                    "v1/scores" + query,
                    new StringContent(SampleStatement),
                    ("Accept-Language", accepted)
                )
            ).Json.Text("summary.text");
        Assert.StartsWith("Загальний ризик", await Summary("", "de, uk-UA;q=0.9, en;q=0.8"));
        Assert.StartsWith("The overall risk", await Summary("?lang=en", "uk"));
    }

    [Fact]
    public async Task Amounts_may_be_strings_and_the_body_may_come_from_Windows()
    {
        var typed = SampleStatement.Replace("7499.5", "\"7 499,5\", \"1166\": null").Replace("101000", "\"(101 000)\"");
        var expected = (await _client.Post("v1/scores", SampleStatement)).Text;
        Assert.Equal(expected, (await _client.Post("v1/scores", typed)).Text);
        Assert.Equal(
            expected,
            (await _client.Post("v1/scores", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(typed)])).Text
        );
    }

    [Theory]
    [InlineData(
        """{"year":2025,"balance":{"end":{"totalAsets":1}}}""",
        "balance.end.totalAsets",
        "nearest valid one is 'totalAssets'"
    )]
    [InlineData("""{"year":2025,"balance":{"end":{"1159":1}}}""", "balance.end.1159", "nearest valid one")]
    [InlineData("""{"year":2025,"balance":{"end":{"1195":1,"1195":null}}}""", "balance.end.1195", "repeated")]
    [InlineData("""{"year":2025,"balance":{"end":{"2000":1}}}""", "balance.end.2000", "belongs in income")]
    [InlineData("""{"year":2025,"balance":{"end":{"1195":"many"}}}""", "balance.end.1195", "'many' is not an amount")]
    [InlineData("""{"year":2025,"balance":{"end":{"1195":"1,234"}}}""", "balance.end.1195", "ambiguous")]
    [InlineData("""{"year":2025,"balance":{"end":{"1195":1e400}}}""", "balance.end.1195", "10^15")]
    [InlineData("""{"year":2025,"balance":{"end":{"1195":[1]}}}""", "balance.end.1195", "number")]
    [InlineData("""{"year":2025,"balance":{"end":{"1195":1""", "balance.end", "cut off")]
    [InlineData("""{"year":2025,"balance":{"end":{}},"incom":{}}""", "incom", "'income'")]
    [InlineData("""{"year":2025,"year":2024,"balance":{"end":{}}}""", "year", "repeated")]
    [InlineData("""{"balance":{"end":{}}}""", "year", "required")]
    [InlineData("""{"year":2025,"balance":{"start":{}}}""", "balance.end", "required")]
    [InlineData("""{"year":2025,"months":5,"balance":{"end":{}}}""", "months", "3, 6, 9 or 12")]
    [InlineData("""{"year":2025,"edrpou":"32673401","balance":{"end":{}}}""", "edrpou", "check digit")]
    [InlineData("""{"year":2025,"name":"a\u0000b","balance":{"end":{}}}""", "name", "control character")]
    [InlineData("""{"year":2025,"name":"\ud800","balance":{"end":{}}}""", "name", "UTF-8")]
    [InlineData(
        """{"year":2025,"balance":{"end":{}},"ratings":{"marketng":"high"}}""",
        "ratings.marketng",
        "'marketing'"
    )]
    [InlineData("""{"year":2025,"balance":{"end":{}},"ratings":{"marketing":"3"}}""", "ratings.marketing", "veryHigh")]
    [InlineData("""{"year":2025,"balance":{"end":{}}} {}""", "$", "malformed")]
    [InlineData("", "$", "empty")]
    public async Task Bad_input_names_the_field_and_the_cause(string body, string field, string cause) =>
        (await _client.Post("v1/scores", body)).IsProblem(400, cause, field);

    [Theory]
    [InlineData("models=altmann", "models", "'altman'")]
    [InlineData("explain=maybe", "explain", "true or false")]
    [InlineData("lang=fr", "lang", "en, uk")]
    public async Task A_bad_query_is_named_too(string query, string field, string cause) =>
        (await _client.Post("v1/scores?" + query, SampleStatement)).IsProblem(400, cause, field);

    [Fact]
    public async Task Every_other_error_is_problem_json()
    {
        (await _client.Post("v1/scores", new string(' ', 1 << 20) + SampleStatement)).IsProblem(
            413,
            "limit of 1,048,576 bytes"
        );
        (await _client.Get("v1/nothing")).IsProblem(404);
        (await _client.Get("v1/scores")).IsProblem(405);
        (await _client.Get("v1/models/lis?version=2")).IsProblem(404, "no version 2");
        (await _client.Post("v1/scores/batch", [0, 1, 2, 3, 0, 0])).IsProblem(400, "not recognised");
        (await _client.Post("v1/scores/batch?format=csv", "<!DOCTYPE a><DECLAR/>")).IsProblem(400, "DTD");
        (await _client.Post("v1/scores/batch", SampleStatement.Utf8().Gzip().Gzip().Gzip().Gzip())).IsProblem(
            413,
            "nested deeper"
        );
        var cutShort = new StringContent(
            "--x\r\nContent-Disposition: form-data; name=files; filename=a\r\n\r\n{",
            System.Net.Http.Headers.MediaTypeHeaderValue.Parse("multipart/form-data; boundary=x")
        );
        (await _client.Call(HttpMethod.Post, "v1/scores/batch", cutShort)).IsProblem(400, "cut short");
    }

    [Fact]
    public async Task Models_and_lines_are_listed()
    {
        var models = (await _client.Get("v1/models")).Json.List("items");
        Assert.Equal(32, models.Count);
        Assert.All(models, model =>
            Assert.All("formula zones.0.id source notes.0.uk version measured.coverage".Split(' '), field =>
                Assert.NotNull(model.At(field))
            )
        );
        Assert.StartsWith(
            "-0.3877 - 1.0736 × currentAssets / currentLiabilities + ",
            (await _client.Get("v1/models/two-factor")).Json.Text("formula")
        );
        Assert.Equal(
            "Запаси",
            (await _client.Get("v1/lines"))
                .Json.List("items")
                .Single(line => line.Text("key") == "1100")
                .Text("name.uk")
        );
    }

    [Fact]
    public async Task A_batch_answers_in_input_order_with_errors_in_place()
    {
        var firms = Firms.Many(600).ToList();
        var lines = (
            await _client.Post(
                "v1/scores/batch?explain=false",
                [.. firms[..300].ToNdjson(), .. "{\"year\":1}\n"u8, .. firms[300..].ToNdjson()]
            )
        )
            .Expect(200)
            .Lines.ToList();
        Assert.Equal(("upload, line 301", 301), (lines[300].Text("position"), lines[300].Number("row")));
        Assert.Equal(
            firms.Select(firm => firm.Edrpou.ToString()),
            lines.Where(line => line["error"] is null).Select(line => line.Text("edrpou"))
        );
        Assert.Equal(
            (await _client.Post("v1/scores?explain=false", firms[0].ToJson())).Json.ToJsonString(),
            lines[0].ToJsonString()
        );
    }

    [Fact]
    public async Task A_limit_passed_after_the_answer_began_is_its_last_line()
    {
        var upload = Payloads.Zip(
            ("good", Firms.Many(1000).ToNdjson()),
            ("deep", SampleStatement.Utf8().Gzip().Gzip().Gzip())
        );
        var lines = (await _client.Post("v1/scores/batch?explain=false", upload)).Expect(200).Lines.ToList();
        Assert.Equal(1001, lines.Count);
        Assert.EndsWith("The rest of the upload was not read.", lines[^1].Text("error"));
    }

    [Fact]
    public async Task Forms_sent_as_separate_parts_are_paired() =>
        Assert.Equal(
            "12345678",
            Assert
                .Single(
                    (
                        await _client.Call(
                            HttpMethod.Post,
                            "v1/scores/batch",
                            Form([
                                ("2.xml", Repository.Sample("xml/s01-form2.xml")),
                                ("1.xml", Repository.Sample("xml/s01-form1.xml")),
                            ])
                        )
                    ).Lines
                )
                .Text("edrpou")
        );

    [Fact]
    public async Task Exports_keep_leading_zeros_and_never_hold_a_formula()
    {
        var file = new[] { Firms.Generate(1) with { Name = "=HYPERLINK(\"x\");@SUM(1)" } }.ToNdjson();
        var csv = await _client.Call(
            HttpMethod.Post,
            "v1/scores/batch?models=grover",
            new ByteArrayContent(file),
            ("Accept", "text/csv")
        );
        Assert.StartsWith(
            "\uFEFFedrpou,name,kved,year,months,form,risk,bankruptcyProbability,flags,grover,grover zone,warnings,position,error\r\n",
            csv.Text,
            StringComparison.Ordinal
        );
        Assert.Contains("\r\n00000017,\"'=HYPERLINK(\"\"x\"\");'@SUM(1)\",23.31,2022,", csv.Text);
        Assert.Matches(
            "\r\n=\"00000017\";.*;=\"23.31\";2022;12;small;\\w+;0,0",
            (await _client.Post("v1/scores/batch?format=excelCsv", file)).Text
        );

        using var workbook = new XLWorkbook(
            new MemoryStream((await _client.Post("v1/scores/batch?models=grover&format=xlsx", file)).Bytes)
        );
        var row = workbook.Worksheet(1).Row(2);
        Assert.Equal(
            ("00000017", "=HYPERLINK(\"x\");@SUM(1)", false),
            (row.Cell(1).GetText(), row.Cell(2).GetText(), row.Cell(2).HasFormula)
        );
        Assert.Equal(
            (await _client.Post("v1/scores/batch", file)).Json.Result("grover").Number("score"),
            row.Cell(10).GetDouble(),
            tolerance: 1e-12
        );
    }

    [Fact]
    public async Task A_what_if_gives_each_scenario_and_amounts_that_can_be_replayed()
    {
        var answer = (await _client.Post("v1/scores/what-if?models=altman-private", Example("what-if.json")))
            .Expect(200)
            .Json;
        Assert.Equal(
            ["Equipment loan", "Bad year", "Rescue"],
            answer.List("scenarios").Select(scenario => scenario.Text("scenario.name"))
        );
        Assert.Equal(
            answer.Text("scenarios.0.after.results.0.score"),
            (await _client.Post("v1/scores?models=altman-private", answer.Text("scenarios.0.statement")!)).Json.Text(
                "results.0.score"
            )
        );
        Assert.True(answer.Number("scenarios.1.after.results.0.change") < 0);

        var request = System.Text.Json.Nodes.JsonNode.Parse(Example("what-if.json"))!;
        request["scenarios"] = System.Text.Json.Nodes.JsonNode.Parse(
            $$"""[{"type":"equityInjection","amount":{{answer.Text("headroom.0.equityInjection")}}}]"""
        );
        var move = (await _client.Post("v1/scores/what-if?models=altman-private", request.ToJsonString())).Json.At(
            "scenarios.0.after.results.0.zoneMove"
        );
        Assert.Equal(("grey", "safe", "better"), (move.Text("from"), move.Text("to"), move.Text("direction")));
    }

    [Theory]
    [InlineData("\"amount\": 3000", "\"amout\": 3000", "scenarios[0].amout", "'amount'")]
    [InlineData("\"amount\": 3000", "\"amount\": -1", "scenarios[0].amount", "between")]
    [InlineData("\"newLoan\"", "\"loan\"", "scenarios[0].type", "newLoan, revenueShock")]
    [InlineData("\"percent\": -30", "\"percent\": -30, \"amount\": 5", "scenarios[1].amount", "does not take")]
    [InlineData("\"percent\": 25", "\"percent\": 250", "scenarios[1].then[0].percent", "between")]
    [InlineData("\"amount\": 1400", "\"amount\": 99000", "scenarios[2]", "more than the firm's current liabilities")]
    [InlineData("\"1010\"", "\"1019\"", "statement.balance.end.1019", "nearest")]
    public async Task A_bad_scenario_is_named(string old, string replacement, string field, string cause) =>
        (await _client.Post("v1/scores/what-if", Example("what-if.json").Replace(old, replacement))).IsProblem(
            400,
            cause,
            field
        );
}
