using System.Diagnostics;
using System.Runtime.Versioning;
using Microsoft.Data.Sqlite;

namespace ScoringService.Api.Tests.Operation;

[UnsupportedOSPlatform("windows")]
public class SqliteOperationTests(Services services) : IClassFixture<Services>
{
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    [Theory]
    [InlineData("TERM")]
    [InlineData("KILL")]
    [Trait("Category", Slow.Process)]
    public async Task It_starts_again_after_a_signal_in_the_middle_of_a_migration(string signal)
    {
        var (settings, file) = await ReleasedFileAsync();
        var revisions = Run(file, "SELECT count(*) FROM revisions");

        // The migration's last step never ends, so the signal finds its transaction open.
        Run(
            file,
            """
            CREATE TRIGGER stall AFTER INSERT ON __EFMigrationsHistory BEGIN
              SELECT count(*) FROM (WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n);
            END
            """
        );
        string[] arguments = [ServiceProcess.Assembly, "--urls", "http://127.0.0.1:0"];
        using var doomed = Process.Start(Shell.Command("dotnet", arguments, settings))!;
        const string Locks = "SELECT count(*) FROM __EFMigrationsLock";
        try
        {
            await Shell.UntilAsync(() => Task.FromResult(File.Exists(file + ".lock") && IsOne(file, Locks)));
        }
        finally
        {
            await Shell.Command("sh", ["-c", $"kill -{signal} {doomed.Id}"]).RunAsync();
        }

        await doomed.WaitForExitAsync();
        Assert.True(IsOne(file, Locks));
        Run(file, "DROP TRIGGER stall");

        await using var service = new Service(settings);

        (await service.Client.Get("health/ready")).Expect(200);
        Assert.Equal(revisions, Run(file, "SELECT count(*) FROM revisions"));
    }

    [Fact]
    [Trait("Category", Slow.Process)]
    public async Task Processes_that_start_together_get_past_a_lock_that_the_release_left()
    {
        var (settings, file) = await ReleasedFileAsync();
        Run(file, "INSERT INTO __EFMigrationsLock VALUES (1, '2026-01-01 00:00:00+00:00')");

        var results = await Task.WhenAll(
            Enumerable.Range(0, 2).Select(_ => ServiceProcess.RunAsync(settings, "migrate"))
        );

        Assert.All(results, result => Assert.Contains("up to date", result.OrThrow().Output));
    }

    [Fact]
    public async Task A_new_file_and_its_folder_are_private()
    {
        await using var service = new Service(await services.EmptyDatabaseAsync(Engine.Sqlite));
        (await service.Client.Store(Firms.Generate(1))).Expect(201);

        var folder = service.Settings["Storage__Directory"];
        AssertPrivate(Path.Combine(folder, "scoring.db"));
        Assert.Equal(Private | UnixFileMode.UserExecute, File.GetUnixFileMode(folder));
    }

    [Fact]
    public async Task The_files_of_the_release_become_private()
    {
        var (settings, file) = await ReleasedFileAsync();
        File.SetUnixFileMode(file, Private | UnixFileMode.GroupRead | UnixFileMode.OtherRead);

        // An open connection keeps the -wal and -shm files in place, as a killed process leaves them.
        using var earlier = new SqliteConnection($"Data Source={file};Pooling=false");
        earlier.Open();
        using var read = new SqliteCommand("SELECT count(*) FROM revisions", earlier);
        read.ExecuteScalar();
        Assert.True(File.GetUnixFileMode(file + "-shm").HasFlag(UnixFileMode.OtherRead));

        await using var service = new Service(settings);

        AssertPrivate(file);
    }

    private static void AssertPrivate(string file) =>
        Assert.All([file, file + "-wal", file + "-shm"], path => Assert.Equal(Private, File.GetUnixFileMode(path)));

    /// <summary>The lock's table is absent for a moment while a migration begins.</summary>
    private static bool IsOne(string file, string sql)
    {
        try
        {
            return Run(file, sql) is 1L;
        }
        catch (SqliteException)
        {
            return false;
        }
    }

    private static object? Run(string file, string sql)
    {
        using var connection = new SqliteConnection($"Data Source={file};Pooling=false");
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        return command.ExecuteScalar();
    }

    private async Task<(Dictionary<string, string> Settings, string File)> ReleasedFileAsync()
    {
        var settings = await services.EmptyDatabaseAsync(Engine.Sqlite);
        var file = Path.Combine(Directory.CreateDirectory(settings["Storage__Directory"]).FullName, "scoring.db");
        File.Copy(Repository.PathTo("tests/releases/478aa6c/scoring.db"), file);
        return (settings, file);
    }
}
