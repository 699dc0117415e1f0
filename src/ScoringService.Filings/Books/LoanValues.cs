using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>Reads a loan's details, from a cell or from JSON alike. Each returns what is wrong, if anything.</summary>
internal static partial class LoanValues
{
    private const int MaxDays = 36_500;
    private const int MaxClass = 10;
    private const int MaxTextLength = 500;

    public static Message? ReadDays(Cell cell, out int days)
    {
        var isRead = TryWhole(cell, out days) && days <= MaxDays;
        days = isRead ? days : 0;
        return isRead ? null : new Message("book.badDays", ("text", cell.Text));
    }

    /// <summary>Exports write 0 for a borrower that has no class.</summary>
    public static Message? ReadClass(Cell cell, out int? regulatoryClass)
    {
        var isRead = TryWhole(cell, out var number) && number <= MaxClass;
        regulatoryClass = isRead && number > 0 ? number : null;
        return isRead ? null : BadClass(cell);
    }

    public static Message BadClass(Cell cell) => new("book.badClass", ("text", cell.Text));

    /// <summary>The date of a restructuring says that there was one.</summary>
    public static Message? ReadRestructured(Cell cell, out bool isRestructured)
    {
        var read = cell.IsBlank || AmountText.SaysNoData(cell.Text) ? false : YesOrNo.Read(cell.Text);
        if (read is null && Answer().Match(Words.Of(cell.Text)) is { Success: true } answer)
            read = answer.Groups["yes"].Success;
        if (read is null && !cell.HoldsAmount && DateText.Read(cell.Text, DateOrder.DayFirst).Day is not null)
            read = true;
        isRestructured = read == true;
        return read is null ? new Message("book.badRestructured", ("text", cell.Text)) : null;
    }

    /// <summary>Null for the words that say that a borrower is in no group, which would otherwise make one.</summary>
    public static string? Group(Cell cell) =>
        Text(cell) is { } name && !AmountText.SaysNoData(name) && !NoGroup().IsMatch(name) ? name : null;

    /// <summary>On one line, with nothing in it that a database or a workbook would refuse. Null when blank.</summary>
    public static string? Text(Cell cell)
    {
        if (cell.IsBlank)
            return null;
        if (cell.Code.Length is > 0 and <= MaxTextLength && !NeedsCleaning().IsMatch(cell.Code))
            return cell.Code;

        var clean = new StringBuilder();
        foreach (var letter in cell.Code.EnumerateRunes().TakeWhile(_ => clean.Length < MaxTextLength - 1))
        {
            if (!Rune.IsWhiteSpace(letter) && !Rune.IsControl(letter) && letter.Value is not (0xFFFE or 0xFFFF))
                clean.Append(letter.ToString());
            else if (clean is [.., not ' '])
                clean.Append(' ');
        }

        return clean.ToString().TrimEnd() is [_, ..] text ? text : null;
    }

    private static bool TryWhole(Cell cell, out int number)
    {
        if (int.TryParse(cell.Text, NumberStyles.None, CultureInfo.InvariantCulture, out number))
            return true;
        var text = Counted().Replace(cell.Text, "");
        var parsed = AmountText.Parse(text, mark: null);
        var value = parsed.Value ?? 0;
        var isWhole = parsed.Error is null && value is >= 0 and <= int.MaxValue && decimal.IsInteger(value);
        number = isWhole ? (int)value : 0;
        return isWhole;
    }

    [GeneratedRegex(@"^(клас|class) | ?(клас|дн\.?|дн(і|ів|я)|день|days?)$", RegexOptions.IgnoreCase)]
    private static partial Regex Counted();

    [GeneratedRegex(@"^((?<yes>\+|y|да|є|реструктур\w+|restructured)|n|нет|немає|не ?реструктур\w+|not restructured)$")]
    private static partial Regex Answer();

    [GeneratedRegex(
        @"^(0|x|х|ні|нет|немає?|відсутн\w+|без групи|поза групою|не (входить|належить|визначен\w+).*|no|none|no group|false)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex NoGroup();

    [GeneratedRegex(@"[\p{Cc}\p{Cs}\uFFFE\uFFFF]|[^\S ]|  |^ | $")]
    private static partial Regex NeedsCleaning();
}
