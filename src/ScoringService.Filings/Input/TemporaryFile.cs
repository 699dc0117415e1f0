using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

public static class TemporaryFile
{
    // A buffered write can fail in any later call, so a fault is known by the file that it names.
    private static readonly string Prefix = $"scoring-{Guid.NewGuid():N}-";

    /// <summary>A private file that vanishes when it is closed, even if the process is killed.</summary>
    public static FileStream Create(int bufferSize = 0)
    {
        var path = Path.Combine(Path.GetTempPath(), Prefix + Path.GetRandomFileName());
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

    /// <summary>Why no temporary file can be written now, or null when one can.</summary>
    public static Message? Check()
    {
        try
        {
            using var file = Create();
            file.WriteByte(0);
            return null;
        }
        catch (Exception fault) when (CauseOf(fault) is { } cause)
        {
            return cause;
        }
    }

    /// <summary>Null unless the fault came from one of these files.</summary>
    internal static Message? CauseOf(Exception fault)
    {
        if (fault is not (IOException or UnauthorizedAccessException))
            return null;
        if (!fault.Message.Contains(Prefix, StringComparison.Ordinal))
            return null;
        return fault switch
        {
            DirectoryNotFoundException or FileNotFoundException => new Message("shortage.folderMissing"),

            // ENOSPC, EDQUOT on Linux and on macOS, and Windows' full disk.
            { HResult: 28 or 122 or 69 or unchecked((int)0x80070070) } => new Message("shortage.folderFull"),
            _ => new Message("shortage.folderUnwritable"),
        };
    }
}
