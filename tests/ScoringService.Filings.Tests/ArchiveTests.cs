using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tests;

public class ArchiveTests
{
    private static readonly byte[] Lines = Repository.Sample("json/filings.ndjson");

    [Fact]
    public void The_nested_sample_gives_its_three_firms() =>
        Assert.Equal(
            Reading.Samples[1..],
            Repository.Sample("archives/nested.zip").Statements().WithoutPreviousIncome()
        );

    [Fact]
    public void Three_archives_may_nest_and_a_workbook_is_not_one()
    {
        var deep = Payloads.Zip(("b", Payloads.Zip(("a", Repository.Sample("tables/rows.xlsx").Gzip()))));
        Assert.Equal(Reading.Samples, deep.Statements());
        Assert.Contains("nested deeper than the limit of 3", deep.Gzip().Fault());
    }

    [Fact]
    public void A_bad_file_in_an_archive_fails_alone()
    {
        var records = Payloads
            .Zip(
                ("photo.png", [0x89, 0x50, 0, 0, 1, 2]),
                ("broken.zip", Payloads.Zip(("x", Lines))[..50]),
                ("__MACOSX/._x", [0, 5]),
                ("good", Lines)
            )
            .Records();
        Assert.Equal(
            ["file/photo.png", "file/broken.zip"],
            records.Where(record => record.Error is not null).Select(record => record.Position.File)
        );
        Assert.Equal(
            Reading.Samples,
            records.Select(record => record.Statement).Where(statement => statement is not null)
        );
    }

    [Fact]
    public void A_gzip_that_is_cut_short_is_not_taken_for_whole() =>
        Assert.Contains("cut short", Firms.Many(500).ToNdjson().Gzip()[..^2000].Fault());

    [Fact]
    public void Every_member_of_a_gzip_is_read_or_the_file_fails()
    {
        var member = Lines.Gzip();
        byte[] padded = [.. member, .. member, .. new byte[20_000], .. "\r\n"u8];
        Assert.Equal([.. Reading.Samples, .. Reading.Samples], padded.Statements());
        foreach (var offset in new[] { 0, 1, 2, member.Length / 2, member.Length - 6 })
        {
            byte[] damaged = [.. member, .. member];
            damaged[member.Length + offset] ^= 0x55;
            Assert.Contains("damaged", damaged.Fault());
        }

        byte[] afterAHole = [.. member, .. new byte[20_000], .. member];
        Assert.Contains("damaged", afterAHole.Fault());
    }

    [Fact]
    public void Deflate64_is_unpacked() =>
        Assert.Equal(Reading.Samples, Repository.Sample("archives/deflate64.zip").Statements());

    [Theory]
    [InlineData("names-cp866.zip", "file/Баланс.json")]
    [InlineData("names-unicode-field.zip", "file/Звіт.json")]
    public void A_cyrillic_name_is_kept(string archive, string name) =>
        Assert.Equal(name, Assert.Single(Repository.Case("formats/" + archive).Records()).Position.File);

    [Fact]
    public void By_products_are_skipped_in_any_letter_case()
    {
        string[] names = ["a/._report.xml", "THUMBS.DB", @"a\Desktop.INI", "report.xml.P7S", "report.Sig"];
        var records = Payloads.Zip([.. names.Select(name => (name, new byte[] { 0, 5 })), ("good", Lines)]).Records();
        Assert.Equal(names.Length, records.Count(record => record.SkipReason is not null));
        Assert.DoesNotContain(records, record => record.Error is not null);
    }

    [Fact]
    public void A_zip64_archive_gives_every_file()
    {
        var records = Payloads
            .Zip(Enumerable.Range(0, 70_000).Select(n => ($"{n}", "%PDF"u8.ToArray())).Append(("last", Lines)))
            .Records();
        Assert.Equal(70_000, records.Count(record => record.SkipReason is not null));
        Assert.Equal(4, records.Count(record => record.Statement is not null));
    }

    [Theory]
    [InlineData(8, 1, "password-protected")]
    [InlineData(10, 6, "other than Deflate")]
    [InlineData(45, 0x7F, "damaged")]
    public void An_entry_that_cannot_be_opened_says_why(int offset, byte flipped, string cause)
    {
        var zip = Payloads.Zip(("x", Lines));
        zip[zip.AsSpan().LastIndexOf("PK\x01\x02"u8) + offset] ^= flipped;
        Assert.Contains(cause, zip.Fault());
    }

    [Fact]
    public void A_wrong_checksum_is_noticed()
    {
        var zip = Payloads.Zip(("x", Lines));
        zip[zip.AsSpan().LastIndexOf("PK\x01\x02"u8) + 16] ^= 1;
        Assert.Contains("checksum does not match", zip.Fault());
    }

    [Fact]
    public void Each_limit_is_refused_by_name()
    {
        static ReadOptions Within(ReadLimits limits) => new() { Limits = limits };
        Assert.Contains(
            "unpacks to more than the limit of 1,000 bytes",
            Lines.Gzip().Fault(Within(new() { MaxUnpackedBytes = 1000 }))
        );
        Assert.Contains(
            "unpacks to more than the limit of 1,000 bytes",
            Payloads.Zip(("x", Lines)).Fault(Within(new() { MaxUnpackedBytes = 1000 }))
        );
        Assert.Contains(
            "XLS file is larger",
            Repository.Sample("tables/rows.xls").Fault(Within(new() { MaxWorkbookMemoryBytes = 1000 }))
        );
        Assert.Contains(
            "XML file is larger",
            Repository.Sample("xml/s01-form1.xml").Fault(Within(new() { MaxStatementBytes = 500 }))
        );
        Assert.Contains("line is longer", ("year,1300\n" + new string('1', 2_000_000)).Utf8().Fault());
    }

    [Fact]
    public async Task An_xls_whose_sectors_form_a_loop_does_not_hang()
    {
        var xls = Repository.Sample("tables/rows.xls");
        var table = 512 + 512 * BitConverter.ToInt32(xls, 76);
        for (var sector = 1; sector < 128; sector++)
        {
            var looped = xls.ToArray();
            BitConverter.GetBytes(sector - sector % 2).CopyTo(looped, table + 4 * sector);
            var fault = await Record.ExceptionAsync(() =>
                Task.Run(() => looped.Records()).WaitAsync(TimeSpan.FromMinutes(1))
            );
            Assert.True(fault is null or InputException, $"Sector {sector}: {fault}");
        }
    }

    [Theory]
    [InlineData("json/filings.json")]
    [InlineData("json/filings.ndjson")]
    [InlineData("xml/s01-micro.xml")]
    [InlineData("xml/j09-small.xml")]
    [InlineData("tables/rows.csv")]
    [InlineData("tables/years.csv")]
    [InlineData("tables/printed.csv")]
    [InlineData("tables/rows.xls")]
    [InlineData("tables/printed.xls")]
    [InlineData("tables/rows.xlsx")]
    [InlineData("tables/printed.xlsx")]
    [InlineData("tables/rows.xlsb")]
    [InlineData("tables/rows-2003.xml")]
    [InlineData("tables/printed.html")]
    [InlineData("signed/micro.xml.p7s")]
    [InlineData("signed/micro-tax-envelope.xml")]
    [InlineData("archives/deflate64.zip")]
    [InlineData("archives/nested.zip")]
    [InlineData("archives/filings.ndjson.gz")]
    [InlineData("pdf/small.pdf")]
    [Trait("Category", Slow.Bulk)]
    public async Task A_mutated_file_gives_records_or_errors_and_never_a_crash_or_a_hang(string path)
    {
        var sample = Repository.Sample(path);
        var rounds = int.TryParse(Environment.GetEnvironmentVariable("SCORING_MUTATIONS"), out var asked) ? asked : 300;
        for (var seed = 0; seed < rounds; seed++)
        {
            var random = new Random(seed);
            var mutant =
                Path.GetExtension(path) is ".xlsx" or ".xlsb" && seed % 2 == 0
                    ? MutateInside(sample, random)
                    : Mutate(sample, random);
            var fault = await Record.ExceptionAsync(() =>
                Task.Run(() => Assert.All(mutant.Records(), AssertUsable)).WaitAsync(TimeSpan.FromMinutes(1))
            );
            Assert.True(fault is null or InputException, $"Seed {seed}: {fault}");
        }
    }

    private static void AssertUsable(FilingRecord record)
    {
        if (record.Statement is not null)
        {
            Assert.NotNull(new Scorer().Evaluate(record.Statement).Summary.Text);
            return;
        }

        var cause = record.Error ?? record.SkipReason;
        Assert.NotNull(cause);
        Assert.NotEqual(cause.In(Language.En), cause.In(Language.Uk));
    }

    /// <summary>Damages a part and packs it again, so that the damage gets past the checksums.</summary>
    private static byte[] MutateInside(byte[] zip, Random random)
    {
        using var archive = new System.IO.Compression.ZipArchive(new MemoryStream(zip));
        return Payloads.Zip(
            archive.Entries.Select(entry =>
            {
                var bytes = new byte[entry.Length];
                entry.Open().ReadExactly(bytes);
                return (entry.FullName, random.Next(4) == 0 ? Mutate(bytes, random) : bytes);
            })
        );
    }

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        var special = "\"',;\n\r{}[]<>&()-.0 9\\\0"u8.ToArray();
        for (var left = random.Next(1, 4); left > 0 && bytes.Length > 0; left--)
        {
            var at = random.Next(bytes.Length);
            var end = Math.Min(bytes.Length, at + random.Next(1, 40));
            bytes = random.Next(8) switch
            {
                0 => bytes[..at],
                1 => [.. bytes[..at], .. bytes[end..]],
                2 => [.. bytes[..end], .. bytes[at..]],
                3 or 4 => [.. bytes[..at], special[random.Next(special.Length)], .. bytes[(at + 1)..]],
                _ => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
            };
        }

        return bytes;
    }
}
