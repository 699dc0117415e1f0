namespace ScoringService.Core.Models;

/// <summary>A fault in input, and the path of the field that holds it.</summary>
internal sealed record FieldError(string Path, string Message);
