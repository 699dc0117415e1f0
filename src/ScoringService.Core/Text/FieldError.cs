namespace ScoringService.Core.Text;

/// <summary>A fault in input, and the path of the field that holds it. The path of the input as a whole is $.</summary>
public sealed record FieldError(string Path, Message Message)
{
    /// <summary>The fault, led by its path.</summary>
    public Message Describe() => Path == "$" ? Message : new Message("text.at", ("place", Path), ("message", Message));
}
