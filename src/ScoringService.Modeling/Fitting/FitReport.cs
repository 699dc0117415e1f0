using ScoringService.Core.Models;
using ScoringService.Modeling.Validation;

namespace ScoringService.Modeling.Fitting;

/// <summary>A fitted model, its statistics, and how it does on firms that it was not fitted on.</summary>
public sealed record FitReport
{
    /// <summary>The method used.</summary>
    public required FitMethod Method { get; init; }

    /// <summary>The firms, or rows, in the sample.</summary>
    public required int Firms { get; init; }

    /// <summary>The failures among them. Absent for a label with more than two values.</summary>
    public int? Events { get; init; }

    /// <summary>
    /// The intercept, then each factor. In regression and discriminant analysis a higher score is safer; in the others
    /// it is riskier.
    /// </summary>
    public required IReadOnlyList<Coefficient> Coefficients { get; init; }

    /// <summary>How well the model fits the sample it was fitted on.</summary>
    public required FitStatistics Statistics { get; init; }

    /// <summary>Absent for a label with more than two values.</summary>
    public CrossValidationReport? CrossValidation { get; init; }

    /// <summary>
    /// Ready for POST /v1/models. Absent when a table's headings are not formulas, such as `netProfit / totalAssets`.
    /// </summary>
    public ModelDefinition? Definition { get; init; }

    /// <summary>Reasons to read the result with care.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}

/// <summary>One weight and its uncertainty. After selection or binning, the p-value is on the hopeful side.</summary>
/// <param name="Name">`intercept`, a formula, or a column's heading.</param>
/// <param name="Estimate">The weight. In an additive fit, the rise in points from the first knot to the last.</param>
/// <param name="StandardError">Its standard error.</param>
/// <param name="Statistic">Student's t, or Wald's z for the logistic methods.</param>
/// <param name="PValue">The two-sided p-value.</param>
public sealed record Coefficient(
    string Name,
    double Estimate,
    double? StandardError = null,
    double? Statistic = null,
    double? PValue = null
)
{
    /// <summary>A scorecard's range table for the factor. Points are weights of evidence.</summary>
    public IReadOnlyList<BinDefinition>? Bins { get; init; }

    /// <summary>An additive model's broken line for the factor.</summary>
    public IReadOnlyList<KnotDefinition>? Knots { get; init; }
}

/// <summary>In-sample measures. Each method gives those that apply to it.</summary>
public sealed record FitStatistics
{
    /// <summary>The rows that the final fit used.</summary>
    public required int RowsUsed { get; init; }

    /// <summary>The share of the label's variance explained.</summary>
    public double? RSquared { get; init; }

    /// <summary>Fisher's F for all factors together.</summary>
    public double? F { get; init; }

    /// <summary>The p-value of F.</summary>
    public double? FPValue { get; init; }

    /// <summary>The residual standard deviation of a regression.</summary>
    public double? ResidualDeviation { get; init; }

    /// <summary>Wilks's lambda of a discriminant analysis.</summary>
    public double? WilksLambda { get; init; }

    /// <summary>The log-likelihood of a logistic fit.</summary>
    public double? LogLikelihood { get; init; }

    /// <summary>McFadden's pseudo R².</summary>
    public double? PseudoRSquared { get; init; }

    /// <summary>The AUC on the rows fitted, which is too hopeful.</summary>
    public double? Auc { get; init; }

    /// <summary>How the model's zones sort the rows fitted.</summary>
    public Classification? Classification { get; init; }
}

/// <summary>Firms by what happened and by whether the model put them in a high-risk zone.</summary>
/// <param name="EventsFlagged">Failures in a high-risk zone.</param>
/// <param name="EventsMissed">Failures outside one.</param>
/// <param name="SurvivorsFlagged">Survivors in a high-risk zone.</param>
/// <param name="SurvivorsCleared">Survivors outside one.</param>
public sealed record Classification(int EventsFlagged, int EventsMissed, int SurvivorsFlagged, int SurvivorsCleared);

/// <summary>Stratified cross-validation. Binning, clipping and selection are done afresh inside each fold.</summary>
public sealed record CrossValidationReport
{
    /// <summary>The number of folds.</summary>
    public required int Folds { get; init; }

    /// <summary>The firms measured: those that both the final model and their fold's could score.</summary>
    public required int Firms { get; init; }

    /// <summary>The failures among them.</summary>
    public required int Events { get; init; }

    /// <summary>Their share of the whole sample.</summary>
    public required double Coverage { get; init; }

    /// <summary>The AUC of all out-of-fold forecasts together.</summary>
    public double? Auc { get; init; }

    /// <summary>DeLong's interval for it.</summary>
    public Interval? AucInterval { get; init; }

    /// <summary>The Kolmogorov-Smirnov statistic.</summary>
    public double? Ks { get; init; }

    /// <summary>Each fold's own AUC.</summary>
    public required IReadOnlyList<double> FoldAucs { get; init; }

    /// <summary>The AUC of the score alone, for a model with size factors.</summary>
    public double? AucWithoutSize { get; init; }

    /// <summary>For filings, the AUC by total assets in hryvnias: under1m, 1mTo10m and from10m.</summary>
    public IReadOnlyDictionary<string, double>? AucBySize { get; init; }

    /// <summary>For a model that gives a probability.</summary>
    public Calibration? Calibration { get; init; }

    /// <summary>For a model with grades: how they did, after caps and cautions.</summary>
    public GradeReport? Grades { get; init; }

    /// <summary>The same for firms with assets from 10 million hryvnias.</summary>
    public GradeReport? GradesFrom10m { get; init; }

    /// <summary>With `distressWeight`: the year whose distress was fitted, then the next one if it is stored.</summary>
    public IReadOnlyList<DistressReport>? Distress { get; init; }
}

/// <summary>How a model of both outcomes foresaw distress after one year, on firms that were held out.</summary>
public sealed record DistressReport
{
    /// <summary>The year of the filings.</summary>
    public required int Year { get; init; }

    /// <summary>False for a year of which the fit saw no firm.</summary>
    public required bool Fitted { get; init; }

    /// <summary>The solvent trading firms, with assets from 1 million hryvnias, that filed again.</summary>
    public required int Firms { get; init; }

    /// <summary>Those in distress a year later.</summary>
    public required int Events { get; init; }

    /// <summary>The AUC of the score.</summary>
    public double? Auc { get; init; }

    /// <summary>How the grades did.</summary>
    public required GradeReport Grades { get; init; }

    /// <summary>The same for firms with assets from 10 million hryvnias.</summary>
    public required GradeReport GradesFrom10m { get; init; }
}

/// <summary>How the grades did on firms that were held out.</summary>
/// <param name="Auc">The AUC of the grade, among the firms that have one.</param>
/// <param name="Outcomes">What happened to the firms of each grade, and to those that are not rated.</param>
public sealed record GradeReport(double? Auc, IReadOnlyList<ZoneOutcome> Outcomes);
