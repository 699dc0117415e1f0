namespace ScoringService.Storage.Databases;

/// <summary>The embedded database as the file system sees it.</summary>
internal sealed class SqliteFile(string directory)
{
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private static readonly string[] Suffixes = ["", "-wal", "-shm", "-journal"];
    private static readonly TimeSpan LockInterval = TimeSpan.FromMilliseconds(100);

    public string FullName { get; } = Path.Combine(Path.GetFullPath(directory), "scoring.db");

    /// <summary>SQLite gives the files that it makes beside the database the database's own mode.</summary>
    public void MakePrivate()
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(directory);
            return;
        }

        Directory.CreateDirectory(directory, Private | UnixFileMode.UserExecute);

        // Closing a file drops this process's locks on it, so one that SQLite may have open is left alone.
        if (!File.Exists(FullName))
            Open(FullName, FileShare.ReadWrite).Dispose();
        foreach (var path in Suffixes.Select(suffix => FullName + suffix))
        {
            try
            {
                var mode = File.GetUnixFileMode(path);
                if ((mode & ~Private) != 0)
                    File.SetUnixFileMode(path, mode & Private);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                // It is absent, or its mode is for another owner to choose.
            }
        }
    }

    /// <summary>Waits for a lock that the system frees when its process ends, however that happens.</summary>
    public async Task<IDisposable> LockAsync()
    {
        var path = FullName + ".lock";
        while (true)
        {
            try
            {
                return Open(path, FileShare.None);
            }
            catch (IOException fault) when (IsHeldByAnother(fault))
            {
                await Task.Delay(LockInterval);
            }
        }
    }

    /// <summary>EWOULDBLOCK on Linux and on macOS, and Windows' sharing violation.</summary>
    private static bool IsHeldByAnother(IOException fault) => fault.HResult is 11 or 35 or unchecked((int)0x80070020);

    private static FileStream Open(string path, FileShare share)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.OpenOrCreate,
            Access = FileAccess.ReadWrite,
            Share = share,
        };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = Private;
        return new FileStream(path, options);
    }
}
