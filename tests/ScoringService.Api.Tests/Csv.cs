using Microsoft.VisualBasic.FileIO;

namespace ScoringService.Api.Tests;

internal static class Csv
{
    /// <summary>Each row by its headings, which must differ. A row of another length fails.</summary>
    public static IEnumerable<Dictionary<string, string>> Rows(this Answer answer, string separator = ",")
    {
        using var parser = new TextFieldParser(new MemoryStream(answer.Expect(200).Bytes)) { Delimiters = [separator] };
        var headings = parser.ReadFields()!;
        while (parser.ReadFields() is { } cells)
        {
            Assert.Equal(headings.Length, cells.Length);
            yield return headings.Zip(cells).ToDictionary(cell => cell.First, cell => cell.Second);
        }
    }
}
