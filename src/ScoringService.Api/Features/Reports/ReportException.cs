namespace ScoringService.Api.Features.Reports;

/// <summary>An upload holds nothing to report on.</summary>
public sealed class ReportException(Message cause) : MessageException(cause);
