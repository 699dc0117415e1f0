using System.Formats.Asn1;
using System.Security.Cryptography;
using ScoringService.Core.Statements;

namespace ScoringService.Filings.Tests;

public class SignedFileTests
{
    private static readonly byte[] Micro = Repository.Sample("xml/s01-micro.xml");

    public static TheoryData<string> Wrappings => [.. Wrappers.Keys];

    private static Dictionary<string, Func<byte[], byte[]>> Wrappers =>
        new()
        {
            ["der"] = file => Cms(file),
            ["chunks"] = file => Cms(file, AsnEncodingRules.CER),
            ["padded"] = file => [.. Cms(file), .. "\r\n\0"u8],
            ["pem"] = file => PemEncoding.WriteString("PKCS7", Cms(file)).Utf8(),
            ["base64"] = file => Convert.ToBase64String(Cms(file), Base64FormattingOptions.InsertLineBreaks).Utf8(),
            ["tax"] = file => [.. Section("TRANSPORTABLE", "FILENAME=a\r\n\0"u8), .. Section("UA_SIGN1", Cms(file))],
            ["tax in base64"] = file => Convert.ToBase64String(Section("UA1_SIGN", Cms(file))).Utf8(),
            ["twenty signers"] = file => Signers(file, 20),
            ["signed gzip"] = file => Cms(file.Gzip()),
            ["zipped"] = file => Payloads.Zip(("F.XML.P7S", Cms(file))),
            ["asic"] = file =>
                Payloads.Zip(
                    ("mimetype", "application/vnd.etsi.asic-e+zip".Utf8()),
                    ("report", file),
                    ("META-INF/manifest.xml", "<manifest/>".Utf8()),
                    ("META-INF/signatures001.xml", "<XAdESSignatures/>".Utf8())
                ),
        };

    [Theory]
    [MemberData(nameof(Wrappings))]
    public void Any_format_comes_out_of_any_wrapping_with_a_note(string wrapping)
    {
        foreach (
            var path in "xml/s01-micro.xml json/filings.ndjson tables/printed.xlsx tables/rows.csv archives/filings.ndjson.gz".Split(
                ' '
            )
        )
        {
            var file = Repository.Sample(path);
            Assert.Equal(file.Statements(), Unverified(Wrappers[wrapping](file)));
        }
    }

    [Theory]
    [InlineData("signed/micro.xml.p7s")]
    [InlineData("signed/micro-tax-envelope.xml")]
    public void The_samples_give_the_micro_firm(string path) =>
        Assert.Equal([Reading.Samples[3]], Unverified(Repository.Sample(path)));

    [Theory]
    [InlineData("xml/s01-form1.xml", "xml/s01-form2.xml")]
    [InlineData("xml/s01-form2.xml", "xml/s01-form1.xml")]
    public void A_pair_has_the_note_when_either_form_was_signed(string wrapped, string plain) =>
        Assert.Equal(
            Payloads.Zip(("a", Repository.Sample(wrapped)), ("b", Repository.Sample(plain))).Statements(),
            Unverified(Payloads.Zip(("a", Cms(Repository.Sample(wrapped))), ("b", Repository.Sample(plain))))
        );

    [Fact]
    public void A_detached_signature_is_skipped_whatever_its_name()
    {
        var upload = Payloads.Zip(
            ("report.xml", Micro),
            ("signature.xml", Cms(null)),
            ("b", Section("UA1_SIGN", Cms(null)))
        );
        Assert.Equal([Reading.Samples[3]], upload.Statements());
        Assert.Equal(2, upload.Records().Count(record => record.SkipReason is not null));
    }

    [Fact]
    public void What_cannot_be_opened_is_refused_by_name()
    {
        byte[] encrypted = [.. Section("CERTCRYPT", [1]), .. Section("UA1_CRYPT", [2])];
        Assert.Contains("encrypted (UA1_CRYPT)", Section("UA1_SIGN", Cms(encrypted)).Fault());
        Assert.Contains("PACKED_XML", "PACKED_XML\u0001".Utf8().Fault());
        Assert.Contains("section QLB_SIGN", Section("QLB_SIGN", [2, 0]).Fault());
        Assert.Contains("is encrypted", Cms(Micro, type: "1.2.840.113549.1.7.3").Fault());
        Assert.Contains("layers", Signers(Micro, 300).Fault());
        byte[] two = [.. Section("UA1_SIGN", Cms(Micro)), .. Section("UA1_SIGN", Cms([1]))];
        Assert.Contains("several different documents", two.Fault());
        byte[] twoInARow = [.. Cms(Micro), .. Cms(Micro)];
        Assert.Contains("damaged", twoInARow.Fault());
    }

    [Theory]
    [InlineData("signed/micro.xml.p7s")]
    [InlineData("signed/micro-tax-envelope.xml")]
    public void A_copy_that_is_cut_short_is_never_read(string path)
    {
        var file = Repository.Sample(path);
        for (var length = 100; length < file.Length; length += 37)
            Assert.Contains("damaged or cut short", file[..length].Fault());
    }

    private static Statement[] Unverified(byte[] file)
    {
        var records = file.Records().FindAll(record => record.SkipReason is null);
        Assert.All(records, record =>
            Assert.Contains(
                "signature was not verified",
                record.Error?.ToString() ?? Assert.Single(record.Notes).ToString()
            )
        );
        return [.. records.Select(record => record.Statement!)];
    }

    private static byte[] Signers(byte[] file, int count) =>
        Enumerable.Range(0, count).Aggregate(file, (inner, _) => Section("UA1_SIGN", Cms(inner)));

    private static byte[] Section(string label, ReadOnlySpan<byte> body) =>
        [.. label.Utf8(), 0, .. BitConverter.GetBytes(body.Length), .. body];

    /// <summary>The canonical rules write indefinite lengths, and content in chunks of 1,000 bytes.</summary>
    private static byte[] Cms(
        byte[]? content,
        AsnEncodingRules rules = AsnEncodingRules.DER,
        string type = "1.2.840.113549.1.7.2"
    )
    {
        var holder = new Asn1Tag(TagClass.ContextSpecific, 0);
        var writer = new AsnWriter(rules);
        using (writer.PushSequence())
        {
            writer.WriteObjectIdentifier(type);
            using var outer = writer.PushSequence(holder);
            using var signedData = writer.PushSequence();
            writer.WriteInteger(1);
            writer.PushSetOf().Dispose();
            using (writer.PushSequence())
            {
                writer.WriteObjectIdentifier("1.2.840.113549.1.7.1");
                if (content is not null)
                {
                    using var inner = writer.PushSequence(holder);
                    writer.WriteOctetString(content);
                }
            }

            writer.PushSetOf().Dispose();
        }

        return writer.Encode();
    }
}
