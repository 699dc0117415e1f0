using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http.Features;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Filings.Readers;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>A request's files as records, for an answer that is streamed.</summary>
internal static class UploadedRecords
{
    public const int ChunkSize = 256;

    public static async Task<IAsyncEnumerable<List<FilingRecord>>> ReadRecordsAsync(
        this Upload upload,
        ReadOptions options,
        HttpContext http
    )
    {
        var cancellation = http.RequestAborted;
        var files = await upload.ReceiveAsync(cancellation);
        var spool = http.Features.GetRequiredFeature<AnswerSpool>();
        options = options with { Limits = options.Limits with { OnTurn = spool.NoteTurn } };
        var chunks = FilingReader.Read(files, options, cancellation).InChunksAhead(ChunkSize, cancellation);
        return EndingWithAnyRefusal(chunks, http.Response, cancellation);
    }

    /// <summary>
    /// Once the answer has begun its status cannot change, so a limit or a shortage met later is its last record.
    /// </summary>
    private static async IAsyncEnumerable<List<FilingRecord>> EndingWithAnyRefusal(
        IAsyncEnumerable<List<FilingRecord>> chunks,
        HttpResponse response,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        await using var source = chunks.GetAsyncEnumerator(cancellation);
        FilingRecord refusal;
        while (true)
        {
            try
            {
                if (!await source.MoveNextAsync())
                    yield break;
            }
            catch (Exception fault) when (response.HasStarted && CauseOf(fault) is { } cause)
            {
                var error = Message.Join(cause, new Message("batch.restUnread"));
                refusal = FilingRecord.Failed(new SourcePosition(Upload.RawBodyName), error) with
                {
                    ErrorCode = (fault as InputException)?.Code() ?? ErrorCode.Unavailable,
                };
                break;
            }

            yield return source.Current;
        }

        yield return [refusal];
    }

    private static Message? CauseOf(Exception fault) => (fault as InputException)?.Cause ?? Shortage.Behind(fault);
}
