namespace ScoringService.Api.Tests.Operation;

/// <summary>The temporary folder and the proxy that a process is given.</summary>
[Trait("Category", Slow.Process)]
public class ProcessEnvironmentTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task A_missing_temporary_folder_is_logged_at_start_and_is_503_until_it_is_made()
    {
        using var scratch = new Scratch();
        var folder = Path.Combine(scratch.Folder, "absent");
        await using var service = await StartAsync(folder);

        await Shell.UntilAsync(() => Task.FromResult(service.Log.Contains("(TMPDIR) does not exist")));
        (await service.Client.Post("v1/imports", SampleStatement)).IsProblem(503, "(TMPDIR) does not exist");
        (await service.Client.Get("v1/portfolio?year=2022&format=xlsx")).IsProblem(503, "TMPDIR");
        (await service.Client.Post("v1/scores", SampleStatement)).Expect(200);

        Directory.CreateDirectory(folder);
        (await service.Client.Post("v1/scores/batch", SampleStatement)).Expect(200);
    }

    [MountFact]
    public async Task A_read_only_temporary_folder_is_503()
    {
        using var scratch = new Scratch();
        await using var service = await StartAsync(scratch.Folder, Mounting("ro"));

        await Shell.UntilAsync(() => Task.FromResult(service.Log.Contains("(TMPDIR) is read-only")));
        (await service.Client.Post("v1/scores/batch", SampleStatement)).IsProblem(503, "(TMPDIR) is read-only");
    }

    [MountFact]
    public async Task A_temporary_folder_that_fills_is_503_at_every_stage_and_its_space_comes_back()
    {
        using var scratch = new Scratch();
        await using var service = await StartAsync(scratch.Folder, Mounting("size=256k"));
        var large = Firms.Many(2000).ToNdjson();

        // These two fit as they are sent. The inner archive is copied out, and forms are parked until the end.
        var nested = Payloads.Zip(
            ("a.zip", [.. Payloads.Zip(("a.json", SampleStatement.Utf8())), .. new byte[1 << 20]])
        );
        var forms = Payloads.Zip(
            Firms.Many(150).SelectMany(firm => (firm with { Name = new string('я', 500) }).ToXml())
        );
        foreach (var upload in new[] { large, nested, forms })
            (await service.Client.Post("v1/imports", upload)).IsProblem(503, "(TMPDIR) is full");
        (await service.Client.Call(HttpMethod.Post, "v1/imports", Form([("a.ndjson", large)]))).IsProblem(
            503,
            "is full"
        );

        await Shell.UntilAsync(async () =>
            (await service.Client.Post("v1/imports", Firms.Many(200).ToNdjson())).Status == 201
        );
    }

    [Fact]
    public async Task The_probe_goes_past_a_proxy()
    {
        await using var service = Service.Listening(await services.NewDatabaseAsync(Engine.Sqlite));
        var nobody = $"http://127.0.0.1:{Shell.FreePort()}";
        var proxy = new Dictionary<string, string>
        {
            ["HTTP_PROXY"] = nobody,
            ["http_proxy"] = nobody,
            ["NO_PROXY"] = "",
            ["no_proxy"] = "",
        };

        var probe = await ServiceProcess.RunAsync(proxy, "probe", service.Url + "/health/ready");

        Assert.Equal(0, probe.ExitCode);
    }

    /// <summary>A small file system on TMPDIR, which only the launched process sees.</summary>
    private static string[] Mounting(string options) =>
        ["unshare", "-rm", "sh", "-c", $"mount -t tmpfs -o {options} none \"$TMPDIR\" && exec \"$@\"", "sh"];

    private async Task<ServiceProcess> StartAsync(string folder, string[]? launcher = null)
    {
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        settings["TMPDIR"] = folder;
        return await ServiceProcess.StartAsync(settings, launcher: launcher);
    }

    private sealed class MountFactAttribute : FactAttribute
    {
        public MountFactAttribute()
        {
            using var scratch = new Scratch();
            var folder = new Dictionary<string, string> { ["TMPDIR"] = scratch.Folder };
            var trial = Shell.Command("env", [.. Mounting("ro"), "true"], folder);
            if (Task.Run(trial.RunAsync).Result.ExitCode != 0)
                Skip = "It needs Linux's user namespaces, to mount a file system of its own.";
        }
    }
}
