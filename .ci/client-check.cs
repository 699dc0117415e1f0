// Used by check-release, beside a client that NSwag generates from openapi.yaml.
using Generated;

using var http = new HttpClient { BaseAddress = new Uri(args[0]) };
http.DefaultRequestHeaders.Add("X-Api-Key", args[1]);
var client = new Client(http);
var statement = new Statement
{
    Year = 2024,
    Balance = new Balance
    {
        End = new Dictionary<string, double?>
        {
            ["1165"] = 100,
            ["1420"] = 60,
            ["1615"] = 40,
        },
    },
    Income = new Dictionary<string, double?> { ["revenue"] = 200, ["ebit"] = 10 },
};

var scored = await client.ScoreAsync(statement, models: "altman-private");
var stored = await client.PutEvaluationAsync("32673400", 2024, statement, models: "altman-private");
var read = await client.GetEvaluationAsync("32673400", 2024, models: "altman-private");
var models = await client.ListModelsAsync();

// These compile only while optional fields keep their own types.
Grade? grade = scored.Rating.Grade;
Explanation explanation = scored.Results.Single().Explanation;

const double Expected = 0.717 * 0.6 + 0.847 * 0.6 + 3.107 * 0.1 + 0.42 * 1.5 + 0.998 * 2;
double?[] scores = [scored.Results.Single().Score, stored.Results.Single().Score, read.Results.Single().Score];
Console.WriteLine(
    $"Generated client: scores {string.Join(", ", scores)}; revision {read.Revision}; {models.Items.Count} models."
);
return
    scores.All(score => Math.Abs(score!.Value - Expected) < 1e-9)
    && grade == read.Rating.Grade
    && explanation is not null
    && read.Revision == 1
    && read.Statement.Balance.End["1420"] == 60
    ? 0
    : 1;
