using System.Globalization;
using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests.Compatibility;

/// <summary>What one release stored, answered and documented, as tests/releases/record.sh kept it.</summary>
internal sealed class Release(string commit)
{
    public static IEnumerable<string> Commits =>
        Directory.GetDirectories(Repository.PathTo("tests/releases")).Select(Path.GetFileName).OfType<string>();

    public string OpenApi => File.ReadAllText(PathTo("openapi.yaml"));

    public string Key(Engine engine) => File.ReadAllText(PathTo(engine, "key")).Trim();

    /// <summary>The Cookie header of someone who signed in with the key.</summary>
    public string Cookie(Engine engine) => File.ReadAllText(PathTo(engine, "cookie")).Trim();

    public IEnumerable<RecordedCall> Answers(Engine engine) => Calls(PathTo(engine, "answers.ndjson"), "answer");

    /// <summary>Each answer is the heading lines of a table's blocks.</summary>
    public IEnumerable<RecordedCall> Tables(Engine engine) => Calls(PathTo(engine, "tables.ndjson"), "headings");

    /// <summary>The releases whose recording has this kind of file, on each database.</summary>
    public static TheoryData<string, Engine> With(string kind)
    {
        TheoryData<string, Engine> databases = [];
        foreach (var commit in Commits)
        {
            foreach (var engine in Enum.GetValues<Engine>())
            {
                if (File.Exists(new Release(commit).PathTo(engine, kind)))
                    databases.Add(commit, engine);
            }
        }

        return databases;
    }

    /// <summary>
    /// Starts today's service on a copy of the release's database. Its clock starts at the time of the recording, or
    /// so much <paramref name="later"/>, since sessions and default years depend on the date.
    /// </summary>
    public async Task<Service> OpenAsync(Services services, Engine engine, TimeSpan later = default)
    {
        var settings = await services.EmptyDatabaseAsync(engine);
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

        return new Service(settings, new ShiftedClock(RecordedAt(engine) + later));
    }

    private static IEnumerable<RecordedCall> Calls(string file, string answer) =>
        from line in File.ReadLines(file)
        let call = JsonNode.Parse(line)!
        select new RecordedCall(call.Text("method")!, call.Text("path")!, call.Text("body")!, call[answer]!);

    /// <summary>478aa6c kept no time, and nothing in its recording depends on one.</summary>
    private DateTimeOffset RecordedAt(Engine engine) =>
        commit == "478aa6c"
            ? DateTimeOffset.UtcNow
            : DateTimeOffset.Parse(File.ReadAllText(PathTo(engine, "time")), CultureInfo.InvariantCulture);

    private string PathTo(Engine engine, string kind) => PathTo($"{engine.ToString().ToLowerInvariant()}.{kind}");

    private string PathTo(string file) => Repository.PathTo($"tests/releases/{commit}/{file}");
}
