namespace ScoringService.Storage.Evaluations;

/// <summary>How far the undoing of an import has come. It takes firms in the order of their codes.</summary>
/// <param name="Import">The import.</param>
/// <param name="StartedAt">When its undoing began.</param>
/// <param name="Through">The last code that it has dealt with. Releases up to 4f5d9be did not record it.</param>
internal sealed record UndoMark(Guid Import, DateTime StartedAt, string? Through);
