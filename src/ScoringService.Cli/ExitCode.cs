using System.Diagnostics.CodeAnalysis;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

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

    /// <summary>The service's own code, when it refused.</summary>
    [AllowNull]
    public string ErrorCode
    {
        get =>
            field
            ?? (
                Code == ExitCode.Unavailable ? Filings.ErrorCode.Unavailable : Filings.ErrorCode.InvalidInput
            ).CamelCase();
        init;
    }

    /// <summary>Null for a fault that is not the user's or the machine's.</summary>
    public static CommandException? Of(Exception fault) =>
        fault switch
        {
            CommandException command => command,
            MessageException refusal => new(refusal.Cause),
            _ when Shortage.Behind(fault) is { } shortage => new(shortage),
            IOException or UnauthorizedAccessException => new(new Message("tool.fileFault", ("cause", fault.Message))),
            _ => null,
        };
}
