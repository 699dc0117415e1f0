using ScoringService.Api.Features.Models.Pages;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Models;
using ScoringService.Modeling.Fitting;

namespace ScoringService.Api.Features.Fits.Pages;

public sealed record FitView(TypedForm Form, Evidence Evidence, ModelCatalog Catalog, FitReport? Report);
