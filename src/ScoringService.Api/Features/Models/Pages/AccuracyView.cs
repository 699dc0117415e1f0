using ScoringService.Core.Models;

namespace ScoringService.Api.Features.Models.Pages;

/// <summary>The models, and the name of the one that has just been registered.</summary>
public sealed record AccuracyView(ModelCatalog Catalog, string? Registered);
