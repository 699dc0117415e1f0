namespace ScoringService.Filings.Input;

/// <summary>
/// A file that can be read at any offset, as ZIP and Excel files must be. One inside an archive is copied out.
/// </summary>
internal sealed class SeekableFile : IDisposable
{
    private readonly FileStream? _copy;

    public SeekableFile(InputFile file)
    {
        using var source = file.Open();
        File = file;
        if (source.CanSeek)
            return;

        _copy = TemporaryFile.Create();
        try
        {
            source.CopyTo(_copy);
        }
        catch
        {
            _copy.Dispose();
            throw;
        }

        File = InputFile.Of(file.Name, _copy, 0, _copy.Length);
    }

    public InputFile File { get; }

    public void Dispose() => _copy?.Dispose();
}
