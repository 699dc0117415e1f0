using ScoringService.Modeling;
using ScoringService.Modeling.Fitting;
using ScoringService.Modeling.Validation;

namespace ScoringService.Refit;

/// <summary>Prints the rows of the tables in docs/reference/accuracy.md.</summary>
internal static class AccuracyTables
{
    public static void PrintModels(Dictionary<string, Measurement> measured)
    {
        foreach (var (key, row) in measured.OrderByDescending(pair => pair.Value.Auc))
        {
            var interval = row.AucInterval is { } range ? $"{range.Low:F3}–{range.High:F3}" : "–";
            Console.WriteLine(
                $"| `{key}` | {row.Coverage * 100:F1}% | {Auc(row.Auc)} | {interval} | {Auc(row.AucFrom10m)} |"
            );
        }
    }

    public static void PrintGrades(List<CrossValidationReport> checks)
    {
        foreach (var (place, grade) in checks[0].Grades!.Outcomes.Index())
        {
            var all = Cells(checks.ConvertAll(check => check.Grades!.Outcomes[place]));
            var large = Cells(checks.ConvertAll(check => check.GradesFrom10m!.Outcomes[place]));
            Console.WriteLine($"| {grade.Zone} | {all} | {large} |");
        }

        Console.WriteLine($"Grade's AUC: {Auc(checks.Average(check => check.Grades!.Auc))}");
    }

    public static void PrintDistress(List<CrossValidationReport> checks)
    {
        var years = Enumerable.Range(0, 2).Select(i => checks.ConvertAll(check => check.Distress![i])).ToList();
        foreach (var (place, grade) in years[0][0].Grades.Outcomes.Index())
        {
            var cells = years.Select(year => Cells(year.ConvertAll(check => check.Grades.Outcomes[place])));
            Console.WriteLine($"| {grade.Zone} | {string.Join(" | ", cells)} |");
        }

        foreach (var year in years)
        {
            Console.WriteLine(
                $"| distress after {year[0].Year} | {year[0].Firms:N0} | {year[0].Events:N0} "
                    + $"| {Auc(year.Average(check => check.Grades.Auc))} "
                    + $"| {Auc(year.Average(check => check.GradesFrom10m.Auc))} |"
            );
        }
    }

    public static void PrintStress(string penalty, List<CrossValidationReport> checks) =>
        Console.WriteLine(
            $"| {penalty} | {checks.Average(check => check.Auc):F4} "
                + $"| {checks.Average(check => check.AucBySize!["from10m"]):F4} "
                + $"| {checks.Average(check => check.GradesFrom10m!.Auc):F4} "
                + $"| {checks.Average(check => check.Distress![1].GradesFrom10m.Auc):F4} |"
        );

    public static void PrintVote(BacktestReport report)
    {
        var vote = report.Results.Single(result => result.Model == "summary");
        var large = Measurements.AucOfLargeFirms(vote.Model, report);
        Console.WriteLine($"| `summary` | {vote.Coverage * 100:F1}% | {Auc(vote.Auc)} | {Auc(large)} |");
    }

    private static string Cells(List<ZoneOutcome> shuffles) =>
        $"{shuffles.Average(each => each.Firms):N0} | {shuffles.Average(each => each.Events):N0} "
        + $"| {shuffles.Average(each => each.EventRate) * 100:F2}%";

    private static string Auc(double? auc) => auc is null ? "–" : $"{auc:F3}";
}
