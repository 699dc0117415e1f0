using System.Text;
using ClosedXML.Excel;
using ScoringService.Api.Features.Scores;

namespace ScoringService.Api.Tests;

public class BatchTests(Services services) : IClassFixture<Services>
{
    private readonly HttpClient _client = services.Stateless;

    [Fact]
    public async Task A_batch_answers_in_input_order_with_errors_in_place()
    {
        var firms = Firms.Many(600).ToList();
        byte[] upload = [.. firms[..300].ToNdjson(), .. "{\"year\":1}\n"u8, .. firms[300..].ToNdjson()];

        var answer = await _client.Post("v1/scores/batch?explain=false", upload);

        var lines = answer.Expect(200).Lines.ToList();
        Assert.Equal("upload, line 301", lines[300].Text("position"));
        Assert.Equal(301, lines[300].Number("row"));
        var scored = lines.Where(line => line["error"] is null);
        Assert.Equal(firms.Select(firm => firm.Edrpou.ToString()), scored.Select(line => line.Text("edrpou")));
        var alone = await _client.Post("v1/scores?explain=false", firms[0].ToJson()).Json();
        Assert.Equal(alone.ToJsonString(), lines[0].ToJsonString());
    }

    [Fact]
    public async Task The_rehearsal_at_a_start_scores_thousands_of_filings_and_refuses_none()
    {
        using var output = new MemoryStream();
        await WarmUp.RunAsync(output);

        var table = Encoding.UTF8.GetString(output.ToArray()).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var error = Array.IndexOf(table[0].TrimEnd().Split(','), "error");
        Assert.InRange(table.Length, 2_000, 5_000);
        Assert.All(table[1..], row => Assert.Empty(row.TrimEnd().Split(',')[error]));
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
    public async Task Forms_sent_as_separate_parts_are_paired()
    {
        var income = ("2.xml", Repository.Sample("xml/s01-form2.xml"));
        var balance = ("1.xml", Repository.Sample("xml/s01-form1.xml"));

        var answer = await _client.Call(HttpMethod.Post, "v1/scores/batch", Form([income, balance]));

        Assert.Equal("12345678", Assert.Single(answer.Lines).Text("edrpou"));
    }

    [Fact]
    public async Task A_tables_rating_is_that_of_the_JSON()
    {
        byte[] upload = [.. Firms.Many(60).Append(Firms.Generate(1) with { Income = null }).ToNdjson(), .. "{}"u8];
        var lines = (await _client.Post("v1/scores/batch?explain=false", upload)).Lines.ToList();

        var xlsx = await _client.Post("v1/scores/batch?models=lis&format=xlsx", upload);

        using var workbook = new XLWorkbook(new MemoryStream(xlsx.Bytes));
        var rows = workbook.Worksheet(1).RowsUsed().Skip(1).ToList();
        Assert.Equal(62, rows.Count);
        foreach (var (row, line) in rows.Zip(lines))
        {
            var rating = line["rating"];
            var caps = rating is null ? null : string.Join(' ', rating.List("caps"));
            string?[] texts = [rating.Text("status"), rating.Text("grade"), rating.Text("risk")];
            string?[] notes = [caps, rating.Text("rough"), rating.Text("reason.code")];
            Assert.Equal(texts.Select(text => text ?? ""), row.Cells(15, 17).Select(cell => cell.GetString()));
            Assert.Equal(notes.Select(text => text ?? ""), row.Cells(20, 22).Select(cell => cell.GetString()));
            Assert.Equal((double?)rating.At("probability") ?? 0, row.Cell(18).GetValue<double?>() ?? 0, 1e-12);
            Assert.Equal((double?)rating.At("typicalProbability") ?? 0, row.Cell(19).GetValue<double?>() ?? 0, 1e-12);
        }

        Assert.Equal("incomplete", rows[^2].Cell(22).GetString());
    }

    [Theory]
    [InlineData("ukraine-pd@1", "ukraine-pd,ukraine-pd zone")]
    [InlineData("ukraine-pd@1,ukraine-pd", "ukraine-pd@1,ukraine-pd@1 zone,ukraine-pd,ukraine-pd zone")]
    public async Task A_version_is_named_only_beside_a_later_one(string models, string columns)
    {
        var csv = await _client.Post("v1/scores/batch?format=csv&models=" + models, SampleStatement);

        Assert.Contains($",flags,{columns},warnings,", csv.Text);
    }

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
            "\uFEFFedrpou,name,kved,year,months,form,risk,bankruptcyProbability,flags,"
                + "grover,grover zone,warnings,position,error,"
                + "ratingStatus,grade,ratingRisk,ratingProbability,typicalProbability,caps,rough,ratingReason,"
                + "consolidated,errorCode\r\n",
            csv.Text,
            StringComparison.Ordinal
        );
        Assert.Contains("\r\n00000017,\"'=HYPERLINK(\"\"x\"\");'@SUM(1)\",23.31,2022,", csv.Text);
        Assert.Matches(
            "\r\n=\"00000017\";.*;=\"23.31\";2022;12;small;\\w+;0,0",
            (await _client.Post("v1/scores/batch?format=excelCsv", file)).Text
        );

        var xlsx = await _client.Post("v1/scores/batch?models=grover&format=xlsx", file);
        using var workbook = new XLWorkbook(new MemoryStream(xlsx.Bytes));
        var row = workbook.Worksheet(1).Row(2);
        Assert.Equal("00000017", row.Cell(1).GetText());
        Assert.Equal("=HYPERLINK(\"x\");@SUM(1)", row.Cell(2).GetText());
        Assert.False(row.Cell(2).HasFormula);
        var evaluation = await _client.Post("v1/scores/batch", file).Json();
        Assert.Equal(evaluation.Result("grover").Number("score"), row.Cell(10).GetDouble(), tolerance: 1e-12);
    }
}
