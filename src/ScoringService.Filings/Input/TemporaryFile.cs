namespace ScoringService.Filings.Input;

public static class TemporaryFile
{
    /// <summary>A private file that vanishes when it is closed, even if the process is killed.</summary>
    public static FileStream Create(int bufferSize = 0)
    {
        var path = Path.Combine(Path.GetTempPath(), "scoring-" + Path.GetRandomFileName());
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            BufferSize = bufferSize,
        };
        if (OperatingSystem.IsWindows())
        {
            options.Options = FileOptions.DeleteOnClose;
            return new FileStream(path, options);
        }

        options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var file = new FileStream(path, options);
        File.Delete(path);
        return file;
    }
}
