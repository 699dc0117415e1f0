namespace ScoringService.Core.Models;

/// <summary>The model that is set to rate. It is null when no definition with that id has grades.</summary>
internal sealed record Rater(string Id, Model? Model)
{
    /// <summary>Of a revision from before ratings, shown as it was.</summary>
    public static Rater None { get; } = new("", null);
}
