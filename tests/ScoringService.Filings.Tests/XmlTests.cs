using System.Text;
using ScoringService.Core.Statements;

namespace ScoringService.Filings.Tests;

public class XmlTests
{
    private static readonly string Micro = Reading.SampleText("xml/s01-micro.xml");

    [Theory]
    [InlineData("s01")]
    [InlineData("j09")]
    public void Both_dialects_give_the_statements_of_the_json(string dialect)
    {
        string[] forms = ["form2", "small", "form1", "micro"];
        var zip = Payloads.Zip(forms.Select(form => (form, Repository.Sample($"xml/{dialect}-{form}.xml"))));
        Assert.Equal(Reading.Samples[1..], zip.Statements().WithoutPreviousIncome());
        Assert.Equal(Reading.Samples[0].Income, zip.Statements()[0].PreviousIncome);
        Assert.Equal(21500, zip.Statements()[1].PreviousIncome![Core.Statements.SectionKey.Of(2000)]);
    }

    [Fact]
    public void Generated_filings_read_back_whole()
    {
        var firms = Firms.Many(300).ToArray();
        Assert.Equal(firms, Payloads.Zip(firms.SelectMany(firm => firm.ToXml())).Statements());
    }

    [Fact]
    public void Faults_keep_their_order_among_files_that_are_parsed_ahead_and_files_that_are_not()
    {
        var firms = Firms.Many(200).ToArray();
        var tooLongToWait = Micro.With("<DECLARBODY>", "<DECLARBODY>" + new string(' ', 70_000)).Utf8();
        List<(string Name, byte[] Bytes)> files = [];
        foreach (var (index, firm) in firms.Index())
        {
            files.AddRange([.. firm.ToXml(), ($"{index}.p7s", "signature".Utf8())]);
            if (index % 7 == 0)
                files.Add(($"bad{index}.xml", "<DECLAR><DECLARHEAD>".Utf8()));
            if (index % 50 == 0)
                files.Add(($"bad{index}.json", "{}".Utf8()));
            if (index == 120)
                files.Add(("long.xml", tooLongToWait));
        }

        var records = Payloads.Zip(files).Records();
        Assert.Equal(
            files.Where(file => file.Name.StartsWith("bad", StringComparison.Ordinal)).Select(file => file.Name),
            records.Where(record => record.Error is not null).Select(record => Path.GetFileName(record.Position.File))
        );
        Assert.Equal(
            [.. firms[..121], Reading.Samples[3], .. firms[121..]],
            records.Select(record => record.Statement).OfType<Statement>()
        );
    }

    [Fact]
    public void The_bytes_decide_the_encoding_whatever_is_declared()
    {
        var false1251 = Micro.With("utf-8", "windows-1251");
        byte[][] files =
        [
            false1251.Utf8(),
            false1251.In1251(),
            Micro.In1251(),
            Micro.WithMark(Encoding.UTF8),
            Micro.WithMark(Encoding.Unicode),
            ("\r\n" + Micro + "\0signature").Utf8(),
        ];
        Assert.All(files, file => Assert.Equal([Reading.Samples[3]], file.Statements()));
    }

    [Fact]
    public void Nil_and_empty_cells_are_blank()
    {
        const string Body = "<DECLARBODY xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\">";
        const string Cells = "<A1100_4 xsi:nil=\"true\"/><A1125_4> </A1125_4><A1195_3/>";
        Assert.Equal([Reading.Samples[3]], Micro.With("<DECLARBODY>", Body + Cells).Utf8().Statements());
    }

    [Fact]
    public void The_latest_version_wins_in_either_order()
    {
        var first = Firms.Generate(3);
        var refiled = first with { Name = "Виправлена" };
        (string, byte[])[] files = [.. first.ToXml("28022023"), .. refiled.ToXml("01032023")];
        Assert.Equal([refiled], Payloads.Zip(files).Statements());
        Assert.Equal([refiled], Payloads.Zip(files.Reverse()).Statements());

        var second = Micro.With("<C_DOC_CNT>1<", "<C_DOC_CNT>00002<").With("62.01", "62.02");
        Assert.Equal(
            Kved.Parse("62.02"),
            Assert.Single(Payloads.Zip(("b", second.Utf8()), ("a", Micro.Utf8())).Statements()).Kved
        );
    }

    [Fact]
    public void Other_forms_and_pdfs_are_skipped()
    {
        var records = Payloads
            .Zip(
                ("cash", Micro.With(">110<", ">003<").Utf8()),
                ("scan", "%PDF-1.7"u8.ToArray()),
                ("micro", Micro.Utf8())
            )
            .Records();
        Assert.Equal(2, records.Count(record => record.SkipReason is not null));
        Assert.Single(records, record => record.Statement is not null);
    }

    [Fact]
    public void A_form_without_its_pair_is_reported_by_name() =>
        Assert.StartsWith(
            "file/ф1.xml: Form 1 (balance sheet) of 12345678 for 12 months of 2025 has no pair",
            Payloads.Zip(("ф1.xml", Repository.Sample("xml/s01-form1.xml"))).Fault()
        );

    [Theory]
    [InlineData("<DECLAR>", "<!DOCTYPE DECLAR [<!ENTITY a \"aaaa\">]><DECLAR>", "DTD")]
    [InlineData("</DECLARBODY>", "", "malformed")]
    [InlineData("DECLAR>", "invoice>", "not a statutory filing")]
    [InlineData("87654322", "87654321", "check digit")]
    [InlineData("<PERIOD_YEAR>2025</PERIOD_YEAR>", "", "lacks PERIOD_YEAR")]
    [InlineData(">96.1<", ">багато<", "A1165_4: 'багато' is not an amount")]
    [InlineData(">S01</C_DOC>\n    <C_DOC_SUB>110", ">J09</C_DOC><C_DOC_SUB>012", "not named as")]
    public void A_fault_is_named(string old, string replacement, string cause) =>
        Assert.Contains(cause, Micro.With(old, replacement).Utf8().Fault());
}
