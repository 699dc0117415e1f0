namespace ScoringService.Filings.Input;

/// <summary>A stream that is read once, from start to end.</summary>
internal abstract class ForwardStream : ReadOnlyStream
{
    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }
}
