using ScoringService.Api.Features.Analyses;
using ScoringService.Api.Features.Audit;
using ScoringService.Api.Features.Backtests;
using ScoringService.Api.Features.Books;
using ScoringService.Api.Features.Commands;
using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Evaluations;
using ScoringService.Api.Features.Exports;
using ScoringService.Api.Features.Fits;
using ScoringService.Api.Features.HealthChecks;
using ScoringService.Api.Features.Imports;
using ScoringService.Api.Features.Keys;
using ScoringService.Api.Features.Models;
using ScoringService.Api.Features.Outcomes;
using ScoringService.Api.Features.Portfolios;
using ScoringService.Api.Features.Reports;
using ScoringService.Api.Features.Scores;
using ScoringService.Api.Features.Statements;
using ScoringService.Api.Features.Swagger;
using ScoringService.Api.Infrastructure.Access;
using ScoringService.Api.Infrastructure.Hosting;
using ScoringService.Api.Infrastructure.Http;
using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Api.Infrastructure.Workspace;

if (AdminCommands.AreIn(args))
    return await AdminCommands.RunAsync(args);

WarmUp.Begin();
var builder = WebApplication.CreateBuilder(args);
if (StorageSetup.FaultIn(builder.Configuration) is { } malformed)
{
    await Console.Error.WriteLineAsync(malformed.In(AdminCommands.LanguageOf(args)));
    return 1;
}

builder.AddObservability();
builder.AddStorage();
builder.AddHeavyWork();
builder.AddAccess();
builder.AddRequestHandling();
builder.AddCompression();
builder.AddImports();
builder.Services.AddSingleton<OutcomeRecorder>().AddSingleton<BacktestRunner>();
builder.Services.AddSingleton<FitRunner>().AddSingleton<ModelRegistrar>();
builder.AddReports();
builder.AddWorkspace();
builder.AddApiDocs();

await using var app = builder.Build();
app.UseConfiguredPathBase();
app.UseMiddleware<RequestLogMiddleware>();
app.UseResponseCompression();
app.UseMiddleware<ProblemMiddleware>();
app.UseMiddleware<HeadMiddleware>();
app.UseRouting();
app.UseMiddleware<PageMiddleware>();
app.UseAuthentication();
app.UseMiddleware<AccessMiddleware>();
app.UseCachePolicy();
app.UsePackedBodies();
app.UseMiddleware<UnusedInputMiddleware>();
app.UseApiDocs();

var v1 = app.MapGroup("/v1");
v1.MapScores();
v1.MapWhatIf();
v1.MapStatements();
v1.MapModels();
v1.MapLines();
v1.MapEnterprises();
v1.MapEvaluations();
v1.MapAnalyses();
v1.MapExports();
v1.MapReports();
v1.MapBooks();
v1.MapPortfolio();
v1.MapImports();
v1.MapOutcomes();
v1.MapBacktests();
v1.MapFits();
v1.MapAudit();
v1.MapKeys();
app.MapHealth();
app.MapWorkspace();
app.MapSamples();

app.CheckTemporaryFolder();
await app.OpenStorageAsync();
if (app.Services.GetRequiredService<AccessPolicy>().ReasonNotToStart() is { } reason)
{
    await Console.Error.WriteLineAsync(reason.In(AdminCommands.LanguageOf(args)));
    return 1;
}

app.WarnIfOpen();
await app.RunAsync();
return 0;
