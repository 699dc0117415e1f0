using FluentValidation;
using Microsoft.AspNetCore.Mvc;
using ScoringService.Api.Features.Models;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Modeling;
using ScoringService.Modeling.Fitting;

namespace ScoringService.Api.Features.Fits;

/// <summary>How to fit, whatever the sample.</summary>
internal record FitOptions
{
    /// <summary>The method.</summary>
    public required FitMethod Method { get; init; }

    /// <summary>The id to give the fitted definition. The default is `bank.fitted`.</summary>
    public string? Id { get; init; }

    /// <summary>
    /// Whether to choose among the factors. The default is true for regression, for a scorecard, and when the built-in
    /// candidates are used.
    /// </summary>
    public bool? Select { get; init; }

    /// <summary>Folds of the cross-validation, from 2 to 20. The default is 5.</summary>
    public int? Folds { get; init; }

    /// <summary>Decides how firms are dealt into folds. The default is 1.</summary>
    public int? Seed { get; init; }

    /// <summary>
    /// The share of values clipped at each end, from 0 to 20. The default is 1. A scorecard needs no clipping.
    /// </summary>
    public double? ClipPercent { get; init; }

    /// <summary>The default is `drop` for filings and `median` for a table.</summary>
    public MissingValues? Missing { get; init; }

    /// <summary>Choosing factors is part of these two procedures.</summary>
    public bool MethodSelects() => Method is FitMethod.Regression or FitMethod.Scorecard;

    public FitSettings ToSettings(bool selectByDefault, MissingValues missingByDefault)
    {
        var usual = new FitSettings(Method);
        return usual with
        {
            Id = Id ?? usual.Id,
            Select = Select ?? selectByDefault,
            Folds = Folds ?? usual.Folds,
            Seed = Seed ?? usual.Seed,
            ClipPercent = ClipPercent ?? usual.ClipPercent,
            Missing = Missing ?? missingByDefault,
        };
    }
}

/// <summary>A fit on stored filings and outcomes.</summary>
internal sealed record FitRequest : FitOptions, IHorizonRequest
{
    /// <summary>The year of the stored filings.</summary>
    public required int Year { get; init; }

    /// <summary>The months after that year's end in which a failure counts. It is 36 unless given, or 12 for `default`.</summary>
    public int? HorizonMonths { get; init; }

    /// <summary>
    /// `bankruptcy`, the default, is a stored outcome. `distress` is read from the next year's stored filings, needs no
    /// outcomes, and has a horizon of 12 months. `default` is a recorded default, or arrears in any book beyond the
    /// policy's limit.
    /// </summary>
    public FailureEvent? Event { get; init; }

    /// <summary>Takes only firms of these KVED divisions, groups or classes, joined by commas: `01,10.7`.</summary>
    public string? Kved { get; init; }

    /// <summary>
    /// The candidate factors, each a numerator and a denominator. The default is 24 classic ratios, or for a scorecard
    /// 23 ratios and 2 sizes. The additive method takes only its own.
    /// </summary>
    public IReadOnlyList<FactorDefinition>? Factors { get; init; }

    /// <summary>
    /// Additive: how hard a fall in the score under an adverse event is penalised. The default is 12,000, times
    /// 1 + 2 × `distressWeight`.
    /// </summary>
    public double? StressWeight { get; init; }

    /// <summary>
    /// Additive: fits distress too, with the same slopes. It is what a row of distress weighs against a row of
    /// bankruptcy, from 0 to 10. The default is 0, and `ukraine-pd` has 0.3.
    /// </summary>
    public double? DistressWeight { get; init; }

    /// <summary>
    /// The year of the filings whose distress is fitted. The next one is tested. The default is the earliest with 30
    /// events, from two years before `year` up to `year`.
    /// </summary>
    public int? DistressYear { get; init; }

    /// <summary>The id of a book, to fit only on its borrowers.</summary>
    public string? Book { get; init; }
}

/// <summary>A fit on an uploaded table, whose options are in the query because the body is the table.</summary>
internal readonly record struct TableFitQuery(
    [FromQuery(Name = "method"), Describe("For a table: `regression`, `discriminant`, `logistic` or `scorecard`.")]
        string? Method,
    [FromQuery(Name = "label"), Describe("For a table: the column to predict. The default is `label`.")] string? Label,
    [FromQuery(Name = "event"), Describe("For a table: the label's value that means failure. The default is 1.")]
        double? Event,
    [
        FromQuery(Name = "columns"),
        Describe(
            "For a table: the columns to use, joined by commas. The default is all but those that identify a firm."
        )
    ]
        string? Columns,
    [FromQuery(Name = "id"), Describe("For a table: as in the JSON body.")] string? Id,
    [FromQuery(Name = "select"), Describe("For a table: as in the JSON body.")] bool? Select,
    [FromQuery(Name = "folds"), Describe("For a table: as in the JSON body.")] int? Folds,
    [FromQuery(Name = "seed"), Describe("For a table: as in the JSON body.")] int? Seed,
    [FromQuery(Name = "clipPercent"), Describe("For a table: as in the JSON body.")] double? ClipPercent,
    [FromQuery(Name = "missing"), Describe("For a table: as in the JSON body.")] string? Missing,
    [FromQuery(Name = "decimal"), Describe(FileQuery.DecimalHelp)] string? Decimal
)
{
    public FitOptions ToOptions() =>
        new()
        {
            Method = QueryParameters.Choice<FitMethod>("method", Method)
                ?? throw Problem.Invalid("method", new Message("fit.noMethod")),
            Id = Id,
            Select = Select,
            Folds = Folds,
            Seed = Seed,
            ClipPercent = ClipPercent,
            Missing = QueryParameters.Choice<MissingValues>("missing", Missing),
        };
}

internal sealed class FitOptionsValidator : AbstractValidator<FitOptions>
{
    public const int MinFolds = 2;
    public const int MaxFolds = 20;

    public FitOptionsValidator()
    {
        RuleFor(options => options.Id)
            .Must(id => id is null || DefinitionChecker.IsId(id))
            .WithMessage(DefinitionChecker.IdRule);
        RuleFor(options => options.Folds).InclusiveBetween(MinFolds, MaxFolds);
        RuleFor(options => options.ClipPercent).InclusiveBetween(0, 20);
    }
}

internal sealed class FitRequestValidator : AbstractValidator<FitRequest>
{
    public const int MaxDistressWeight = 10;

    public FitRequestValidator()
    {
        Include(new FitOptionsValidator());
        Include(new HorizonValidator());
        RuleFor(request => request.StressWeight).InclusiveBetween(0, 1_000_000);
        RuleFor(request => request.StressWeight)
            .Null()
            .When(request => request.Method != FitMethod.Additive)
            .WithMessage(new Message("additive.stressWeightElsewhere"));

        RuleFor(request => request.DistressWeight).InclusiveBetween(0, MaxDistressWeight);
        RuleFor(request => request.DistressWeight)
            .Null()
            .When(request => request.Method != FitMethod.Additive || request.Event == FailureEvent.Distress)
            .WithMessage(new Message("additive.distressElsewhere"));
        RuleFor(request => request.DistressYear).InclusiveBetween(Statement.FirstYear, Statement.LastYear);
        RuleFor(request => request.DistressYear)
            .Null()
            .When(request => request.DistressWeight is null or 0)
            .WithMessage(new Message("additive.distressYearAlone"));

        RuleFor(request => request.Factors)
            .Must(factors => factors is not { Count: 0 or > 60 })
            .WithMessage(new Message("fit.candidateCount"));
        RuleForEach(request => request.Factors).Custom(CheckCandidate);
    }

    private static void CheckCandidate(FactorDefinition factor, ValidationContext<FitRequest> context)
    {
        foreach (var error in DefinitionChecker.CheckMeasure(factor, context.PropertyPath))
            context.AddFault(error.Path, error.Message);
        var bare = new FactorDefinition
        {
            Name = factor.Name,
            Numerator = factor.Numerator,
            Denominator = factor.Denominator,
            Scale = factor.Scale,
            Deflated = factor.Deflated,
            ProbabilityOnly = factor.ProbabilityOnly,
        };
        if (factor != bare)
            context.AddFault(new Message("fit.candidateFields"));
    }
}
