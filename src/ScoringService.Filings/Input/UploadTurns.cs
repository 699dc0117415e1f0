namespace ScoringService.Filings.Input;

/// <summary>Has one upload take a turn for each large file that is held in memory while it is read.</summary>
internal sealed class UploadTurns(HeavyWork? queue, Action? onTurn, CancellationToken cancellation)
{
    // One firm's workbook or PDF is well below this, and never waits behind a fit.
    private const int LargeBytes = 2 << 20;

    private bool _hasTurn;
    private bool _hadTurn;

    /// <summary>For a file that is no archive. Text is streamed, whatever its size.</summary>
    public IEnumerable<InputFile> For(InputFile file, Func<IEnumerable<InputFile>> open)
    {
        var isStreamed = file.Format is FileFormat.Json or FileFormat.Xml or FileFormat.Csv or FileFormat.Companion;
        return queue is null || isStreamed ? open() : For(file.Length ?? file.ReadUpTo(LargeBytes).Length, open);
    }

    /// <summary>The turn lasts until the reader has moved past these files.</summary>
    public IEnumerable<InputFile> For(double bytes, Func<IEnumerable<InputFile>> open) =>
        queue is null || _hasTurn || bytes < LargeBytes ? open() : InTurn(queue, open);

    private IEnumerable<InputFile> InTurn(HeavyWork work, Func<IEnumerable<InputFile>> open)
    {
        // Uploads are read on threads of their own, which may block.
        var waiting = _hadTurn ? work.TakeAnotherTurnAsync(cancellation) : work.TakeTurnAsync(cancellation);
        using var turn = waiting.GetAwaiter().GetResult();
        onTurn?.Invoke();
        _hadTurn = true;
        _hasTurn = true;
        try
        {
            foreach (var file in open())
                yield return file;
        }
        finally
        {
            _hasTurn = false;
        }
    }
}
