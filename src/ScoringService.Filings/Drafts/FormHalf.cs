using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Drafts;

/// <summary>The balance sheet or the income statement, as cells of a form that a person fills in.</summary>
public sealed class FormHalf
{
    private FormHalf(string name, StatementPart main, StatementPart[] parts)
    {
        Name = name;
        Main = main;
        Parts = parts;
        Columns = [.. parts.Select(part => part.CamelCase())];
        Keys = [.. SectionKey.All.Where(key => key.IsBalance == (main == StatementPart.End))];
        Fields = [.. Columns.SelectMany(column => Keys.Select(key => Cell(column, key))), FiledBlank];
    }

    public static FormHalf Balance { get; } =
        new("balance", StatementPart.End, [StatementPart.Start, StatementPart.End]);

    public static FormHalf Income { get; } =
        new("income", StatementPart.Income, [StatementPart.Income, StatementPart.PreviousIncome]);

    public static IReadOnlyList<FormHalf> Both { get; } = [Balance, Income];

    public string Name { get; }

    /// <summary>In the order in which the statutory form prints them.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>Its lines by code, and then its named items.</summary>
    public IReadOnlyList<SectionKey> Keys { get; }

    /// <summary>The field that tells a form filed with no amounts from one that is not known.</summary>
    public string FiledBlank => Name + "Blank";

    public IReadOnlyList<string> Fields { get; }

    public FormHalf Other => this == Balance ? Income : Balance;

    /// <summary>The column of the reporting period.</summary>
    internal StatementPart Main { get; }

    internal StatementPart[] Parts { get; }

    /// <summary>A cell's field, such as end.1195.</summary>
    public static string Cell(string column, SectionKey key) => $"{column}.{key}";
}
