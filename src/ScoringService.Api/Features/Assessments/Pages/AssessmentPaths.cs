namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>Where the form's buttons post. Each has a route of its own, since each needs other scopes.</summary>
public static class AssessmentPaths
{
    public const string Read = "/assessments/read";
    public const string PreviewFiles = "/assessments/preview-files";
    public const string PreviewPaste = "/assessments/preview-paste";
    public const string CodeOwner = "/assessments/code-owner";
    public const string Assess = "/assessments/assess";
    public const string Report = "/assessments/report";
    public const string Save = "/assessments/save";
}
