using ScoringService.Api.Features.Reports;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>The form, with what came of the last thing that was done to it.</summary>
public sealed record AssessmentView(Draft Draft)
{
    /// <summary>What became of the files just added.</summary>
    public IReadOnlyList<Message> Notices { get; init; } = [];

    /// <summary>Set when the draft has just been assessed.</summary>
    public Report? Report { get; init; }

    public SaveQuestions? Questions { get; init; }

    public Merge? Merge { get; init; }

    /// <summary>The code that the link to the form gave, which clearing the form goes back to.</summary>
    public string? LinkedCode { get; init; }

    /// <summary>The revision just saved.</summary>
    public int? Saved { get; init; }
}
