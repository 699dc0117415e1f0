using ScoringService.Core.Text;

namespace ScoringService.Cli;

/// <summary>What a scheduler can act on.</summary>
internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>Some records were rejected, and the rest went through.</summary>
    public const int SomeRejected = 1;

    /// <summary>The command, the file or the key is wrong. Running it again will not help.</summary>
    public const int Refused = 2;

    /// <summary>The service could not be reached. Run it again later.</summary>
    public const int Unavailable = 3;

    public const int Cancelled = 130;
}

/// <summary>Ends the command with a message and an exit code.</summary>
internal sealed class CommandException(Message cause, int code = ExitCode.Refused) : MessageException(cause)
{
    public int Code { get; } = code;
}
