// check-release puts this after the C# of the integrator's guide, whose variables it checks and goes on with.
using System.IO.Compression;
using Newtonsoft.Json.Linq;

Check(scored.Rating is { Status: RatingStatus.Rated, Grade: not null }, "the statement is rated");
Check(stored.Revision == 1 && stored.Rating.Grade == scored.Rating.Grade, "storing gives the grade that scoring did");
Check(retried.Revision == 1 && retried.CreatedAt == stored.CreatedAt, "the retry gets the first answer");
Check(current is { Revision: 2 } && current.Rating.Grade > stored.Rating.Grade, "the correction stands, and is worse");
Check(record.Href == stored.Href && record.Rating.Grade == stored.Rating.Grade, "the record keeps its grade");
Check(record.Statement.Income["revenue"] == 20000, "the record keeps its figures");
Check((await http.GetStringAsync(stored.Href + "/report")).Contains(Firm), "the record has a report");
Check(latest is { Months: 6, Basis: "trailing" } && latest.TrailingIncome["revenue"] == 1100, "a quarter is current");
Check(ratings[Firm]!.Grade == latest.Rating.Grade, "the feed ends with the current grade");
Check((await client.ListGradeChangesAsync(cursor: cursor)).Items.Count == 0, "the next poll has nothing new");

var tries = 0;
var answered = await RetryAsync(() => tries++ == 0 ? throw new HttpRequestException() : client.ListModelsAsync());
Check(tries == 2 && answered.Items.Count > 0, "a lost connection is tried again");
Check(await CodeOfAsync(client.GetEvaluationAsync("32673400", 2024)) == "unknownFirm", "an unknown firm has its code");
Check(
    await CodeOfAsync(client.PutEvaluationAsync(Firm, 2024, correction.Statement, idempotency_Key: key))
        == "idempotencyKeyReused",
    "another request under the key is refused"
);

// These compile only while optional fields keep their own types.
var altman = (await client.GetRevisionAsync(Firm, 2024, 1, models: "altman-private")).Results.Single();
Explanation explanation = altman.Explanation;
Grade? grade = current!.Rating.Grade;
const double Expected = (0.717 * 6000 + 0.847 * 6000 + 3.107 * 1000 + 0.998 * 20000) / 9000 + 0.42 * 2;
Check(Math.Abs(altman.Score!.Value - Expected) < 1e-9 && explanation is not null, "a model's score is explained");

var list = new FileParameter(new MemoryStream("edrpou,exposure\n00123458,250\n"u8.ToArray()), "loans.csv");
Check((await client.UploadBookAsync("loans", files: [list])).Exposure == 250, "a book is uploaded");
using var workbook = await client.GetPortfolioWorkbookAsync(book: "loans");
using var sheets = new ZipArchive(workbook.Stream);
Check(sheets.GetEntry("xl/workbook.xml") is not null, "a workbook is downloaded");

await client.PutEvaluationAsync("32855961", 2024, statement);
await client.WithdrawEvaluationAsync("32855961", 2024);
using var export = await client.ExportAsync(year: 2024, changedSince: "2020-01-01");
var text = await new StreamReader(export.Stream).ReadToEndAsync();
var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(JObject.Parse).ToList();
var standing = lines.Single(line => line["withdrawn"] is null).ToObject<StoredEvaluation>()!;
var withdrawn = lines.Single(line => line["withdrawn"] is not null).ToObject<WithdrawnYear>()!;
Check(standing.Rating.Grade == grade && withdrawn.Edrpou == "32855961", "the export's lines are read");
Check(
    DateTimeOffset.Parse(export.Headers["Next-Changed-Since"].Single()) < DateTimeOffset.UtcNow,
    "it can be followed"
);
Console.WriteLine("The generated client follows the integrator's guide.");

static void Check(bool holds, string claim)
{
    if (!holds)
        throw new InvalidOperationException($"It is not true that {claim}.");
}

static async Task<string?> CodeOfAsync(Task call)
{
    try
    {
        await call;
        return null;
    }
    catch (ApiException<Problem> refusal)
    {
        return refusal.Result.Code;
    }
}
