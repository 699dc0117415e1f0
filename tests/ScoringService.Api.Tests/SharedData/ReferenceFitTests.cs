using System.Globalization;

namespace ScoringService.Api.Tests.SharedData;

[Collection(Services.Collection)]
[Trait("Category", "SharedData")]
public class ReferenceFitTests(Services services)
{
    [DataFact]
    public async Task Longley_holds_to_nine_digits()
    {
        var lines = Array.ConvertAll(Data.Lines("training/nist-longley.dat"), line =>
            line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        );
        var table = "y,x1,x2,x3,x4,x5,x6\n" + string.Join('\n', lines[60..76].Select(cells => string.Join(',', cells)));
        var coefficients = (await services.Stateless.Post("v1/fits?method=regression&label=y", table))
            .Expect(200)
            .Json.List("coefficients");
        Assert.Equal(7, coefficients.Count);
        Assert.All(lines[30..37].Zip(coefficients), pair =>
        {
            Assert.Equal(
                1,
                pair.Second.Number("estimate") / double.Parse(pair.First[1], CultureInfo.InvariantCulture),
                tolerance: 1e-10
            );
            Assert.Equal(
                1,
                pair.Second.Number("standardError") / double.Parse(pair.First[2], CultureInfo.InvariantCulture),
                tolerance: 1e-10
            );
        });
    }

    [DataFact]
    public async Task Altmans_firms_give_his_discriminant_and_the_reference_logit()
    {
        var firms = Data.Bytes("training/altman-1968.csv");
        var discriminant = (await services.Stateless.Post("v1/fits?method=discriminant&label=bankrupt", firms)).Json;
        var weights = discriminant
            .List("coefficients")
            .Skip(1)
            .Select(coefficient => coefficient.Number("estimate"))
            .ToList();
        Assert.Equal(
            [0.0122, 0.0146, 0.0333, 0.0061, 0.999],
            weights.Select(weight => Math.Round(weight / weights[^1] * 0.999, 4))
        );
        Assert.Equal(
            (31, 32),
            (
                discriminant.Number("statistics.classification.eventsFlagged"),
                discriminant.Number("statistics.classification.survivorsCleared")
            )
        );

        var logit = (
            await services.Stateless.Post(
                "v1/fits?method=logistic&label=bankrupt&event=0&columns=retainedEarningsPct,ebitPct,salesToAssets",
                firms
            )
        ).Json.List("coefficients");
        Assert.All(logit.Zip([-10.15345, 0.3312467, 0.1808756, 5.087463]), pair =>
            Assert.Equal(1, pair.First.Number("estimate") / pair.Second, tolerance: 1e-6)
        );
    }
}
