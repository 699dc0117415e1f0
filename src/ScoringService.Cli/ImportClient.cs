using System.Net;
using System.Net.Http.Json;
using System.Runtime.CompilerServices;
using System.Text.Json;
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
    IReadOnlyList<string> Warnings
);

/// <summary>Talks to the import routes, and tries again when the service is unavailable, which is always safe.</summary>
internal sealed class ImportClient : IDisposable
{
    private readonly HttpClient _http;
    private readonly int _retries;

    public ImportClient(Uri service, string? key, int retries)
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
        if (!string.IsNullOrWhiteSpace(key))
        {
            _http.DefaultRequestHeaders.Add(
                "X-Api-Key",
                key.Trim().All(letter => letter is > ' ' and < '~')
                    ? key.Trim()
                    : throw new CommandException("The API key holds characters that no key has.")
            );
        }
    }

    /// <summary><paramref name="progress"/> gets a caption, and the share done when that is known.</summary>
    public async Task<Import> ImportAsync(
        Bundle upload,
        IEnumerable<(string Name, string Value)> query,
        Action<string, double?> progress,
        CancellationToken cancellation
    )
    {
        var path =
            "v1/imports?" + string.Join('&', query.Select(pair => $"{pair.Name}={Uri.EscapeDataString(pair.Value)}"));
        var isSent = false;
        var sending = SendAsync<Import>(
            () =>
                new HttpRequestMessage(HttpMethod.Post, path)
                {
                    // A bad key or an oversized file is then refused before the upload, not after it.
                    Headers = { ExpectContinue = true },
                    Content = upload.ToContent(share =>
                        progress((isSent = share >= 1) ? "Storing" : "Uploading", share >= 1 ? null : share)
                    ),
                },
            cancellation
        );

        while (await Task.WhenAny(sending, Task.Delay(TimeSpan.FromSeconds(1), CancellationToken.None)) != sending)
        {
            if (isSent && !Console.IsErrorRedirected && await RecordsSoFarAsync(cancellation) is { } total)
                progress($"Storing: {total:N0} records", null);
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
            var page = await SendAsync<Page<RecordError>>(
                () => new HttpRequestMessage(HttpMethod.Get, $"v1/imports/{import}/errors?limit=1000&cursor={cursor}"),
                cancellation
            );
            foreach (var error in page.Items)
                yield return error;
            cursor = page.NextCursor;
        }
    }

    public void Dispose() => _http.Dispose();

    /// <summary>The import's id comes only with the answer, so its count is shown only while no other import is running.</summary>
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
            var (cause, pause) = ("", TimeSpan.FromSeconds(Math.Min(60, Math.Pow(2, attempt))));
            try
            {
                using var request = build();
                using var response = await _http.SendAsync(request, cancellation);
                if (response.IsSuccessStatusCode)
                    return await response.Content.ReadFromJsonAsync<T>(cancellation) ?? throw new JsonException();

                cause = $"{(int)response.StatusCode} {await DetailAsync(response, cancellation)}";
                if (
                    response.StatusCode
                    is < HttpStatusCode.InternalServerError
                        and not (HttpStatusCode.RequestTimeout or HttpStatusCode.TooManyRequests)
                )
                {
                    throw new CommandException($"The service refused: {cause}");
                }

                pause = response.Headers.RetryAfter?.Delta is { } asked && asked > pause ? asked : pause;
            }
            catch (Exception fault)
                when (fault is HttpRequestException or OperationCanceledException
                    && !cancellation.IsCancellationRequested
                )
            {
                cause = fault.GetBaseException().Message;
            }
            catch (JsonException)
            {
                throw new CommandException($"{_http.BaseAddress} does not answer as ScoringService does. Check --url.");
            }

            if (attempt >= _retries)
                throw new CommandException($"The service is unavailable: {cause}", ExitCode.Unavailable);
            Terminal.Error($"Try {attempt + 1} failed ({cause}). Trying again in {pause.TotalSeconds} s.");
            await Task.Delay(pause, cancellation);
        }
    }

    private static async Task<string?> DetailAsync(HttpResponseMessage response, CancellationToken cancellation) =>
        response.Content.Headers.ContentType?.MediaType == "application/problem+json"
            ? (await response.Content.ReadFromJsonAsync<Problem>(cancellation))?.Detail
            : response.ReasonPhrase;

    private sealed record Page<T>(List<T> Items, string? NextCursor);

    private sealed record Problem(string? Detail);
}
