using System.Text.RegularExpressions;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Lists;

/// <summary>Recognises and reads a list's column of firms' codes.</summary>
internal static partial class FirmCodes
{
    public const string Field = "edrpou";

    /// <summary>Returns what is wrong with the cell, or null when it is a code.</summary>
    public static Message? Read(Cell cell, out Edrpou code)
    {
        code = default;
        return cell.IsBlank ? new Message("list.blankEdrpou") : Edrpou.Read(Digits(cell), out code);
    }

    /// <summary>The same, but a sole trader's number is personal, and is not repeated in the fault.</summary>
    public static Message? ReadBorrower(Cell cell, out Edrpou code) =>
        Read(cell, out code) is not { } fault ? null
        : IsSoleTrader(cell) ? new Message("book.soleTraderRow")
        : fault;

    /// <summary>True for a person's ten-digit tax number.</summary>
    public static bool IsSoleTrader(Cell cell) =>
        cell.Text.Length is >= 10 and < 20 && Digits(cell) is { Length: 10 } digits && digits.All(char.IsAsciiDigit);

    /// <summary>True for a number of a code's length, right or wrong.</summary>
    public static bool LooksLikeCode(Cell cell) =>
        cell.Text.Length is >= 3 and < 20 && Digits(cell) is { Length: >= 3 } digits && digits.All(char.IsAsciiDigit);

    /// <summary>True for eight digits whose check digit holds, as one amount in ten does by chance.</summary>
    public static bool IsCertainCode(Cell cell) =>
        cell.Text.Length is >= 8 and < 20 && Digits(cell).Length == 8 && Read(cell, out _) is null;

    /// <summary>How surely a heading is of the borrower's code: 0 not at all, and 2 where nothing else is said.</summary>
    public static int Certainty(string heading)
    {
        if (heading.Length > 200)
            return 0;
        var words = Words.Bare(Words.Of(heading));
        if (OtherParty().IsMatch(words))
            return 0;
        if (Headings.FieldOf(new Cell(heading)) == Values.Field.Edrpou || RegisterCode().IsMatch(words))
            return 2;
        return TaxCode().IsMatch(words) ? 1 : 0;
    }

    public static bool IsOfOtherParty(string heading) => OtherParty().IsMatch(Words.Of(heading));

    private static string Digits(Cell cell)
    {
        var text = cell.Text.AsSpan().ContainsAnyExceptInRange('0', '9')
            ? Headings.WithoutNumberFormat(cell.Code.Trim())
            : cell.Text;
        return text is ['0', '0', ..] && text.Length == 10 ? text[2..] : text;
    }

    [GeneratedRegex(@"[єе][дг]рпо[уy]?\b|\b[єе]др\b|окпо|зкпо|[ey]e?drpou|usreou|egrpou|okpo")]
    private static partial Regex RegisterCode();

    [GeneratedRegex(
        @"ідентифікаційн\w+ (код|номер)|податков\w+ номер|\b(іпн|інн|инн|tin)\b|\btax (id|code|number)"
            + @"|^код (позичальника|клієнта|боржника|контрагента|підприємства|юридичної особи)$"
            + @"|^(borrower|client|customer|company|firm|debtor|registration) (code|id|number)$"
    )]
    private static partial Regex TaxCode();

    [GeneratedRegex(
        @"поручит|гарант|заставодав|іпотекодав|материнськ|засновник|власник|бенефіціар|страхов|кредитора|\bгруп"
            + @"|(?<!клієнта )\bбанку|філії|відділення|заявник|позивач|guarantor|surety|pledg|parent|owner|\bgroup"
            + @"|\bbank|branch|lender|creditor|insurer"
    )]
    private static partial Regex OtherParty();
}
