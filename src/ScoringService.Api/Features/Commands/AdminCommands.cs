using System.Globalization;
using ScoringService.Api.Features.Keys;
using ScoringService.Api.Infrastructure.Hosting;
using ScoringService.Storage;
using ScoringService.Storage.Setup;

namespace ScoringService.Api.Features.Commands;

/// <summary>What an operator runs in place of the server, with the same settings.</summary>
internal sealed class AdminCommands(SharedState state, KeyStore keys, TimeProvider time, Language language)
{
    private const string Caller = "command line";

    private const int Done = 0;
    private const int Failed = 1;
    private const int BadUsage = 2;

    /// <summary>Those of "keys create", and the settings whose names have no section.</summary>
    private static readonly string[] KeyOptions =
    [
        "name",
        "scopes",
        "expires",
        "may-approve",
        "lang",
        "urls",
        "environment",
        "contentRoot",
        "applicationName",
        "PathBase",
        "AllowedHosts",
    ];

    public static bool AreIn(string[] args) =>
        args switch
        {
            ["--help" or "-h", ..] => true,
            [var first, ..] => !IsSetting(first),
            [] => false,
        };

    /// <summary>
    /// From --lang alone. Settings would also read the environment's LANG, which scripts do not expect.
    /// </summary>
    public static Language LanguageOf(string[] args)
    {
        var fromOption = args.SkipWhile(word => !word.StartsWith("--lang", StringComparison.Ordinal));
        return Wording.ParseName<Language>(Options([.. fromOption])["lang"]) ?? Language.En;
    }

    public static async Task<int> RunAsync(string[] args)
    {
        var words = args.TakeWhile(word => !word.StartsWith('-')).ToArray();
        var options = WithFlagValues(args[words.Length..]);
        var language = LanguageOf(options);
        if (options.Any(word => word is "--help" or "-h"))
            words = [];
        if (words is ["probe", var url])
            return await ProbeAsync(url, language);

        var settings = WebApplication.CreateBuilder(options).Configuration;
        if (StorageSetup.FaultIn(settings) is { } fault)
        {
            await Console.Error.WriteLineAsync(fault.In(language));
            return Failed;
        }

        var storage = StorageSetup.OptionsFrom(settings, mustMigrate: words is ["migrate"]);
        await using var stores = new ServiceCollection().AddStores(() => storage).BuildServiceProvider();
        return await ActivatorUtilities.CreateInstance<AdminCommands>(stores, language).RunAsync(words, options);
    }

    private static bool IsSetting(string word) =>
        word is [] or ['-' or '/', ..] || word.Contains('=', StringComparison.Ordinal);

    /// <summary>The settings' parser wants a value for every option, and would take the next word for a flag's.</summary>
    private static string[] WithFlagValues(string[] options) =>
        [
            .. options.Select(
                (word, at) =>
                    word == "--may-approve" && options.ElementAtOrDefault(at + 1) is null or ['-', ..]
                        ? word + "=true"
                        : word
            ),
        ];

    /// <summary>The settings' parser passes over these, so a mistyped --scopes would give a key every scope.</summary>
    private static string? BadKeyOption(string[] options) =>
        options
            .Select((word, at) => (Parts: word.Split('=', 2), Next: options.ElementAtOrDefault(at + 1)))
            .Where(option => option.Parts[0].StartsWith('-'))
            .Where(option => !IsKeyOption(option.Parts[0]) || option is ([_], null or ['-', '-', ..]))
            .Select(option => option.Parts[0])
            .FirstOrDefault();

    private static bool IsKeyOption(string word) =>
        word is ['-', '-', .. var name]
        && (name.AsSpan().ContainsAny(':', '_') || KeyOptions.Contains(name, StringComparer.OrdinalIgnoreCase));

    private static IConfiguration Options(string[] args) => new ConfigurationBuilder().AddCommandLine(args).Build();

    /// <summary>ISO 8601 alone, since 01/02/2030 can be read in two ways.</summary>
    private static DateTime? ReadTime(string? text) =>
        DateTime.TryParseExact(
            text,
            ["yyyy-MM-dd", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal,
            out var time
        )
            ? time
            : null;

    private static string ScopesOf(ApiKey key) =>
        string.Join(',', Infrastructure.Access.Caller.Of(key).ScopeList.Select(Approval.NameOf));

    private static string Show(DateTime? time) => time is null ? "-" : $"{time:s}Z";

    private static async Task<int> ProbeAsync(string url, Language language)
    {
        // A container's HTTP_PROXY is for the way out, and the probe asks the service beside it.
        using var direct = new SocketsHttpHandler { UseProxy = false };
        using var client = new HttpClient(direct) { Timeout = TimeSpan.FromSeconds(5) };
        try
        {
            using var response = await client.GetAsync(new Uri(url));
            return response.IsSuccessStatusCode ? Done : Failed;
        }
        catch (Exception fault)
            when (fault is HttpRequestException or TaskCanceledException or UriFormatException or NotSupportedException)
        {
            await Console.Error.WriteLineAsync(language.Say("admin.probeFailed", ("cause", fault.Message)));
            return Failed;
        }
    }

    private async Task<int> RunAsync(string[] words, string[] options)
    {
        if (words is [])
            return Print(new Message("admin.usage"));

        if (words is ["keys", "create"] && BadKeyOption(options) is { } option)
            return Refuse(new Message("admin.badOption", ("option", option)), BadUsage);

        Func<Task<int>>? command = words switch
        {
            ["migrate"] => ReportMigratedAsync,
            ["keys", "create"] => () => CreateKeyAsync(Options(options)),
            ["keys", "list"] => ListKeysAsync,
            ["keys", "revoke", var id] => () => RevokeKeyAsync(id),
            _ => null,
        };
        if (command is null)
            return Refuse(new Message("admin.usage"), BadUsage);

        await state.StartAsync();
        if (state.Outage is { } outage)
            return Refuse(outage);
        try
        {
            return await command();
        }
        catch (Exception fault) when (Outages.IsOutage(fault))
        {
            return Refuse(fault);
        }
    }

    private int Refuse(Exception outage)
    {
        var cause = Outages.CauseOf(outage) ?? Message.Verbatim(outage.GetBaseException().Message);
        return Refuse(new Message("admin.unusable", ("location", state.Location), ("cause", cause)), Failed);
    }

    /// <summary>Opening the stores has applied the migrations by now.</summary>
    private Task<int> ReportMigratedAsync() =>
        Task.FromResult(Print(new Message("admin.upToDate", ("location", state.Location))));

    private async Task<int> CreateKeyAsync(IConfiguration options)
    {
        var names = options["scopes"]?.Split(',', StringSplitOptions.TrimEntries) ?? Wording.Names<Scope>();
        var scopes = names.Select(Wording.ParseName<Scope>).ToList();
        if (scopes.Contains(null))
            return Refuse(new Message("admin.scopes", ("scopes", Wording.Names<Scope>())), BadUsage);

        var expiry = ReadTime(options["expires"]);
        if (expiry is null && options["expires"] is not null)
            return Refuse(new Message("admin.expiry"), BadUsage);

        if (!bool.TryParse(options["may-approve"] ?? "false", out var mayApprove))
            return Refuse(new Message("admin.mayApprove"), BadUsage);

        var request = new KeyRequest
        {
            Name = options["name"] ?? "admin",
            Scopes = [.. scopes.OfType<Scope>()],
            ExpiresAt = expiry,
        };
        var faults = new KeyRequestValidator(time).Validate(request).Faults();
        if (faults.Count > 0)
            return Refuse(Message.Join(faults.Select(fault => fault.Message)), BadUsage);

        var (key, secret) = await keys.CreateAsync(
            request.Name,
            request.Scopes,
            mayApprove,
            request.ExpiresAt,
            Caller,
            default
        );
        await Console.Error.WriteLineAsync(language.Say("admin.keyMade", ("id", key.Id), ("scopes", ScopesOf(key))));
        Console.WriteLine(secret);
        return Done;
    }

    /// <summary>Scripts read these lines, so they are the same in every language.</summary>
    private async Task<int> ListKeysAsync()
    {
        foreach (var key in await keys.ListAsync(default))
        {
            var lapsed = key.RevokedAt is null ? "expired" : "revoked";
            var status = key.IsActiveAt(time.UtcNow()) ? "active" : lapsed;
            Console.WriteLine(
                string.Join('\t', key.Id, key.Name, ScopesOf(key), status, Show(key.ExpiresAt), Show(key.LastUsedAt))
            );
        }

        return Done;
    }

    private async Task<int> RevokeKeyAsync(string id)
    {
        var revocation = await keys.RevokeAsync(id, Caller, default);
        if (revocation == Revocation.LastAdminRevoked)
            await Console.Error.WriteLineAsync(language.Say("key.lastAdmin"));
        return revocation == Revocation.NoSuchKey ? Refuse(new Message("admin.noSuchKey", ("id", id)), Failed) : Done;
    }

    private int Print(Message message)
    {
        Console.WriteLine(message.In(language));
        return Done;
    }

    private int Refuse(Message message, int exitCode)
    {
        Console.Error.WriteLine(message.In(language));
        return exitCode;
    }
}
