using ScoringService.Filings.Pastes;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>How a pasted block was read, beside the form that it would change.</summary>
public sealed record PasteView(Draft Draft, PasteReading Reading);
