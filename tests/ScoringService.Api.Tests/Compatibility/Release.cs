using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests.Compatibility;

/// <summary>What one release stored, answered and documented, as tests/releases/record.sh kept it.</summary>
internal sealed class Release(string commit)
{
    public static IEnumerable<string> Commits =>
        Directory.GetDirectories(Repository.PathTo("tests/releases")).Select(Path.GetFileName).OfType<string>();

    public string OpenApi => File.ReadAllText(PathTo("openapi.yaml"));

    public string Key(Engine engine) => File.ReadAllText(PathTo(engine, "key")).Trim();

    public IEnumerable<JsonNode> Answers(Engine engine) =>
        File.ReadLines(PathTo(engine, "answers.ndjson")).Select(line => JsonNode.Parse(line)!);

    /// <summary>Starts today's service on a copy of the release's database.</summary>
    public async Task<Service> OpenAsync(Services services, Engine engine)
    {
        var settings = await services.NewDatabaseAsync(engine);
        if (engine == Engine.Postgres)
        {
            var dump = await File.ReadAllTextAsync(PathTo("postgres.sql"));
            await PostgresServer.QueryAsync<object>(settings["ConnectionStrings__Scoring"], dump);
        }
        else
        {
            var folder = Directory.CreateDirectory(settings["Storage__Directory"]);
            File.Copy(PathTo("scoring.db"), Path.Combine(folder.FullName, "scoring.db"));
        }

        return new Service(settings);
    }

    private string PathTo(Engine engine, string kind) => PathTo($"{engine.ToString().ToLowerInvariant()}.{kind}");

    private string PathTo(string file) => Repository.PathTo($"tests/releases/{commit}/{file}");
}
