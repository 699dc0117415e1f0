using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Values;

/// <summary>Gathers amounts that arrive one cell at a time, in any order, into a draft's sections.</summary>
internal sealed class SectionDrafts(StatementDraft draft)
{
    private readonly List<Entry>?[] _parts = new List<Entry>?[4];

    /// <summary>Says that the file has this section, even if every cell of it is blank.</summary>
    public void Open(Part part) => _parts[(int)part] ??= [];

    public bool HasAmounts(Part part) => _parts[(int)part] is { Count: > 0 };

    /// <summary>Returns the amount's fault, if it has one, for the caller to place.</summary>
    public Message? Add(Part part, SectionKey key, ParsedAmount amount)
    {
        Open(part);
        if (amount.Value is not { } value)
            return amount.Error;

        var entries = _parts[(int)part]!;
        foreach (var entry in entries)
        {
            if (entry.Key == key)
                return entry.Amount == value ? null : new Message("amount.givenTwice", ("line", key));
        }

        entries.Add(new Entry(key, value));
        return null;
    }

    public Section? this[Part part] => _parts[(int)part] is { } entries ? new Section([.. entries]) : null;

    public Statement? Build()
    {
        draft.Start ??= this[Part.Start];
        draft.End = this[Part.End];
        draft.Income = this[Part.Income];
        draft.PreviousIncome ??= this[Part.PreviousIncome];
        return draft.Build();
    }
}
