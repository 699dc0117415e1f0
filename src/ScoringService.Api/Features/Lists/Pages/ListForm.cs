using System.Security.Cryptography;
using System.Text.Json;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Filings.Lists;

namespace ScoringService.Api.Features.Lists.Pages;

/// <summary>
/// The fields of the form that shows a list's reading. The file is sent again with every change, so nothing waits on
/// the server, and any replica can take the next step.
/// </summary>
internal static class ListForm
{
    public const string Sheet = "sheet";
    public const string ShownSheet = "shownSheet";
    public const string Confirmed = "confirmed";
    public const string ColumnPrefix = "column-";
    public const string GuessPrefix = "guess-";

    /// <summary>Ends a column's choice when it is to be added to the field's other column.</summary>
    public const string Added = "+";

    /// <summary>A field counts as chosen only once it differs from the guess, which each sheet makes for itself.</summary>
    public static ListOptions ListOptions(this TypedForm form, IReadOnlyList<string> fields)
    {
        var choosers = form.Names.Where(name => name.StartsWith(ColumnPrefix, StringComparison.Ordinal)).ToList();
        Dictionary<string, string> columns = [];
        foreach (var field in choosers.Count > 0 && form[Sheet] == form[ShownSheet] ? fields : [])
        {
            var chosen = choosers.Where(name => form[name] == field || form[name] == field + Added);
            var letters = string.Join('+', chosen.Select(name => name[ColumnPrefix.Length..]));
            if (form.Names.Contains(GuessPrefix + field) && form[GuessPrefix + field] == letters)
                continue;
            columns[field] = letters == "" ? Filings.Lists.ListOptions.NoColumn : letters;
        }

        return new ListOptions { Columns = columns, Sheets = form[Sheet] == "" ? [] : [form[Sheet]] };
    }

    /// <summary>Stands for all that confirming would store and replace, so that only what was shown is confirmed.</summary>
    public static string Digest(object reading)
    {
        using var hash = SHA256.Create();
        using (var stream = new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write))
            JsonSerializer.Serialize(stream, reading);
        return Convert.ToHexStringLower(hash.Hash!);
    }
}
