using System.Text.Json;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Filings.Readers;
using ScoringService.Filings.Tables;
using ScoringService.Modeling;
using ScoringService.Modeling.Fitting;
using ScoringService.Modeling.Validation;

// Fits ukraine-pd, measures every built-in model, and writes both into the source tree. See docs/accuracy.md.

const string DefinitionPath = "src/ScoringService.Core/Models/BuiltIn/17-ukraine-pd.json";
const string MeasuredPath = "src/ScoringService.Modeling/measured.json";
const int Shuffles = 5;

if (args is not [var filingsPath, var outcomesPath] || !File.Exists(MeasuredPath))
{
    Console.Error.WriteLine(
        "Usage, from the repository's root: dotnet run -c Release --project tools/ScoringService.Refit -- FILINGS OUTCOMES"
    );
    return 2;
}

var dates = OutcomeReader
    .Read([InputFile.Of(new FileInfo(outcomesPath), outcomesPath)], new ReadLimits(), default)
    .Dates;
var filings = FilingReader
    .Read([InputFile.Of(new FileInfo(filingsPath), filingsPath)], new ReadOptions())
    .Select(record => record.Statement ?? throw new InvalidDataException($"{record.Position}: {record.Error}"))
    .Where(statement => statement.Year == Horizon.OfCourtCases.Year)
    .OrderBy(statement => statement.Edrpou.ToString(), StringComparer.Ordinal)
    .Select(statement => (statement, dates.TryGetValue(statement.Edrpou!.Value, out var date) ? date : (DateOnly?)null))
    .ToList();

// One shuffle of 411 events is noisy, so the figures are means over several.
var fits = Enumerable.Range(1, Shuffles).Select(seed => CourtModel.Fit(filings, seed)).ToList();
var checks = fits.ConvertAll(fit => fit.CrossValidation!);
var court = new Model(fits[0].Definition!, Origin.Fitted);
foreach (var check in checks)
{
    Console.WriteLine(
        $"AUC {check.Auc:F4}, from 10m {check.AucBySize!["from10m"]:F4}, without size {check.AucWithoutSize:F4}, expected {check.Calibration!.ExpectedEvents:F1} of {check.Calibration.Events} events"
    );
}

Model[] published = [.. ModelCatalog.BuiltIn.Current.Where(model => model.Origin == Origin.Published)];
var backtest = new Backtest(Horizon.OfCourtCases, new Scorer(ModelCatalog.BuiltIn, published));
filings.ForEach(filing => backtest.Add(filing.statement, filing.Item2));
var report = backtest.Report(compareYear: null);
var sample =
    $"{report.Firms:N0} Ukrainian firms' filings for {report.Year}; {report.Events} court bankruptcy cases within {report.HorizonMonths} months";
var large = report.Slices.Single(slice => slice.Value == "from10m").Results;

var measured = published
    .Zip(report.Results)
    .ToDictionary(
        pair => Measurement.KeyOf(pair.First.Definition),
        pair => new Measurement
        {
            Auc = Round(pair.Second.Auc),
            AucInterval = pair.Second.AucInterval is { } interval
                ? new Interval(Math.Round(interval.Low, 4), Math.Round(interval.High, 4))
                : null,
            Coverage = Math.Round(pair.Second.Coverage, 4),
            AucFrom10m = Round(large.FirstOrDefault(result => result.Model == pair.First.Id)?.Auc),
            Sample = sample,
        }
    );
measured[Measurement.KeyOf(court.Definition)] = new Measurement
{
    Auc = Round(checks.Average(check => check.Auc)),
    AucInterval = new Interval(
        Math.Round(checks.Average(check => check.AucInterval!.Low), 4),
        Math.Round(checks.Average(check => check.AucInterval!.High), 4)
    ),
    Coverage = Math.Round(checks.Average(check => check.Coverage), 4),
    AucFrom10m = Round(checks.Average(check => check.AucBySize!["from10m"])),
    AucWithoutSize = Round(checks.Average(check => check.AucWithoutSize)),
    Sample = $"{sample}; the mean of {Shuffles} five-fold cross-validations",
};

var indented = new JsonSerializerOptions(DefinitionJson.Options) { WriteIndented = true, NewLine = "\n" };
File.WriteAllText(DefinitionPath, JsonSerializer.Serialize(new[] { court.Definition }, indented) + "\n");
File.WriteAllText(MeasuredPath, JsonSerializer.Serialize(measured, indented) + "\n");
foreach (var (key, row) in measured.OrderByDescending(pair => pair.Value.Auc))
{
    var auc = row.Auc is null ? "– | –" : $"{row.Auc:F3} | {row.AucInterval!.Low:F3}–{row.AucInterval.High:F3}";
    Console.WriteLine(
        $"| `{key.Split('@')[0]}` | {Language.En.Fixed(row.Coverage * 100, 1)}% | {auc} | {(row.AucFrom10m is { } value ? $"{value:F3}" : "–")} |"
    );
}

return 0;

static double? Round(double? value) => value is null ? null : Math.Round(value.Value, 4);
