namespace ScoringService.Core.Models;

/// <summary>The model that is set to rate. It is null when no definition with that id has grades.</summary>
internal sealed record Rater(string Id, Model? Model);
