using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace ScoringService.Filings.Tests.Pdf;

/// <summary>An incremental update with what PdfPig's builder cannot write: fields, layers and gradients.</summary>
internal sealed class PdfUpdate
{
    private const int FirstObject = 1000;

    private readonly List<string> _objects = [];

    /// <summary>Returns a reference to the object.</summary>
    public string Add(string content)
    {
        _objects.Add(content);
        return $"{FirstObject + _objects.Count - 1} 0 R";
    }

    /// <param name="file">From PdfPig's builder.</param>
    /// <param name="catalog">Entries for its catalogue.</param>
    /// <param name="resources">Entries for every page's resources.</param>
    /// <param name="pages">Entries for each page.</param>
    public byte[] AppendTo(byte[] file, string catalog, string resources, List<string> pages)
    {
        var text = Encoding.Latin1.GetString(file) + "\n";
        var dictionaries = Regex.Matches(text, @"(?m)^(\d+) 0 obj\s*<<([^\n]*)>>\s*endobj");
        var root = dictionaries.Single(found => found.Value.Contains("/Catalog"));
        var leaves = dictionaries.Where(found => Regex.IsMatch(found.Value, @"/Type\s*/Page\b")).ToList();
        Assert.Equal(pages.Count, leaves.Count);
        static (int, string) Extended(Match found, string entries) =>
            (int.Parse(found.Groups[1].Value, CultureInfo.InvariantCulture), $"<<{entries}{found.Groups[2]}>>");
        var changed = leaves
            .Zip(pages, Extended)
            .Select(page => (page.Item1, Regex.Replace(page.Item2, @"/Resources\s*<<", "$0" + resources)))
            .Append(Extended(root, catalog))
            .Concat(_objects.Select((content, index) => (FirstObject + index, content)));

        var previous = Regex.Match(text, @"startxref\s+(\d+)", RegexOptions.RightToLeft).Groups[1];
        var whole = new StringBuilder(text);
        var table = new StringBuilder("xref\n");
        foreach (var (number, content) in changed)
        {
            table.Append(CultureInfo.InvariantCulture, $"{number} 1\n{whole.Length:D10} 00000 n \n");
            whole.Append(CultureInfo.InvariantCulture, $"{number} 0 obj\n{content}\nendobj\n");
        }

        var trailer = $"trailer\n<</Size {FirstObject + _objects.Count}/Root {root.Groups[1]} 0 R/Prev {previous}>>";
        return Encoding.Latin1.GetBytes($"{whole}{table}{trailer}\nstartxref\n{whole.Length}\n%%EOF");
    }
}
