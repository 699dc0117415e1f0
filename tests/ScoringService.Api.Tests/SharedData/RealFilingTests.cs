using System.Text;
using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests.SharedData;

[Trait("Category", "SharedData")]
public class RealFilingTests(Services services) : IClassFixture<Services>
{
    [DataFact]
    public async Task Every_filing_of_2022_scores_with_its_explanations_and_the_reference_scores_match()
    {
        var expected = Data.Lines("ukraine/expected-scores.ndjson")
            .Select(line => JsonNode.Parse(line)!)
            .ToDictionary(firm => firm.Text("edrpou")!, firm => firm["scores"]!);
        var scored = 0;
        var matched = 0;
        await foreach (var (filing, evaluation) in ScoreEveryFilingAsync())
        {
            scored++;
            Assert.True(evaluation.Span.IndexOf("\"results\":"u8) > 0, filing);
            Assert.True(evaluation.Span.IndexOf("NaN"u8) < 0, filing);
            Assert.True(evaluation.Span.IndexOf("Infinity"u8) < 0, filing);
            if (expected.TryGetValue(filing.Split('"')[3], out var scores))
            {
                AssertScores(scores, JsonNode.Parse(evaluation.Span)!);
                matched++;
            }
        }

        Assert.Equal(95_530, scored);
        Assert.Equal(expected.Count, matched);
    }

    [DataTheory]
    [InlineData(false, false)]
    [InlineData(true, true)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public async Task The_real_xml_gives_the_reference_scores(bool savedIn1251, bool declares1251)
    {
        var encoding = savedIn1251 ? CodePagesEncodingProvider.Instance.GetEncoding(1251)! : Encoding.UTF8;
        var declared = declares1251 ? "windows-1251" : "UTF-8";
        List<(string, byte[])> files = [];
        foreach (var path in Directory.GetFiles(Path.Combine(Data.Folder, "xml"), "*.xml"))
        {
            var content = (await File.ReadAllTextAsync(path)).Split("?>")[^1];
            var xml = $"<?xml version=\"1.0\" encoding=\"{declared}\"?>{content}";
            files.Add((Path.GetFileName(path), encoding.GetBytes(xml)));
        }

        var expected = JsonNode.Parse(Data.Bytes("xml/expected-scores.json"))!.AsObject();
        foreach (var body in new HttpContent[] { Form(files), new ByteArrayContent(Payloads.Zip(files)) })
        {
            var answer = await services.Stateless.Call(HttpMethod.Post, "v1/scores/batch?models=all", body);
            var evaluations = answer.Lines.ToDictionary(evaluation => evaluation.Text("edrpou")!);
            Assert.Equal(expected.Count, evaluations.Count);
            Assert.Equal("ТзОВ \"Кормотех\"", evaluations["32673400"].Text("name"));
            Assert.All(expected, firm => AssertScores(firm.Value!, evaluations[firm.Key]));
        }
    }

    [DataTheory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task All_filings_import_and_backtest_to_the_reference_results(Engine engine)
    {
        await using var service = await services.StartAsync(engine);
        var upload = Payloads.Zip(
            ("new", Data.Bytes("ukraine/filings-2022.ndjson.gz")),
            ("old", Data.Bytes("ukraine/filings-2019-2021.ndjson.gz"))
        );
        Assert.Equal("115690/0/0/0/0", (await service.Client.Post("v1/imports", upload)).Counts());
        Assert.Equal("0/0/115690/0/0", (await service.Client.Post("v1/imports", upload)).Counts());
        var outcomes = await service.Client.Post("v1/outcomes", Data.Bytes("ukraine/bankruptcies.csv")).Json();
        Assert.Equal(648, outcomes.Number("created"));

        var backtest = await service.Client.Post("v1/backtests", """{"year":2022,"horizonMonths":36}""").Json();
        Assert.Equal(95_428, backtest.Number("firms"));
        Assert.Equal(411, backtest.Number("events"));
        (string Model, double Auc, double Coverage)[] references =
        [
            ("altman-private", 0.668, 0.916),
            ("springate", 0.643, 0.887),
            ("tereshchenko", 0.631, 0.700),
        ];
        foreach (var (model, auc, coverage) in references)
        {
            Assert.Equal(auc, backtest.Result(model).Number("auc"), tolerance: 0.002);
            Assert.Equal(coverage, backtest.Result(model).Number("coverage"), tolerance: 0.002);
            var listed = await service.Client.Get("v1/models/" + model).Json();
            Assert.Equal(backtest.Result(model).Number("auc"), listed.Number("measured.auc"), tolerance: 0.002);
        }
    }

    [DataFact]
    public async Task A_scorecard_fit_meets_its_targets()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        await service.Client.Post("v1/imports", Data.Bytes("ukraine/filings-2022.ndjson.gz"));
        await service.Client.Post("v1/outcomes", Data.Bytes("ukraine/bankruptcies.csv"));
        var fit = await service.Client.Post("v1/fits", """{"method":"scorecard","year":2022,"seed":99}""").Json();
        Assert.InRange(fit.Number("crossValidation.auc"), 0.86, 1);
        Assert.InRange(fit.Number("crossValidation.aucBySize.from10m"), 0.785, 1);
        Assert.InRange(fit.Number("crossValidation.calibration.expectedEvents") / 411, 0.9, 1.1);
    }

    private static void AssertScores(JsonNode expected, JsonNode evaluation)
    {
        foreach (var (model, reference) in expected.AsObject())
        {
            var score = (double?)evaluation.Result(model)["score"];
            Assert.Equal((double?)reference ?? double.NaN, score ?? double.NaN, tolerance: 1e-6);
        }
    }

    /// <summary>Each filing with its explained evaluation, in English and Ukrainian by turns.</summary>
    private async IAsyncEnumerable<(string Filing, ReadOnlyMemory<byte> Evaluation)> ScoreEveryFilingAsync()
    {
        var batches = Data.FilingsOf2022()
            .Index()
            .Chunk(1000)
            .SelectMany(chunk => chunk.GroupBy(line => line.Index % 2 == 0 ? "en" : "uk", line => line.Item));
        foreach (var batch in batches)
        {
            var path = "v1/scores/batch?explain=true&models=all&lang=" + batch.Key;
            var rest = (await services.Stateless.Post(path, string.Join('\n', batch))).Expect(200).Bytes.AsMemory();
            foreach (var filing in batch)
            {
                var length = rest.Span.IndexOf((byte)'\n');
                yield return (filing, rest[..length]);
                rest = rest[(length + 1)..];
            }
        }
    }
}
