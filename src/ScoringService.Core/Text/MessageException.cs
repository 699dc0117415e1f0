namespace ScoringService.Core.Text;

/// <summary>A refusal whose cause is fit to show the caller, in either language.</summary>
public abstract class MessageException(Message cause) : Exception
{
    public Message Cause { get; } = cause;

    public override string Message => Cause.ToString();
}
