// Used by check-release, beside a client that NSwag generates from openapi.yaml.
using System.IO.Compression;
using Generated;
using Newtonsoft.Json.Linq;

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

var list = new FileParameter(new MemoryStream("edrpou,exposure\n32673400,250\n"u8.ToArray()), "loans.csv");
var book = await client.UploadBookAsync("loans", files: [list]);
using var workbook = await client.GetPortfolioWorkbookAsync(book: "loans");
using var sheets = new ZipArchive(workbook.Stream);

await client.PutEvaluationAsync("32855961", 2024, statement);
await client.WithdrawEvaluationAsync("32855961", 2024);
using var export = await client.ExportAsync(year: 2024, changedSince: "2020-01-01");
var text = await new StreamReader(export.Stream).ReadToEndAsync();
var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(JObject.Parse).ToList();
var standing = lines.Where(line => line["withdrawn"] is null).Select(line => line.ToObject<StoredEvaluation>());
var withdrawn = lines.Where(line => line["withdrawn"] is not null).Select(line => line.ToObject<WithdrawnYear>());
var next = DateTimeOffset.Parse(export.Headers["Next-Changed-Since"].Single());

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
    && book.Exposure == 250
    && sheets.GetEntry("xl/workbook.xml") is not null
    && standing.Single(line => line.Edrpou == "32673400").Rating.Grade == grade
    && withdrawn.Single().Edrpou == "32855961"
    && next < DateTimeOffset.UtcNow
    ? 0
    : 1;
