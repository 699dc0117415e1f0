using System.IO.Compression;
using System.Text.Json.Nodes;
using ScoringService.Core.Portfolios;

namespace ScoringService.Core.Tests;

public class ClosedBookTests
{
    [Fact]
    public void A_date_that_was_closed_earlier_opens_whole()
    {
        var stored = File.ReadAllBytes(Repository.PathTo("tests/cases/closings/first-layout.json"));

        var book = ClosedBookCodec.Decode(stored.Gzip());

        using var again = new GZipStream(new MemoryStream(ClosedBookCodec.Encode(book)), CompressionMode.Decompress);
        Assert.Empty(Leaves(JsonNode.Parse(stored)!).Except(Leaves(JsonNode.Parse(again)!)));
        Assert.Equal(522.5m, book.Risk.Total.ExpectedLoss);
        Assert.Equal([122.5m, 400], book.Borrowers.Select(borrower => borrower.ExpectedLoss));
        Assert.Equal(
            ["InDefault:pastDueDefault PastDue:over90 Restructured: NoRecentFiling:", "PastDue:31-60"],
            book.Watched.Select(entry => entry.ReasonKey)
        );
    }

    private static IEnumerable<string> Leaves(JsonNode node) =>
        node switch
        {
            JsonObject parts => parts.SelectMany(part => Leaves(part.Value!)),
            JsonArray items => items.SelectMany(item => Leaves(item!)),
            _ => [$"{node.GetPath()}={node}"],
        };
}
