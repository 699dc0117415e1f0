namespace ScoringService.Api.Infrastructure.Workspace;

/// <summary>A request that failed. After a POST, the page says how to keep what was typed.</summary>
public sealed record ProblemView(string Title, Message Detail, bool WasPosted, bool NeedsSignIn, bool MayPass)
{
    /// <summary>The page on which its advice can be followed.</summary>
    public (string Path, Message Label)? Remedy { get; init; }
}
