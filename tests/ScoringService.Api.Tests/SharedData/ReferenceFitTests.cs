using System.Globalization;

namespace ScoringService.Api.Tests.SharedData;

[Trait("Category", "SharedData")]
public class ReferenceFitTests(Services services) : IClassFixture<Services>
{
    [DataFact]
    public async Task Longley_holds_to_nine_digits()
    {
        var lines = Array.ConvertAll(Data.Lines("training/nist-longley.dat"), line =>
            line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        );
        var table = "y,x1,x2,x3,x4,x5,x6\n" + string.Join('\n', lines[60..76].Select(cells => string.Join(',', cells)));
        var fit = await services.Stateless.Post("v1/fits?method=regression&label=y", table).Json();
        var coefficients = fit.List("coefficients");
        Assert.Equal(7, coefficients.Count);
        foreach (var (certified, fitted) in lines[30..37].Zip(coefficients))
        {
            var estimate = double.Parse(certified[1], CultureInfo.InvariantCulture);
            var standardError = double.Parse(certified[2], CultureInfo.InvariantCulture);
            Assert.Equal(1, fitted.Number("estimate") / estimate, tolerance: 1e-10);
            Assert.Equal(1, fitted.Number("standardError") / standardError, tolerance: 1e-10);
        }
    }

    [DataFact]
    public async Task Altmans_firms_give_his_discriminant_and_the_reference_logit()
    {
        var firms = Data.Bytes("training/altman-1968.csv");
        var discriminant = await services.Stateless.Post("v1/fits?method=discriminant&label=bankrupt", firms).Json();
        var weights = discriminant
            .List("coefficients")
            .Skip(1)
            .Select(coefficient => coefficient.Number("estimate"))
            .ToList();
        Assert.Equal(
            [0.0122, 0.0146, 0.0333, 0.0061, 0.999],
            weights.Select(weight => Math.Round(weight / weights[^1] * 0.999, 4))
        );
        Assert.Equal(31, discriminant.Number("statistics.classification.eventsFlagged"));
        Assert.Equal(32, discriminant.Number("statistics.classification.survivorsCleared"));

        const string Columns = "retainedEarningsPct,ebitPct,salesToAssets";
        var route = $"v1/fits?method=logistic&label=bankrupt&event=0&columns={Columns}";
        var logit = await services.Stateless.Post(route, firms).Json();
        double[] references = [-10.15345, 0.3312467, 0.1808756, 5.087463];
        foreach (var (fitted, reference) in logit.List("coefficients").Zip(references))
            Assert.Equal(1, fitted.Number("estimate") / reference, tolerance: 1e-6);
    }
}
