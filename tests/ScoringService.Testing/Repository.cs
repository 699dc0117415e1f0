namespace ScoringService.Testing;

public static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathTo(string relative) => Path.Combine(Root, relative);

    public static byte[] Sample(string relative) => File.ReadAllBytes(PathTo("samples/" + relative));

    /// <summary>An input that once went wrong.</summary>
    public static byte[] Case(string relative) => File.ReadAllBytes(PathTo("tests/cases/" + relative));

    /// <summary>A source project's assembly, as built in this run's configuration.</summary>
    public static string Assembly(string project) =>
        PathTo($"src/{project}/bin/{new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name}/net10.0/{project}.dll");

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "ScoringService.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
