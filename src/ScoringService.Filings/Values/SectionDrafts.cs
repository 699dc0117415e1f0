using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Filings.Values;

/// <summary>Gathers amounts that arrive one cell at a time, in any order, into a draft's sections.</summary>
internal sealed class SectionDrafts(StatementDraft draft)
{
    private readonly List<Entry>?[] _parts = new List<Entry>?[3];

    /// <summary>Says that the file has this section, even if every cell of it is blank.</summary>
    public void Open(Part part) => _parts[(int)part] ??= [];

    public bool HasAmounts(Part part) => _parts[(int)part] is { Count: > 0 };

    public void Add(Part part, SectionKey key, ParsedAmount amount, string cell)
    {
        var entries = _parts[(int)part] ??= [];
        if (amount.Error is not null)
            draft.Fail(cell, amount.Error);
        if (amount.Value is not { } value)
            return;

        foreach (var entry in entries)
        {
            if (entry.Key != key)
                continue;
            if (entry.Amount != value)
                draft.Fail(cell, $"{key} is given twice, with different amounts.");
            return;
        }

        entries.Add(new Entry(key, value));
    }

    public Section? this[Part part] => _parts[(int)part] is { } entries ? new Section([.. entries]) : null;

    public Statement? Build()
    {
        (draft.Start, draft.End, draft.Income) = (draft.Start ?? this[Part.Start], this[Part.End], this[Part.Income]);
        return draft.Build();
    }
}
