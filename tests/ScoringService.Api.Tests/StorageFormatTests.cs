using ScoringService.Core.Models;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Tests;

public class StorageFormatTests
{
    [Fact]
    public void Stored_results_of_format_1_keep_their_meaning()
    {
        Outcome[] outcomes =
        [
            new(Status.Scored, true, 2, 1.5),
            new(Status.ZeroDenominator, false),
            new(Status.Scored, false, 0, -2, 0.5),
        ];
        var (bytes, read) = (
            Convert.FromHexString("01" + "0402000000000000F83F" + "02" + "080000000000000000C0000000000000E03F"),
            new Outcome[3]
        );
        OutcomeCodec.Decode(bytes, read);
        Assert.Equal(outcomes, read);
        Assert.Equal(bytes, OutcomeCodec.Encode(outcomes));
    }
}
