namespace ScoringService.Cli;

internal static class Terminal
{
    /// <summary>A file's text must not be able to move the cursor or retitle the window.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    public static void Error(string message) => Console.Error.WriteLine(Printable(message));
}
