// What nearly every feature uses.
global using Microsoft.AspNetCore.Http.HttpResults;
global using ScoringService.Api.Infrastructure.Access;
global using ScoringService.Api.Infrastructure.Http;
global using ScoringService.Api.Infrastructure.OpenApi;
global using ScoringService.Api.Infrastructure.Rendering;
global using ScoringService.Api.Infrastructure.Workspace;
global using ScoringService.Core.Text;
global using ScoringService.Storage.Records;
