using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Values;

/// <summary>Gathers amounts that arrive one cell at a time, in any order, into a draft's sections.</summary>
internal sealed class SectionDrafts(StatementDraft draft)
{
    private readonly List<Entry>?[] _parts = new List<Entry>?[4];

    /// <summary>True for a statement that a person edits, which must come back just as it was given.</summary>
    public bool IsVerbatim { get; init; }

    /// <summary>Says that the file has this section, even if every cell of it is blank.</summary>
    public void Open(StatementPart part) => _parts[(int)part] ??= [];

    public bool HasAmounts(StatementPart part) => _parts[(int)part] is { Count: > 0 };

    /// <summary>Returns the amount's fault, if it has one, for the caller to place.</summary>
    public Message? Add(StatementPart part, SectionKey key, ParsedAmount amount)
    {
        Open(part);
        if (amount.Value is not { } value)
            return amount.Error;

        // A zero here was once passed over, and the same file must not now be taken for a correction.
        if (Lines.IsAddedLater(key.Number) && value == 0 && !IsVerbatim)
            return null;
        if (Lines.IsOfGroup(key.Number) && value != 0 && !IsVerbatim)
            draft.Consolidated ??= true;

        var entries = _parts[(int)part]!;
        foreach (var entry in entries)
        {
            if (entry.Key == key)
                return entry.Amount == value ? null : new Message("amount.givenTwice", ("line", key));
        }

        entries.Add(new Entry(key, value));
        return null;
    }

    public Section? this[StatementPart part] => _parts[(int)part] is { } entries ? new Section([.. entries]) : null;

    public Statement? Build()
    {
        draft.Start ??= this[StatementPart.Start];
        draft.End = this[StatementPart.End];
        draft.Income = this[StatementPart.Income];
        draft.PreviousIncome ??= this[StatementPart.PreviousIncome];
        return draft.Build();
    }
}
