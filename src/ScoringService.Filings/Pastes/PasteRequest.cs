using ScoringService.Filings.Drafts;

namespace ScoringService.Filings.Pastes;

/// <summary>A block from the clipboard, and the form that it is pasted into.</summary>
/// <param name="Text">The block, with its empty rows.</param>
/// <param name="Form">What the form says of its firm and period.</param>
public sealed record PasteRequest(string Text, FilingIdentity Form)
{
    /// <summary>Stands in <see cref="ShownRows"/> for a heading.</summary>
    public const string Heading = "-";

    /// <summary>A form that has figures keeps its period.</summary>
    public bool HasFigures { get; init; }

    /// <summary>The cell that has the focus, such as end.1000. Empty when none has.</summary>
    public string FocusedCell { get; init; } = "";

    /// <summary>The lines and headings on screen around that cell, from top to bottom.</summary>
    public IReadOnlyList<string> ShownRows { get; init; } = [];

    /// <summary>What the user has chosen, by the name of each <see cref="PasteChoice"/>. Empty for no answer.</summary>
    public Func<string, string> Answers { get; init; } = _ => "";
}
