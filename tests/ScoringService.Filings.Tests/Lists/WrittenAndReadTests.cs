using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Filings.Books;
using Xunit.Abstractions;

namespace ScoringService.Filings.Tests.Lists;

/// <summary>A loan list gives its own loans or a refusal that names the cause, and never others.</summary>
public partial class WrittenAndReadTests(ITestOutputHelper output)
{
    [Fact]
    public void Loan_lists_are_read_back()
    {
        var count = int.TryParse(Environment.GetEnvironmentVariable("SCORING_LISTS"), out var wanted) ? wanted : 400;
        var lists = Enumerable.Range(0, count).Select(seed => new LoanListWriter(seed));
        Check(lists.Select(list => (list, list.ToFile())));
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    [Trait("Category", LibreOffice.Category)]
    public async Task So_are_those_that_LibreOffice_saved(string format)
    {
        var lists = Enumerable.Range(1_000_000, 60).Select(seed => new LoanListWriter(seed, isWorkbook: true)).ToList();
        Check(lists.Zip(await LibreOffice.SaveAsAsync(format, lists.Select(list => list.ToFile()))));
    }

    [GeneratedRegex("No column is clearly|The currency is|Several sheets list|The total is")]
    private static partial Regex Cause();

    private static void CheckDetails(LoanListWriter list, BookDraft book)
    {
        Assert.True(list.Loans.Count == book.Loans.Count, $"{book.Loans.Count} loans were read:\n{list}");
        foreach (var (written, read) in list.Loans.Zip(book.Loans))
        {
            var isSame =
                read.Collateral.SequenceEqual(written.Collateral)
                && read with { Collateral = written.Collateral } == written;
            Assert.True(isSame, $"{read} with {string.Join(", ", read.Collateral)} is not {written}:\n{list}");
        }

        var soleTraders = book.Warnings.Where(warning => warning.Code == "soleTraders");
        Assert.Equal(
            list.SoleTraders,
            soleTraders.Sum(warning => int.Parse($"{warning}".Split(' ')[0], CultureInfo.InvariantCulture))
        );
        Assert.True(book.Date == list.Date, $"It is dated {book.Date}:\n{list}");
    }

    private void Check(IEnumerable<(LoanListWriter List, byte[] File)> lists)
    {
        var (read, asked, refused) = (0, 0, 0);
        foreach (var (list, file) in lists)
        {
            var book = file.AsBook(list.Options);
            var faults = book.Faults();
            if (faults == "")
            {
                Assert.True(list.Refusal is null, $"It was read despite {list.Refusal}:\n{list}");
                Assert.True(book.Exposure == list.Exposure, $"{book.Exposure} is not {list.Exposure}:\n{list}");
                Assert.Equal(list.HasHiddenRows, book.Warnings.Any(warning => $"{warning}".Contains("filtered")));
                if (list.Loans.Count > 0)
                    CheckDetails(list, book);
                read++;
            }
            else if (list.Refusal is null)
            {
                Assert.True(faults.Contains("No column is clearly"), $"{faults}\n{list}");
                asked++;
            }
            else
            {
                Assert.True(Cause().IsMatch(faults), $"{faults}\n{list}");
                refused++;
            }
        }

        output.WriteLine($"{read} read, {asked} asked about, {refused} rightly refused");
        Assert.True(read > 2 * asked, $"{read} were read, and {asked} asked about.");
    }
}
