using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Drafts;

namespace ScoringService.Filings.Pastes;

/// <summary>How a block was read. A choice is null where there is nothing to choose.</summary>
public sealed record PasteReading
{
    /// <summary>How the block's rows find their lines.</summary>
    public PasteChoice? Rows { get; init; }

    public PasteChoice? Period { get; init; }

    public PasteChoice? Unit { get; init; }

    /// <summary>False when the block says nothing of its unit.</summary>
    public bool StatesUnit { get; init; }

    public PasteChoice? DecimalMark { get; init; }

    public IReadOnlyList<PastedTable> Tables { get; init; } = [];

    public IReadOnlyList<Message> Notes { get; init; } = [];

    /// <summary>Why it cannot be pasted as it is read.</summary>
    public IReadOnlyList<Message> Faults { get; init; } = [];

    /// <summary>The form's new texts, by field. Null while there is a question or a fault.</summary>
    public IReadOnlyDictionary<string, string>? Fields { get; init; }

    public IEnumerable<PasteChoice> Questions =>
        new[] { Rows, Period, Unit, DecimalMark }
            .Concat(Tables.SelectMany(table => table.Columns).Select(column => column.Target))
            .OfType<PasteChoice>()
            .Where(choice => choice.Chosen is null);
}

/// <summary>The lines of one form that stand under the same headings.</summary>
/// <param name="Half">The form.</param>
/// <param name="Lines">Each with the block's own label, unless the block has codes.</param>
/// <param name="Columns">Those that hold amounts.</param>
public sealed record PastedTable(
    FormHalf Half,
    IReadOnlyList<(SectionKey Key, string? Label)> Lines,
    IReadOnlyList<PastedColumn> Columns
);

/// <summary>A column of the block, and where it goes.</summary>
/// <param name="Letter">Its place in the block, as a spreadsheet names it.</param>
/// <param name="Heading">Empty when it has none.</param>
/// <param name="Target">One of the form's columns, or <see cref="Unused"/>.</param>
/// <param name="Texts">One for each line: in thousands if the column is used, or else as pasted.</param>
public sealed record PastedColumn(string Letter, string Heading, PasteChoice Target, IReadOnlyList<string> Texts)
{
    public const string Unused = "unused";

    /// <summary>Null when it is left out, or is in question.</summary>
    public string? FormColumn => Target.Chosen == Unused ? null : Target.Chosen;
}
