using ScoringService.Core.Statements;

namespace ScoringService.Filings.Tests;

public class RecordSpoolTests
{
    [Fact]
    public void Encoded_statements_read_back_between_writes()
    {
        using var spool = new RecordSpool();
        List<long> tickets = [];
        foreach (var statement in Reading.Samples)
        {
            tickets.Add(
                spool.Add(
                    new FilingRecord(new SourcePosition("file")),
                    statement.Edrpou!.Value,
                    StatementCodec.Encode(statement)
                )
            );
            Assert.Equal(Reading.Samples[0], spool.Read(tickets[0]).Statement);
        }

        Assert.Equal(Reading.Samples, tickets.Select(ticket => spool.Read(ticket).Statement));
    }
}
