namespace ScoringService.Modeling;

/// <summary>The sample cannot give what was asked. The message says why, and what to do.</summary>
internal sealed class ModelingException(string message) : Exception(message);
