namespace ScoringService.Api.Tests;

public class ReadingTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task An_upload_is_shown_as_statements_ready_to_post_with_their_sources_errors_and_skips()
    {
        var upload = Payloads.Zip(
            ("one.xml", Repository.Sample("xml/s01-form1.xml")),
            ("two.xml", Repository.Sample("xml/s01-form2.xml")),
            ("broken.json", """{"year":1}""".Utf8()),
            ("Thumbs.db", [1, 2, 3])
        );

        var reading = await services.Stateless.Post("v1/statements", upload).Json();
        var scored = await services.Stateless.Post("v1/scores", reading.Text("items.0.statement")!).Json();
        var batch = await services.Stateless.Post("v1/scores/batch", upload);

        var item = Assert.Single(reading.List("items"));
        Assert.Equal(
            ["one.xml", "two.xml"],
            item.List("sources").Select(source => Path.GetFileName(source.Text("file")))
        );
        Assert.Equal(108000, item.Number("statement.previousIncome.2000"));
        Assert.Equal(batch.Lines.Last().ToJsonString(), scored.ToJsonString());
        Assert.EndsWith("broken.json", Assert.Single(reading.List("errors")).Text("file"));
        Assert.EndsWith("Thumbs.db", Assert.Single(reading.List("skipped")).Text("file"));
    }

    [Fact]
    public async Task A_long_upload_is_one_document()
    {
        var reading = await services.Stateless.Post("v1/statements", Firms.Many(700).ToNdjson()).Json();

        Assert.Equal(700, reading.List("items").Count);
        Assert.Equal(700, reading.Number("items.699.sources.0.row"));
    }

    [Theory]
    [InlineData("xml/s01-small.xml", "year=2020", "year=2025")]
    [InlineData("json/statement.json", "unit=hryvnias", "unit=thousands")]
    [InlineData("json/statement.json", "edrpou=32673400", "edrpou=12345678")]
    public async Task A_query_that_contradicts_xml_or_json_is_named_as_not_used(string file, string query, string read)
    {
        var reading = await services.Stateless.Post($"v1/statements?{query}&lang=uk", Repository.Sample(file)).Json();

        var warning = Assert.Single(reading.List("items.0.warnings"));
        Assert.Equal("queryIgnored", warning.Text("code"));
        Assert.Equal($"У запиті вказано {query}, але це не враховано: файл прочитано з {read}.", warning.Text("text"));
    }

    [Fact]
    public async Task The_query_names_the_firm_of_a_statement_that_does_not()
    {
        var statement = Firms.Generate(1) with { Edrpou = null };

        var reading = await services
            .Stateless.Post("v1/statements?edrpou=12345678&year=2022", statement.ToJson())
            .Json();

        Assert.Equal("12345678", reading.Text("items.0.statement.edrpou"));
        Assert.DoesNotContain("queryIgnored", reading.Text("items.0.warnings"));
    }
}
