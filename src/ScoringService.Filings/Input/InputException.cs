using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

public enum Refusal
{
    Unreadable,

    /// <summary>One file or record is past a limit.</summary>
    TooLarge,

    /// <summary>The upload as a whole is past a limit, and reading stops.</summary>
    UploadTooLarge,
}

/// <summary>A file that cannot be read on. The message is for the person who sent it.</summary>
public sealed class InputException(Message cause, Refusal refusal = Refusal.Unreadable) : MessageException(cause)
{
    public Refusal Refusal { get; } = refusal;
}
