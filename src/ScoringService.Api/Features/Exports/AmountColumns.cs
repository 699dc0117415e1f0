using ScoringService.Core.Statements;
using ScoringService.Filings.Export;

namespace ScoringService.Api.Features.Exports;

/// <summary>
/// An export's columns for some lines and items: the opening balance, the closing one, and both incomes.
/// </summary>
internal sealed class AmountColumns(Func<SectionKey, bool> isIncluded)
{
    private readonly SectionKey[] _balance = InOrder(key => key.IsBalance && isIncluded(key));
    private readonly SectionKey[] _income = InOrder(key => !key.IsBalance && isIncluded(key));

    /// <summary>For people, in a language, or else for programs.</summary>
    public string[] Headings(Language? readableIn) => readableIn is { } language ? Labels(language) : Names();

    public void Write(Statement statement, TableWriter table)
    {
        Write(statement.Start, _balance, table);
        Write(statement.End, _balance, table);
        Write(statement.Income, _income, table);
        Write(statement.PreviousIncome, _income, table);
    }

    /// <summary>In the order that a section keeps its entries in.</summary>
    private static SectionKey[] InOrder(Func<SectionKey, bool> isChosen) =>
        [.. SectionKey.All.Where(isChosen).OrderBy(key => key.Number)];

    private static void Write(Section? section, SectionKey[] keys, TableWriter table)
    {
        var entries = (section ?? Section.Blank).Entries;
        var next = 0;
        foreach (var key in keys)
        {
            while (next < entries.Length && entries[next].Key.Number < key.Number)
                next++;
            table.Number(next < entries.Length && entries[next].Key == key ? (double)entries[next].Amount : null);
        }
    }

    private string[] Names() =>
        [
            .. _balance.Select(key => $"{key}_start"),
            .. _balance.Select(key => $"{key}"),
            .. _income.Select(key => $"{key}"),
            .. _income.Select(key => $"{key}_previous"),
        ];

    private string[] Labels(Language language)
    {
        string Line(SectionKey key) => key.IsLine ? $"{key} {key.Label.In(language)}" : key.Label.In(language);
        return
        [
            .. _balance.Select(key => language.Say("heading.start", ("line", Line(key)))),
            .. _balance.Select(key => language.Say("heading.end", ("line", Line(key)))),
            .. _income.Select(Line),
            .. _income.Select(key => language.Say("heading.previous", ("line", Line(key)))),
        ];
    }
}
