// Fits ukraine-pd, measures every built-in model, and writes both into the source tree. See docs/reference/accuracy.md.
using System.Text.Json;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Filings.Outcomes;
using ScoringService.Filings.Readers;
using ScoringService.Modeling;
using ScoringService.Modeling.Fitting;
using ScoringService.Modeling.Validation;
using ScoringService.Refit;

const string ModelsFolder = "src/ScoringService.Core/Models/BuiltIn";
const string StandingsPath = "src/ScoringService.Core/Ratings/standings.tsv";
const string SimilarFirmsPath = "src/ScoringService.Core/Ratings/similar.tsv";
const string IndustriesPath = "src/ScoringService.Core/Analysis/industries.tsv";
const string MeasuredPath = "src/ScoringService.Modeling/measured.json";

if (args.Length is 0 or 2 || !File.Exists(MeasuredPath))
{
    Console.Error.WriteLine("Usage, from the repository's root:");
    Console.Error.WriteLine(
        "  dotnet run -c Release --project tools/ScoringService.Refit -- FILINGS OUTCOMES EARLIER..."
    );
    Console.Error.WriteLine(
        "EARLIER has the filings of the two years before. Given FILINGS alone, it writes only the industries' quantiles."
    );
    return 2;
}

var years = ReadStatements([args[0], .. args.Skip(2)]).ToLookup(statement => statement.Year);
var statements = years[Horizon.OfCourtCases.Year].ToList();
File.WriteAllLines(IndustriesPath, IndustriesTable.Rows(statements, Horizon.OfCourtCases.Year));
File.WriteAllLines(SimilarFirmsPath, SimilarFirmsTable.Rows(statements));
if (args is not [_, var outcomesPath, ..])
    return 0;

var indented = new JsonSerializerOptions(DefinitionJson.Options) { WriteIndented = true, NewLine = "\n" };
var filings = WithOutcomes(statements, outcomesPath);
var recipe = new CourtModel(year =>
    year == Horizon.OfCourtCases.Year ? filings : years[year].Select(statement => (statement, (DateOnly?)null))
);
var fits = recipe.Fit();
var checks = fits.ConvertAll(fit => fit.CrossValidation!);
var court = AddVersion(fits);

var published = ModelCatalog.BuiltIn.Definitions.Where(model => model.Id != court.Id).ToList();
var backtest = new Backtest(
    Horizon.OfCourtCases,
    ModelCatalog.BuiltIn,
    [.. published.Select(model => model.Id), "summary"]
);
foreach (var (statement, failedOn) in filings)
    backtest.Add(statement, failedOn);
var report = backtest.Report(compareYear: null);

// Earlier versions keep the figures that they were released with.
var measured = JsonSerializer.Deserialize<Dictionary<string, Measurement>>(File.ReadAllText(MeasuredPath), indented)!;
foreach (var model in published)
    measured[Measurement.KeyOf(model)] = Measurements.OfPublished(model, report);
measured[Measurement.KeyOf(court)] = Measurements.OfFitted(checks, report);
File.WriteAllText(MeasuredPath, JsonSerializer.Serialize(measured, indented) + "\n");
var earlier = Enumerable
    .Range(1, court.Version - 1)
    .Select(version => ModelCatalog.BuiltIn.Find(court.Id, version)!.Definition);
File.WriteAllLines(StandingsPath, StandingsTable.Rows(statements, [.. published, court, .. earlier]));

AccuracyTables.PrintGrades(checks);
AccuracyTables.PrintDistress(checks);
AccuracyTables.PrintVote(report);
AccuracyTables.PrintModels(measured);
AccuracyTables.PrintStress("usual", checks);
AccuracyTables.PrintStress("none", recipe.Fit(stressWeight: 0).ConvertAll(fit => fit.CrossValidation!));
return 0;

// A fit that repeats the latest version adds none, and no file is ever replaced.
ModelDefinition AddVersion(List<FitReport> reports)
{
    var latest = ModelCatalog.BuiltIn.Find(ModelCatalog.CourtModelId)!.Definition;
    var next = CourtModel.NextVersion(reports, latest);
    if (DefinitionJson.Write(next with { Version = latest.Version }) == DefinitionJson.Write(latest))
        return latest;

    using var file = File.Open($"{ModelsFolder}/17-{next.Id}.v{next.Version}.json", FileMode.CreateNew);
    JsonSerializer.Serialize(file, new[] { next }, indented);
    file.Write("\n"u8);
    return next;
}

static List<(Statement Statement, DateOnly? FailedOn)> WithOutcomes(List<Statement> statements, string outcomesPath)
{
    var dates = OutcomeReader
        .Read(
            [InputFile.Of(new FileInfo(outcomesPath), outcomesPath)],
            new OutcomeOptions(DateOnly.MaxValue),
            new ReadLimits(),
            default
        )
        .FirstDates();
    DateOnly? FailedOn(Statement statement) => dates.TryGetValue(statement.Edrpou!.Value, out var date) ? date : null;
    return statements.ConvertAll(statement => (statement, FailedOn(statement)));
}

static List<Statement> ReadStatements(string[] paths) =>
    [
        .. FilingReader
            .Read([.. paths.Select(path => InputFile.Of(new FileInfo(path), path))], new ReadOptions())
            .Select(record => record.Statement ?? throw new InvalidDataException($"{record.Position}: {record.Error}"))
            .OrderBy(statement => statement.Edrpou.ToString(), StringComparer.Ordinal),
    ];
