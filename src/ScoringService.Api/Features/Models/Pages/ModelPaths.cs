namespace ScoringService.Api.Features.Models.Pages;

public static class ModelPaths
{
    public const string Outcomes = "/models/outcomes";
    public const string OutcomeList = "/models/outcomes/stored";
    public const string Defaults = "/models/defaults";
    public const string DefaultList = "/models/defaults/stored";
    public const string Backtest = "/models/backtest";
    public const string Fit = "/models/fit";
    public const string Register = "/models/register";
}
