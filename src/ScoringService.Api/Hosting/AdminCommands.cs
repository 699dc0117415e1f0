using ScoringService.Api.Access;
using ScoringService.Core.Text;
using ScoringService.Storage;
using ScoringService.Storage.Records;
using ScoringService.Storage.Setup;

namespace ScoringService.Api.Hosting;

/// <summary>What an operator runs in place of the server, with the same settings.</summary>
internal static class AdminCommands
{
    private const string Caller = "command line";

    private const string Usage = """
        Usage: ScoringService.Api [COMMAND] [--urls URL] [--Setting:Name VALUE]
          (no command)                                 serve
          migrate                                      apply database migrations
          keys create [--name NAME] [--scopes LIST]    make an API key and print it once; the default is every scope
          keys list
          keys revoke ID
          probe URL                                    exit with 0 if the URL answers 200; for container health checks
        """;

    public static bool AreIn(string[] args) =>
        args is ["--help" or "-h", ..]
        || (args is [[not ('-' or '/'), ..] first, ..] && !first.Contains('=', StringComparison.Ordinal));

    public static async Task<int> RunAsync(string[] args)
    {
        var words = args.TakeWhile(word => !word.StartsWith('-')).ToArray();
        if (words is ["probe", var url])
            return await ProbeAsync(url);

        var settings = WebApplication.CreateBuilder(args[words.Length..]).Configuration;
        using var stores = new Stores(StorageSetup.OptionsFrom(settings, words is ["migrate"]), TimeProvider.System);
        var keys = stores.Keys;
        Func<Task<int>>? command = words switch
        {
            ["migrate"] => () => Say(Console.Out, $"{stores.Location} is up to date.", 0),
            ["keys", "create"] => () =>
                CreateKeyAsync(keys, new ConfigurationBuilder().AddCommandLine(args[words.Length..]).Build()),
            ["keys", "list"] => () => ListKeysAsync(keys),
            ["keys", "revoke", var id] => async () =>
                await keys.RevokeAsync(id, Caller, default) ? 0 : await Say(Console.Error, $"There is no key {id}.", 1),
            _ => null,
        };
        if (command is null)
            return await (words is [] ? Say(Console.Out, Usage, 0) : Say(Console.Error, Usage, 2));

        var state = stores.State;
        await state.StartAsync();
        return await (
            state.Outage is { } outage
                ? Say(Console.Error, $"{stores.Location} cannot be used: {outage.GetBaseException().Message}", 1)
                : command()
        );
    }

    private static async Task<int> CreateKeyAsync(KeyStore keys, IConfiguration options)
    {
        var scopes = (options["scopes"]?.Split(',', StringSplitOptions.TrimEntries) ?? Wording.Names<Scope>())
            .Select(Wording.ParseName<Scope>)
            .ToList();
        if (scopes.Contains(null))
            return await Say(Console.Error, $"The scopes are {string.Join(", ", Wording.Names<Scope>())}.", 2);
        var request = new KeyRequest { Name = options["name"] ?? "admin", Scopes = [.. scopes.OfType<Scope>()] };
        if (new KeyRequestValidator().Validate(request) is { IsValid: false } invalid)
            return await Say(Console.Error, invalid.ToString(), 2);

        var (row, key) = await keys.CreateAsync(request.Name, request.Scopes, Caller, default);
        await Console.Error.WriteLineAsync($"Made key {row.Id}. Keep it now: only its hash is stored.");
        return await Say(Console.Out, key, 0);
    }

    private static async Task<int> ListKeysAsync(KeyStore keys)
    {
        foreach (var key in (await keys.ListAsync(default)).Select(KeyView.From))
        {
            Console.WriteLine(
                $"{key.Id}\t{key.Name}\t{string.Join(',', key.Scopes.Select(scope => scope.CamelCase()))}\t{(key.RevokedAt is null ? "active" : "revoked")}"
            );
        }

        return 0;
    }

    private static async Task<int> ProbeAsync(string url)
    {
        using var client = new HttpClient { Timeout = TimeSpan.FromSeconds(5) };
        try
        {
            return (await client.GetAsync(new Uri(url))).IsSuccessStatusCode ? 0 : 1;
        }
        catch (Exception fault) when (fault is HttpRequestException or TaskCanceledException or UriFormatException)
        {
            return await Say(Console.Error, fault.Message, 1);
        }
    }

    private static async Task<int> Say(TextWriter output, string message, int exitCode)
    {
        await output.WriteLineAsync(message);
        return exitCode;
    }
}
