using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Threading.Channels;

namespace ScoringService.Filings;

public static class Prefetching
{
    /// <summary>
    /// Runs a blocking sequence on a thread of its own, a few chunks ahead of the caller. Reading then overlaps with
    /// the caller's work, and never holds a pool thread that a request needs. What was read before a failure is
    /// delivered first.
    /// </summary>
    public static async IAsyncEnumerable<List<T>> InChunksAhead<T>(
        this IEnumerable<T> source,
        int chunkSize,
        [EnumeratorCancellation] CancellationToken cancellation = default
    )
    {
        var chunks = Channel.CreateBounded<List<T>>(
            new BoundedChannelOptions(2) { SingleReader = true, SingleWriter = true }
        );
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var producer = Task.Factory.StartNew(
            () => Produce(source, chunkSize, chunks.Writer, stop.Token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        try
        {
            await foreach (var chunk in chunks.Reader.ReadAllAsync(cancellation))
                yield return chunk;
            await producer;
        }
        finally
        {
            // The source may be reading files that the caller is about to delete.
            await stop.CancelAsync();
            await producer.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>Works on a chunk for each core at once, and gives the results in the order of the chunks.</summary>
    internal static async IAsyncEnumerable<TResult> SelectInParallel<T, TResult>(
        this IAsyncEnumerable<T> chunks,
        Func<T, TResult> work,
        [EnumeratorCancellation] CancellationToken cancellation = default
    )
    {
        Queue<Task<TResult>> started = [];
        await using var source = chunks.GetAsyncEnumerator(cancellation);
        while (true)
        {
            var next = source.MoveNextAsync().AsTask();
            await ((Task)next).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

            // What was read before the end, or before a failure, is delivered first.
            var hasMore = next.IsCompletedSuccessfully && await next;
            if (hasMore)
            {
                var chunk = source.Current;
                started.Enqueue(Task.Run(() => work(chunk), cancellation));
            }

            while (started.Count > (hasMore ? Environment.ProcessorCount : 0))
                yield return await started.Dequeue();
            if (!await next)
                yield break;
        }
    }

    /// <summary>The same for a caller that blocks. The source is read on its thread alone.</summary>
    internal static IEnumerable<TResult> SelectInParallel<T, TResult>(this IEnumerable<T> chunks, Func<T, TResult> work)
    {
        Queue<Task<TResult>> started = [];
        ExceptionDispatchInfo? failure = null;
        using var source = chunks.GetEnumerator();
        for (var hasMore = true; hasMore; )
        {
            hasMore = TryMoveNext(source, ref failure);
            if (hasMore)
            {
                var chunk = source.Current;
                started.Enqueue(Task.Run(() => work(chunk)));
            }

            while (started.Count > (hasMore ? 2 * Environment.ProcessorCount : 0))
                yield return started.Dequeue().GetAwaiter().GetResult();
        }

        failure?.Throw();
    }

    private static bool TryMoveNext<T>(IEnumerator<T> source, ref ExceptionDispatchInfo? failure)
    {
        try
        {
            return source.MoveNext();
        }
        catch (Exception fault)
        {
            failure = ExceptionDispatchInfo.Capture(fault);
            return false;
        }
    }

    private static void Produce<T>(
        IEnumerable<T> source,
        int chunkSize,
        ChannelWriter<List<T>> chunks,
        CancellationToken stop
    )
    {
        List<T> chunk = [];
        void Send()
        {
            var full = chunk;
            chunk = new List<T>(chunkSize);
            if (full.Count > 0)
                chunks.WriteAsync(full, stop).AsTask().GetAwaiter().GetResult();
        }

        try
        {
            try
            {
                foreach (var item in source)
                {
                    stop.ThrowIfCancellationRequested();
                    chunk.Add(item);
                    if (chunk.Count == chunkSize)
                        Send();
                }
            }
            finally
            {
                Send();
            }
        }
        finally
        {
            chunks.Complete();
        }
    }
}
