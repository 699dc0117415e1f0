using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Lists;

/// <summary>What a caller chooses in a list, in place of the reader's guess.</summary>
public sealed partial record ListOptions
{
    /// <summary>In place of a sheet's name.</summary>
    public const string EverySheet = "*";

    /// <summary>In place of a column, for a field that is not to be read.</summary>
    public const string NoColumn = "none";

    /// <summary>For a field: its column's letter or heading.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>Empty leaves it to the reader.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    /// <summary>Reads a text such as exposure:D,edrpou:B. A heading may have commas of its own.</summary>
    public static Dictionary<string, string> ParseColumns(string? text, IReadOnlyList<string> fields)
    {
        Dictionary<string, string> columns = [];
        foreach (var pair in string.IsNullOrWhiteSpace(text) ? [] : BeforeField().Split(text))
        {
            var parts = pair.Split(':', 2, StringSplitOptions.TrimEntries);
            var field = fields.FirstOrDefault(name => name.Equals(parts[0], StringComparison.OrdinalIgnoreCase));
            if (field is null || parts is not [_, [_, ..] column] || !columns.TryAdd(field, column))
                throw new InputException(new Message("list.badColumns", ("text", pair), ("fields", fields)));
        }

        return columns;
    }

    internal bool Wants(string? sheet) =>
        Sheets.Count == 0 || Sheets.Any(name => name == EverySheet || Names(name, sheet));

    internal static bool Names(string name, string? sheet) =>
        string.Equals(name.Trim(), sheet?.Trim(), StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@",(?=\s*[A-Za-z]+\s*:)")]
    private static partial Regex BeforeField();
}
