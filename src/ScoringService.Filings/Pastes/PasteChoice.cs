using ScoringService.Core.Text;

namespace ScoringService.Filings.Pastes;

/// <summary>A part of the reading that the user may change. With nothing chosen, it is a question.</summary>
public sealed record PasteChoice(string Name, IReadOnlyList<(string Value, Message Label)> Options, string? Chosen)
{
    /// <summary>The user's answer, if it is one of the options, stands in place of the reader's.</summary>
    internal PasteChoice Answered(PasteRequest request) => this with { Chosen = AnswerIn(request) ?? Chosen };

    internal string? AnswerIn(PasteRequest request) =>
        Options.Select(option => option.Value).FirstOrDefault(value => value == request.Answers(Name));
}
