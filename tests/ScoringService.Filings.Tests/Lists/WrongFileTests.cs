using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Outcomes;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Tests.Lists;

public class WrongFileTests
{
    public static TheoryData<byte[], string> Files =>
        new()
        {
            { "GIF89a".Utf8(), "an image" },
            { Payloads.Zip(("scan.gif", "GIF89a".Utf8())), "an image" },
            { @"{\rtf1".Utf8(), "Word" },
            { Payloads.Zip(("word/document.xml", "<document/>".Utf8())), "Word" },
            { "<xbrl/>".Utf8(), "one firm's report" },
            { "\u0001\u0002\u0003".Utf8(), "not recognised" },
            { " ".Utf8(), "empty" },
            { "%PDF-1.7\n".Utf8(), "not a table" },
        };

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_reader_of_lists_names_the_file_and_asks_for_a_table(byte[] bytes, string kind)
    {
        InputFile[] files = [InputFile.Of("list", bytes)];
        Action[] readers =
        [
            () => bytes.AsBook(),
            () => OutcomeReader.Read(files, new OutcomeOptions(new DateOnly(2026, 12, 1)), new ReadLimits(), default),
            () => NumberTableReader.Read(files, new ReadOptions(), "failed", wanted: null, default),
        ];

        Assert.All(readers, read =>
        {
            var cause = Assert.Throws<InputException>(read).Cause;
            Assert.Matches($"{kind}.*CSV", cause.In(Language.En));
            Assert.DoesNotMatch("XML|PDF", cause.In(Language.En) + cause.In(Language.Uk));
        });
    }
}
