using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Json;

namespace ScoringService.Filings.Tests;

public class JsonFileTests
{
    private static readonly string Lines = Reading.SampleText("json/filings.ndjson");

    [Theory]
    [InlineData("json/filings.json")]
    [InlineData("archives/filings.ndjson.gz")]
    public void Every_sample_gives_the_same_statements(string path) =>
        Assert.Equal(Reading.Samples, Repository.Sample(path).Statements());

    /// <summary>A tab after a colon keeps a section off the short cut, and leaves every byte in its place.</summary>
    [Fact]
    public void A_plain_section_reads_as_any_other_whatever_is_done_to_it()
    {
        const string Damage = "0123456789-.e,:\"{} n";
        var random = new Random(15);
        var failures = 0;
        foreach (var firm in Firms.Many(3000))
        {
            var json = firm.ToJson().Replace("\":", "\": ", StringComparison.Ordinal).ToCharArray();
            for (var blows = random.Next(3); blows > 0; blows--)
                json[random.Next(json.Length)] = Damage[random.Next(Damage.Length)];
            var plain = new string(json);
            var tabbed = Regex.Replace(plain, "(?<=\\{\"[0-9]{4}\":) ", "\t");

            var expected = StatementJson.Read(tabbed.Utf8(), new HashSet<string>(), out var expectedErrors);
            var actual = StatementJson.Read(plain.Utf8(), new HashSet<string>(), out var errors);

            Assert.Equal(expected?.ToJson(), actual?.ToJson());
            Assert.Equal(expectedErrors.Select(error => error.Path), errors.Select(error => error.Path));
            failures += actual is null ? 1 : 0;
        }

        Assert.InRange(failures, 500, 2000);
    }

    [Fact]
    public void A_long_file_keeps_its_order_and_its_line_numbers()
    {
        var lines = Firms.Many(3000).Select(firm => firm.ToJson()).ToArray();
        lines[2500] = "{";

        var records = string.Join('\n', lines).Utf8().Records();

        Assert.Equal(
            lines.Select(line => line == "{" ? null : line),
            records.Select(record => record.Statement?.ToJson())
        );
        Assert.Contains("2501", records[2500].Position.In(Language.En), StringComparison.Ordinal);
    }

    [Fact]
    public void Any_json_number_reads_as_the_framework_reads_it()
    {
        var random = new Random(3);
        for (var i = 0; i < 2000; i++)
        {
            var whole = random.NextInt64(1L << random.Next(1, 49));
            var fraction = $".{random.Next(100_000):D5}"[..random.Next(2, 7)];
            var text = $"{(i % 2 == 0 ? "-" : "")}{whole}{(i % 3 == 0 ? "" : fraction)}{(i % 7 == 0 ? "e-2" : "")}";
            var statement = ("""{"year":2024,"balance":{"end":{"1420":""" + text + "}}}").Utf8().Statements()[0];
            Assert.Equal(System.Text.Json.JsonSerializer.Deserialize<decimal>(text), statement.End.Entries[0].Amount);
        }
    }

    [Fact]
    public void Encodings_line_ends_and_indentation_change_nothing()
    {
        var indented = string.Concat(
            Lines
                .Trim()
                .Split('\n')
                .Select(line => JsonNode.Parse(line)!.ToJsonString(new JsonSerializerOptions { WriteIndented = true }))
        );
        byte[][] files =
        [
            Lines.WithMark(Encoding.UTF8),
            Lines.WithMark(Encoding.Unicode),
            Lines.In1251(),
            Lines.With("\n", "\r\n\r\n").Utf8(),
            Lines.Trim().Utf8(),
            indented.Utf8(),
        ];
        Assert.All(files, file => Assert.Equal(Reading.Samples, file.Statements()));
    }

    [Fact]
    public void Files_larger_than_the_buffer_read_back_whole()
    {
        var firms = Firms.Many(700).ToArray();
        Assert.Equal(firms, firms.ToNdjson().Statements());
        Assert.Equal(firms, $"[{string.Join(",\n", firms.Select(firm => firm.ToJson()))}]".Utf8().Statements());
    }

    [Theory]
    [InlineData("{\"year\": 2022, \"bal", "cut off")]
    [InlineData("not json", "malformed")]
    [InlineData("[1]", "A statement is a JSON object")]
    public void A_bad_line_fails_alone_with_its_number(string line, string cause)
    {
        var records = $"{Lines}\n{line}\n{Lines}".Utf8().Records();
        var failed = Assert.Single(records, record => record.Statement is null);
        Assert.Equal(9, records.Count);
        Assert.Equal("file, line 6", failed.Position.ToString());
        Assert.Contains(cause, failed.Error?.ToString());
    }

    [Fact]
    public void A_bad_first_line_fails_alone_too() =>
        Assert.Equal(
            4,
            ("{\"year\": 2022, \"balance\": {\n" + Lines).Utf8().Records().Count(record => record.Statement is not null)
        );

    [Fact]
    public void An_oversized_line_fails_alone()
    {
        var records = $"{Lines}{{\"name\": \"{new string('x', 3_000_000)}\"}}\n{Lines}".Utf8().Records();
        Assert.Equal(8, records.Count(record => record.Statement is not null));
        Assert.Contains("longer than the limit", records[4].Error?.ToString());
    }

    [Fact]
    public void An_array_that_is_cut_off_keeps_what_came_before_and_says_so()
    {
        var records = Repository.Sample("json/filings.json")[..^100].Records();
        Assert.Equal(Reading.Samples[..3], records.SkipLast(1).Select(record => record.Statement));
        Assert.Equal("The JSON is cut off at record 4.", records[^1].Error?.ToString());
    }
}
