using System.Diagnostics;

namespace ScoringService.Api.Tests.Protocol;

/// <summary>A throwaway nginx on loopback: one process, with all its files in a folder of its own.</summary>
internal sealed class Nginx : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly Process _process;

    private Nginx(string locations)
    {
        var address = $"127.0.0.1:{Shell.FreePort()}";
        var settings = $$"""
            daemon off; master_process off; pid nginx.pid; error_log error.log;
            events {}
            http {
              access_log off;
              client_body_temp_path temp; proxy_temp_path temp; fastcgi_temp_path temp;
              uwsgi_temp_path temp; scgi_temp_path temp;
              server { listen {{address}}; location = /up { return 204; } {{locations}} }
            }
            """;
        var file = _scratch.Write("nginx.conf", settings.Utf8());
        var program = Shell.Find("nginx") ?? "/usr/sbin/nginx";
        _process = Process.Start(Shell.Command(program, ["-p", _scratch.Folder, "-c", file, "-e", "stderr"]))!;
        Client = new HttpClient { BaseAddress = new Uri($"http://{address}") };
    }

    public HttpClient Client { get; }

    public static async Task<Nginx> StartAsync(string locations)
    {
        var nginx = new Nginx(locations);
        await Shell.UntilAsync(nginx.IsUpAsync);
        return nginx;
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
        Client.Dispose();
        _scratch.Dispose();
    }

    private async Task<bool> IsUpAsync()
    {
        if (_process.HasExited)
            throw new InvalidOperationException(await _process.StandardError.ReadToEndAsync());
        try
        {
            return (await Client.Get("up")).Status == 204;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }
}
