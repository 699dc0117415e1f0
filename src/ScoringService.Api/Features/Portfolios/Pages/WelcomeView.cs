namespace ScoringService.Api.Features.Portfolios.Pages;

/// <summary>What the first screen shows while no statement is stored.</summary>
public sealed record WelcomeView(bool HasBooks);
