using ScoringService.Api.Access;
using ScoringService.Api.Analyses;
using ScoringService.Api.Audit;
using ScoringService.Api.Books;
using ScoringService.Api.Enterprises;
using ScoringService.Api.Evaluations;
using ScoringService.Api.Exports;
using ScoringService.Api.Hosting;
using ScoringService.Api.Http;
using ScoringService.Api.Imports;
using ScoringService.Api.Modeling;
using ScoringService.Api.Models;
using ScoringService.Api.Portfolios;
using ScoringService.Api.Protocol;
using ScoringService.Api.Reports;
using ScoringService.Api.Scores;
using ScoringService.Api.Statements;
using ScoringService.Api.Swagger;
using ScoringService.Api.Workspace;

if (AdminCommands.AreIn(args))
    return await AdminCommands.RunAsync(args);

Rehearsal.Begin();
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
builder.AddModeling();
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
