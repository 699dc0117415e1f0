namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>A column of amounts that were read, before they are put on the form.</summary>
/// <param name="Heading">What stands above it in the preview.</param>
/// <param name="FormColumn">The form's column that it would fill, if any.</param>
/// <param name="Texts">One for each line.</param>
public sealed record PreviewColumn(string Heading, string? FormColumn, IReadOnlyList<string> Texts);
