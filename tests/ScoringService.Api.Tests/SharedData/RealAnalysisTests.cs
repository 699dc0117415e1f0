using System.Text.Json;
using ScoringService.Core.Analysis;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Filings.Readers;
using Xunit.Abstractions;

namespace ScoringService.Api.Tests.SharedData;

[Trait("Category", "SharedData")]
public class RealAnalysisTests(ITestOutputHelper output)
{
    [DataFact]
    public void Every_filing_is_analysed_and_percentiles_are_evenly_spread()
    {
        var earlier = Read("ukraine/filings-2019-2021.ndjson.gz")
            .Where(statement => statement.Year == 2021)
            .ToDictionary(statement => statement.Edrpou!.Value);
        Dictionary<string, int> counts = [];
        void Count(string what) => counts[what] = counts.GetValueOrDefault(what) + 1;

        foreach (var (index, statement) in Read("ukraine/filings-2022.ndjson.gz").Index())
        {
            var analyzer = new Analyzer { Language = (Language)(index % 2) };
            var analysis = analyzer.Analyze(statement, earlier.GetValueOrDefault(statement.Edrpou!.Value));

            // The serializer refuses a number that is not finite, so this leaves the texts to search.
            var json = JsonSerializer.SerializeToUtf8Bytes(analysis).AsSpan();
            Assert.False(json.IndexOf("NaN"u8) >= 0 || json.IndexOf("Infinity"u8) >= 0, analysis.Edrpou);
            Count("firms");
            Count($"stability {analysis.Stability.Type}");
            Count($"solvency {analysis.Solvency.Stage}");
            Count($"liquid {analysis.Liquidity.Liquid}");
            foreach (var signal in analysis.Signals.Where(_ => analysis.YearBefore.Income))
                Count($"signal {signal.Code}");
            Count($"two years {analysis.YearBefore.Income}");
            if (analysis.Figures.Revenue.Value > 0 && analysis.Ratios[0].Percentile is { } percentile)
                Count($"current ratio's fifth {(int)percentile / 20}");
        }

        output.WriteLine(string.Join('\n', counts.Select(count => $"{count.Key}: {count.Value}").Order()));
        Assert.Equal(95_530, counts["firms"]);
        Assert.InRange(counts["stability Crisis"] / 95_530.0, 0.43, 0.47);
        var fifths = Enumerable.Range(0, 5).Select(fifth => counts[$"current ratio's fifth {fifth}"]).ToList();
        Assert.All(fifths, firms => Assert.InRange(firms / (double)fifths.Sum(), 0.18, 0.22));
    }

    [DataFact]
    public void A_large_firms_fall_in_profit_and_cash_is_signalled()
    {
        var statement = Read("xml/32673400_2025_S0100115.xml", "xml/32673400_2025_S0100215.xml").Single();

        var signals = new Analyzer().Analyze(statement).Signals.Select(signal => signal.Text).ToList();

        Assert.Contains(signals, text => text.StartsWith("Net profit fell by 67%", StringComparison.Ordinal));
        Assert.Contains(signals, text => text.StartsWith("Cash fell by 95%", StringComparison.Ordinal));
    }

    private static IEnumerable<Statement> Read(params string[] paths) =>
        FilingReader
            .Read([.. paths.Select(path => InputFile.Of(path, Data.Bytes(path)))], new ReadOptions())
            .Select(record => record.Statement!);
}
