namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>How files were read, beside the form that they would change.</summary>
public sealed record FileView(Draft Draft, IReadOnlyList<Message> Notices)
{
    /// <summary>The statement that would be taken. Null when none could be read.</summary>
    internal Offer? Offer { get; init; }
}
