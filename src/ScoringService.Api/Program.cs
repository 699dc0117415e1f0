using ScoringService.Api.Features;
using ScoringService.Api.Features.Commands;
using ScoringService.Api.Features.Scores;
using ScoringService.Api.Features.Swagger;
using ScoringService.Api.Infrastructure.Hosting;
using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Api.Infrastructure.Retries;

if (AdminCommands.AreIn(args))
    return await AdminCommands.RunAsync(args);

WarmUp.Begin();
var builder = WebApplication.CreateBuilder(args);
if ((StorageSetup.FaultIn(builder.Configuration) ?? SessionCertificate.FaultIn(builder.Configuration)) is { } malformed)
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
builder.AddWorkspace();
builder.AddFeatures();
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
app.UseMiddleware<PeopleMiddleware>();
app.UseDatabaseSession();
app.UseCachePolicy();
app.UsePackedBodies();
app.UseMiddleware<UnusedInputMiddleware>();
app.UseIdempotencyKeys();
app.UseStreamedAnswers();
app.UseApiDocs();

app.MapFeatures();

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
