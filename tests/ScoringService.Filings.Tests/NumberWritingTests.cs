using System.Globalization;
using System.Text;
using ScoringService.Filings.Export;

namespace ScoringService.Filings.Tests;

public class NumberWritingTests
{
    [Fact]
    public async Task A_table_writes_every_number_as_the_framework_does()
    {
        var numbers = Edges().Concat(Seeded(100_000)).SelectMany(number => new[] { number, -number }).ToList();
        using var output = new MemoryStream();

        await using (var table = await TableWriter.CreateAsync(TableFormat.Csv, output, CancellationToken.None))
        {
            foreach (var number in numbers)
                table.Number(number);
            await table.FinishAsync(CancellationToken.None);
        }

        var expected = numbers.Select(number => number.ToString(CultureInfo.InvariantCulture));
        Assert.Equal(expected, Encoding.UTF8.GetString(output.ToArray()).Split(','));
    }

    /// <summary>Around each power of two and of ten, the count of digits or the gap between doubles changes.</summary>
    private static IEnumerable<double> Edges() =>
        from power in Enumerable.Range(-60, 121)
        from round in new[] { Math.Pow(2, power), Math.Pow(10, power), 0 }
        from number in new[] { Math.BitDecrement(round), round, Math.BitIncrement(round) }
        select number;

    private static IEnumerable<double> Seeded(int count)
    {
        var random = new Random(15);
        for (var i = 0; i < count; i++)
        {
            yield return random.NextDouble() * Math.Pow(10, random.Next(-6, 17));
            yield return random.Next() / Math.Pow(10, random.Next(13));

            // A short binary fraction ends in a five, and so can fall halfway between two shortest texts.
            yield return Math.ScaleB(random.NextInt64(1L << random.Next(1, 54)), -random.Next(40));
        }
    }
}
