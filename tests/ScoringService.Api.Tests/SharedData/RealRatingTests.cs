using System.Text.Json.Nodes;
using Xunit.Abstractions;

namespace ScoringService.Api.Tests.SharedData;

[Trait("Category", "SharedData")]
public class RealRatingTests(Services services, ITestOutputHelper output) : IClassFixture<Services>
{
    [DataFact]
    public async Task The_shipped_model_is_what_an_additive_fit_gives_and_it_meets_its_targets()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        await service.Client.Post("v1/imports", Data.Bytes("ukraine/filings-2020-2021.ndjson.gz"));
        await service.Client.Post("v1/imports", Data.Bytes("ukraine/filings-2022.ndjson.gz"));
        await service.Client.Post("v1/outcomes", Data.Bytes("ukraine/bankruptcies.csv"));

        var fit = await service
            .Client.Post("v1/fits", """{"method":"additive","year":2022,"distressWeight":0.3}""")
            .Json();

        var shipped = await service.Client.Get("v1/models/ukraine-pd").Json();
        var heldOut = fit["crossValidation"];
        Assert.Equal(shipped.Text("factors"), fit.Text("definition.factors"));
        Assert.InRange(heldOut.Number("auc"), 0.87, 1);
        Assert.InRange(heldOut.Number("aucBySize.from10m"), 0.795, 1);
        Assert.InRange(heldOut.Number("gradesFrom10m.auc"), 0.735, 1);
        Assert.InRange(heldOut.Number("distress.0.gradesFrom10m.auc"), 0.785, 1);
        Assert.InRange(heldOut.Number("distress.1.gradesFrom10m.auc"), 0.775, 1);
        foreach (var firms in new[] { "grades", "gradesFrom10m", "distress.0.grades", "distress.1.grades" })
        {
            var rates = heldOut.List($"{firms}.outcomes").Take(5).Select(grade => grade.Number("eventRate")).ToList();
            Assert.Equal(rates.Order(), rates);
        }
    }

    [DataTheory]
    [InlineData(1, 0)]
    [InlineData(1, 1000)]
    [InlineData(0.2, 1000)]
    [InlineData(0.5, 1000)]
    [InlineData(2, 1000)]
    public async Task Bad_news_seldom_improves_a_grade_and_is_flagged_when_it_does(double size, int leastAssets)
    {
        const int Firms = 3000;
        var statements = Data.FilingsOf2022()
            .Where((_, index) => index % 11 == 0)
            .Select(line => JsonNode.Parse(line)!)
            .Where(firm =>
                Amount(firm, "income.2000") > 0 && Amount(firm, "balance.end.1300") > Math.Max(10, leastAssets)
            );
        var improved = new int[10];
        var tried = 0;
        foreach (var statement in statements.TakeWhile(_ => tried < Firms))
        {
            var request =
                $$"""{"statement":{{statement.ToJsonString()}},"scenarios":{{Events(Amount(statement, "balance.end.1300"), size)}}}""";
            var answer = await services.Stateless.Post("v1/scores/what-if?explain=false&models=two-factor", request);

            // A firm whose filing hides an asset cannot write it off.
            if (answer.Status == 400)
                continue;
            tried++;
            foreach (var (place, scenario) in answer.Json.List("scenarios").Index())
            {
                var isBetter =
                    scenario.Text("gradeAfter") is { } after
                    && string.CompareOrdinal(after, scenario.Text("gradeBefore")) < 0;
                improved[place] += isBetter ? 1 : 0;
                Assert.Equal(
                    isBetter,
                    scenario.Text("after.warnings")!.Contains("counterintuitive", StringComparison.Ordinal)
                );
            }
        }

        output.WriteLine($"Improved, of {Firms}: {string.Join(' ', improved)}");
        Assert.Equal(Firms, tried);
        Assert.InRange(improved.Max(), 0, 0.02 * Firms);
    }

    [DataFact]
    public async Task Few_real_filings_are_called_implausible()
    {
        var answer = await services.Stateless.Post(
            "v1/scores/batch?explain=false&models=two-factor",
            Data.Bytes("ukraine/filings-2022.ndjson.gz")
        );

        var implausible = answer
            .Text.Split('\n')
            .Count(line => line.Contains("\"implausible\"", StringComparison.Ordinal));
        output.WriteLine($"Implausible: {implausible}");
        Assert.InRange(implausible, 1, 955);
    }

    private static double Amount(JsonNode statement, string path) => (double?)statement.At(path) ?? 0;

    private static string Events(double assets, double size)
    {
        double Part(double share) => Math.Max(0.1, Math.Round(assets * share * size, 1));
        return FormattableString.Invariant(
            $$"""
            [{"type":"newLoan","amount":{{Part(0.25)}},"use":"cash"},
             {"type":"newLoan","amount":{{Part(0.1)}}},
             {"type":"newLoan","amount":{{Part(0.25)}},"termMonths":12},
             {"type":"newLoan","amount":{{Part(0.25)}},"use":"fixedAssets"},
             {"type":"revenueShock","percent":{{-30 * size}}},
             {"type":"costShock","percent":{{10 * size}}},
             {"type":"dividend","amount":{{Part(0.1)}}},
             {"type":"writeOff","percent":{{50 * size}},"asset":"receivables"},
             {"type":"writeOff","percent":{{50 * size}},"asset":"inventories"},
             {"type":"writeOff","percent":{{50 * size}},"asset":"fixedAssets"}]
            """
        );
    }
}
