namespace ScoringService.Core.Portfolios;

/// <summary>A review of an entry of the watch list, as the board is told of it.</summary>
internal sealed record ReportedReview(string? Note, DateTime ReviewedAt, string ReviewedBy);
