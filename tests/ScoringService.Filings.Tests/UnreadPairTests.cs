using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tests;

/// <summary>A form whose pair was sent and could not be read names that file, and why.</summary>
public class UnreadPairTests
{
    private const string Balance = "Баланс на 31.12.2025\nКод;На кінець звітного періоду\n1300;900\n1495;900";
    private const string Income =
        "Звіт про фінансові результати за 2025 рік\nКод;За звітний період\n2000;120\n2050;100";

    private static readonly Dictionary<string, byte[]> Files = new()
    {
        ["1.xml"] = Repository.Sample("xml/s01-form1.xml"),
        ["2.xml"] = Repository.Sample("xml/s01-form2.xml"),
        ["1.csv"] = Balance.Utf8(),
        ["2.csv"] = Income.Utf8(),
        ["scan.pdf"] = Repository.Case("files/scan.pdf"),
        ["cut.xml"] = Repository.Sample("xml/s01-form2.xml")[..400],
        ["locked.xlsx"] = Repository.Case("formats/password.xlsx"),
        ["typo2.xml"] = Reading.SampleText("xml/s01-form2.xml").With("<A2000>", "<A2000>x").Utf8(),
        ["year2.xml"] = Reading.SampleText("xml/s01-form2.xml").With("<PERIOD_YEAR>", "<PERIOD_YEAR>x").Utf8(),
        ["year1.xml"] = Reading.SampleText("xml/s01-form1.xml").With("<PERIOD_YEAR>", "<PERIOD_YEAR>x").Utf8(),
        ["typo2.csv"] = Income.With("120", "12о").Utf8(),
    };

    [Theory]
    [InlineData("1.xml", "scan.pdf", "is a scan")]
    [InlineData("2.xml", "scan.pdf", "is a scan")]
    [InlineData("1.csv", "scan.pdf", "is a scan")]
    [InlineData("2.csv", "scan.pdf", "is a scan")]
    [InlineData("1.xml", "cut.xml", "cut short")]
    [InlineData("2.csv", "locked.xlsx", "password")]
    [InlineData("1.xml", "typo2.xml", "is not an amount")]
    [InlineData("1.xml", "year2.xml", "is not a year")]
    [InlineData("2.xml", "year1.xml", "is not a year")]
    [InlineData("1.csv", "typo2.csv", "is not an amount")]
    public void The_error_names_the_file_and_its_fault(string form, string unread, string cause)
    {
        foreach (var error in new[] { ErrorOf(form, [form, unread]), ErrorOf(form, [unread, form]) })
        {
            Assert.Contains(unread, error.In(Language.Uk));
            Assert.Contains(unread, error.ToString());
            Assert.Contains(cause, error.ToString());
            Assert.DoesNotContain("is missing", error.ToString());
        }
    }

    [Fact]
    public void A_failed_form_of_the_same_side_is_not_taken_for_the_pair() =>
        Assert.Contains("Form 2 (income statement) is missing", ErrorOf("1.xml", ["1.xml", "year1.xml"]).ToString());

    private static Message ErrorOf(string form, string[] upload) =>
        Reading
            .RecordsOrRefusal([.. upload.Select(name => InputFile.Of(name, Files[name]))], new ReadOptions())
            .Single(record => record.Position.File == form)
            .Error!;
}
