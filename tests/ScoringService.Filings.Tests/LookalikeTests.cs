using ScoringService.Filings.Json;

namespace ScoringService.Filings.Tests;

public class LookalikeTests
{
    private const string Start = "{\"name\": \"ТОВ «А\u00A0\u2212 \\\"Б»\", \"year\": 2024, \"balance\": {\"end\": {\n";

    [Theory]
    [InlineData("\"1420\": \u22125", "line 2, after '\"1420\":'. A true minus sign (U+2212)")]
    [InlineData("\"1420\": \u2013", "line 2, after '\"1420\":'. A dash (U+2013)")]
    [InlineData("\"1420\": 1\u00A0200", "line 2, after '\"1420\": 1'. A non-breaking space (U+00A0)")]
    [InlineData("\"1420\": 1.5\u202F", "line 2, after '\"1420\": 1.5'. A non-breaking space (U+202F)")]
    [InlineData("\u00A0 \"1420\": 5", "the start of line 2. A non-breaking space")]
    [InlineData("\"1420\"\u200B: 5", "an invisible character (U+200B)")]
    [InlineData("\u201C1420\u201D: 5", "A typographic quotation mark (U+201C)")]
    [InlineData("\"1420\" 5, \"1300\": \u22125", "line 2, byte 8")]
    [InlineData("\"1420\": сто", "line 2, byte 9")]
    public void The_character_is_named_with_its_place_in_a_body_and_in_a_file(string line, string expected)
    {
        var json = Start + line + "}}}";
        Assert.Null(StatementJson.Read(json.Utf8(), new HashSet<string>(), out var errors));
        Assert.Contains(expected, errors[^1].Message.ToString());

        var sound = Start.TrimEnd() + "\"1300\": 5}}}";
        var records = $"[{sound},{json}]".Utf8().Records();
        Assert.NotNull(records[0].Statement);
        Assert.Contains(expected.Split(", byte")[0], records[1].Error!.ToString());
    }
}
