using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Policies;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>A number on the Loan screen that may be left blank, named by its path in the request.</summary>
/// <param name="Name">So a fault in the request finds its field.</param>
/// <param name="Label">With its unit.</param>
/// <param name="Default">What a blank stands for.</param>
/// <param name="IsMoney">Typed in hryvnias, and read as thousands.</param>
internal sealed record LoanOption(string Name, Message Label, Func<Policy, decimal> Default, bool IsMoney = false)
{
    public const string WorstGrade = "bounds.worstGrade";

    public static readonly LoanOption Growth = new LoanOption("assumptions.growthPercent", new("loan.growth"), _ => 0);
    public static readonly LoanOption AddedEbitda = Sum("assumptions.addedEbitda", new("loan.addedEbitda"));
    public static readonly LoanOption AddedFrom = new LoanOption(
        "assumptions.addedFromYear",
        new("loan.addedFrom"),
        _ => 1
    );
    public static readonly LoanOption Upkeep = Sum("assumptions.upkeep", new("loan.upkeep"));
    public static readonly LoanOption NewEquity = Sum("assumptions.newEquity", new("loan.newEquity"));

    public static readonly LoanOption MinCover = new LoanOption(
        "bounds.minDebtServiceCover",
        new("policy.minCover"),
        policy => (decimal)policy.Bounds.MinDebtServiceCover
    );
    public static readonly LoanOption MaxLeverage = new LoanOption(
        "bounds.maxNetDebtToEbitda",
        new("policy.maxLeverage"),
        policy => (decimal)policy.Bounds.MaxNetDebtToEbitda
    );
    public static readonly LoanOption MinEquity = new LoanOption(
        "bounds.minEquity",
        new("loan.minEquity"),
        policy => policy.Bounds.MinEquity,
        IsMoney: true
    );

    public static readonly LoanOption RevenueFall = new LoanOption(
        "stress.revenueFallPercent",
        new("policy.revenueFall"),
        policy => policy.Stress.RevenueFallPercent
    );
    public static readonly LoanOption VariableCost = new LoanOption(
        "stress.variableCostPercent",
        new("policy.variableCost"),
        policy => policy.Stress.VariableCostPercent
    );
    public static readonly LoanOption RateRise = new LoanOption(
        "stress.rateRisePoints",
        new("policy.rateRise"),
        policy => policy.Stress.RateRisePoints
    );
    public static readonly LoanOption Devaluation = new LoanOption(
        "stress.devaluationPercent",
        new("policy.devaluation"),
        policy => policy.Stress.DevaluationPercent
    );

    public static LoanOption[] Forecast => [Growth, AddedEbitda, AddedFrom, Upkeep, NewEquity];

    public static LoanOption[] Bounds => [MinCover, MaxLeverage, MinEquity];

    public static LoanOption[] Stress => [RevenueFall, VariableCost, RateRise, Devaluation];

    public string Placeholder(Policy policy, Language language) =>
        IsMoney ? TypedMoney.Write(Default(policy)) : language.Plain((double)Default(policy));

    /// <summary>Null when the field is blank, or is wrong and now marked so.</summary>
    public decimal? Read(TypedForm form) => IsMoney ? form.SignedSum(Name) : form.Number(Name);

    private static LoanOption Sum(string name, Message label) => new(name, label, _ => 0, IsMoney: true);
}
