using System.Net;
using System.Net.Http.Json;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using ScoringService.Core.Text;
using ScoringService.Filings;

namespace ScoringService.Cli;

internal sealed record Import(
    Guid Id,
    string State,
    int Total,
    int Created,
    int Revised,
    int Unchanged,
    int Failed,
    int Skipped,
    IReadOnlyList<string> Warnings,
    bool DryRun
)
{
    /// <summary>The rest of the service's answer, which --json passes on.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? Rest { get; init; }
}

/// <summary>
/// Talks to the import routes, and tries again when the service is unavailable, which is always safe.
/// </summary>
internal sealed class ImportClient : IDisposable
{
    private readonly HttpClient _http;
    private readonly int _retries;
    private readonly Language _language;

    public ImportClient(Uri service, string? key, int retries, Language language)
    {
        // An import may rightly take many minutes. A redirect is not followed, since it would carry the key elsewhere.
        _http = new HttpClient(
            new SocketsHttpHandler { ConnectTimeout = TimeSpan.FromSeconds(15), AllowAutoRedirect = false }
        )
        {
            BaseAddress = service,
            Timeout = Timeout.InfiniteTimeSpan,
        };
        _retries = retries;
        _language = language;
        if (string.IsNullOrWhiteSpace(key))
            return;
        if (!key.Trim().All(letter => letter is > ' ' and < '~'))
            throw new CommandException(new Message("tool.badKey"));
        _http.DefaultRequestHeaders.Add("X-Api-Key", key.Trim());
    }

    public bool IsDryRun { get; init; }

    public bool ReplacesNewer { get; init; }

    public bool ReplacesOwn { get; init; }

    public bool StoresInterims { get; init; }

    /// <summary><paramref name="progress"/> gets a caption, and the share done when that is known.</summary>
    public async Task<Import> ImportAsync(
        Bundle upload,
        ReadOptions options,
        Action<string, double?> progress,
        CancellationToken cancellation
    )
    {
        var isSent = false;
        void Sent(double share)
        {
            isSent = share >= 1;
            if (isSent)
                progress(_language.Say("tool.storing"), null);
            else
                progress(_language.Say("tool.uploading"), share);
        }

        HttpRequestMessage Request() =>
            new(HttpMethod.Post, ImportPath(options))
            {
                // A bad key or an oversized file is then refused before the upload, not after it.
                Headers = { ExpectContinue = true },
                Content = upload.ToContent(Sent),
            };

        var sending = SendAsync<Import>(Request, cancellation);
        while (await Task.WhenAny(sending, Task.Delay(TimeSpan.FromSeconds(1), CancellationToken.None)) != sending)
        {
            if (isSent && !Console.IsErrorRedirected && await RecordsSoFarAsync(cancellation) is { } total)
                progress(_language.Say("tool.storingCount", ("count", total)), null);
        }

        return await sending;
    }

    public async IAsyncEnumerable<RecordError> ErrorsAsync(
        Guid import,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        for (var cursor = ""; cursor is not null; )
        {
            var path = $"v1/imports/{import}/errors?limit=1000&lang={_language.CamelCase()}&cursor={cursor}";
            var page = await SendAsync<Page<RecordError>>(
                () => new HttpRequestMessage(HttpMethod.Get, path),
                cancellation
            );
            foreach (var error in page.Items)
                yield return error;
            cursor = page.NextCursor;
        }
    }

    public void Dispose() => _http.Dispose();

    private string ImportPath(ReadOptions options)
    {
        var path = $"v1/imports?lang={_language.CamelCase()}";
        if (IsDryRun)
            path += "&dryRun=true";
        if (ReplacesNewer)
            path += "&replaceNewer=true";
        if (ReplacesOwn)
            path += "&replaceOwn=true";
        if (StoresInterims)
            path += "&interims=store";
        foreach (var (field, text) in options.Details)
            path += $"&{field.CamelCase()}={Uri.EscapeDataString(text)}";
        return options.DecimalMark is { } mark ? $"{path}&decimal={mark.CamelCase()}" : path;
    }

    /// <summary>
    /// The import's id comes only with the answer, so its count is shown only while no other import is running.
    /// </summary>
    private async Task<int?> RecordsSoFarAsync(CancellationToken cancellation)
    {
        try
        {
            var recent = await _http.GetFromJsonAsync<Page<Import>>("v1/imports?limit=20", cancellation);
            return recent?.Items.FindAll(import => import.State == "running") is [var only] ? only.Total : null;
        }
        catch (Exception fault) when (fault is HttpRequestException or JsonException or OperationCanceledException)
        {
            return null;
        }
    }

    private async Task<T> SendAsync<T>(Func<HttpRequestMessage> build, CancellationToken cancellation)
    {
        for (var attempt = 0; ; attempt++)
        {
            Message cause;
            var pause = TimeSpan.FromSeconds(Math.Min(60, Math.Pow(2, attempt)));
            try
            {
                using var request = build();
                using var response = await _http.SendAsync(request, cancellation);
                if (response.IsSuccessStatusCode)
                    return await response.Content.ReadFromJsonAsync<T>(cancellation) ?? throw new JsonException();

                var problem = await ProblemAsync(response, cancellation);
                cause = Message.Verbatim($"{(int)response.StatusCode} {problem?.Detail}");
                if (!MayPass(response.StatusCode))
                {
                    throw new CommandException(new Message("tool.refused", ("cause", cause)))
                    {
                        ErrorCode = problem?.Code,
                    };
                }
                if (response.Headers.RetryAfter?.Delta is { } asked && asked > pause)
                    pause = asked;
            }
            catch (Exception fault)
                when (fault is HttpRequestException or OperationCanceledException
                    && !cancellation.IsCancellationRequested
                )
            {
                cause = new Message("tool.noConnection", ("cause", fault.GetBaseException().Message));
            }
            catch (JsonException)
            {
                throw new CommandException(new Message("tool.notTheService", ("url", _http.BaseAddress)));
            }

            if (attempt >= _retries)
                throw new CommandException(new Message("tool.unavailable", ("cause", cause)), ExitCode.Unavailable);
            Terminal.Error(
                _language.Say(
                    "tool.retrying",
                    ("attempt", attempt + 1),
                    ("cause", cause),
                    ("seconds", pause.TotalSeconds)
                )
            );
            await Task.Delay(pause, cancellation);
        }
    }

    /// <summary>True for a refusal that a later try may not meet.</summary>
    private static bool MayPass(HttpStatusCode status) =>
        status
            is >= HttpStatusCode.InternalServerError
                or HttpStatusCode.RequestTimeout
                or HttpStatusCode.TooManyRequests;

    private static async Task<Problem?> ProblemAsync(HttpResponseMessage response, CancellationToken cancellation) =>
        response.Content.Headers.ContentType?.MediaType == "application/problem+json"
            ? await response.Content.ReadFromJsonAsync<Problem>(cancellation)
            : new Problem(response.ReasonPhrase, Code: null);

    private sealed record Page<T>(List<T> Items, string? NextCursor);

    private sealed record Problem(string? Detail, string? Code);
}
