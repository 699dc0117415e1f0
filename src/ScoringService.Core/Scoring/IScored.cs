namespace ScoringService.Core.Scoring;

/// <summary>Lets another project's public type hand over its scores, which are not public.</summary>
internal interface IScored
{
    Scores Scores { get; }
}
