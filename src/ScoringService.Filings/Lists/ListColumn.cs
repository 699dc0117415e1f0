using System.Globalization;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Lists;

/// <summary>A column of a list, with the first of its values, which say what it holds whatever its heading.</summary>
internal sealed class ListColumn(int index, string[] levels, bool isHidden, List<Cell> sample)
{
    private const string LatinLetters = "ABCEHIKMOPTX";
    private const string LookAlikes = "АВСЕНІКМОРТХ";

    public int Index => index;

    public string Heading { get; } = string.Join(' ', levels);

    /// <summary>The headings of the groups that it stands under, and then its own.</summary>
    public string[] Levels => levels;

    public bool IsHidden => isHidden;

    /// <summary>From the first rows that name a firm, without the blanks.</summary>
    public List<Cell> Sample => sample;

    public string Letter => Cells.Letters(index);

    public static bool AreSame(string heading, string name) =>
        heading.Length > 0 && Words.Bare(Words.Of(name)) is [_, ..] words && Words.Bare(Words.Of(heading)) == words;

    /// <summary>Null for a text that is no column's letter. A Ukrainian keyboard's В is taken for B.</summary>
    public static int? IndexOfLetter(string name)
    {
        char Latin(char letter) =>
            LookAlikes.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at ? LatinLetters[at] : letter;
        var letters = string.Concat(name.Trim().ToUpperInvariant().Select(Latin));
        return letters.Length is 1 or 2 && letters.All(char.IsAsciiLetterUpper) ? Cells.ColumnOf(letters) : null;
    }

    /// <summary>True when nearly all the numbers are codes, and at least this many beyond doubt.</summary>
    public static bool AreCodes(List<Cell> cells, int fewest)
    {
        var numbers = cells.FindAll(FirmCodes.LooksLikeCode);
        return numbers.Where(FirmCodes.IsCertainCode).DistinctBy(cell => cell.Text).Count() >= fewest
            && numbers.Count(cell => FirmCodes.Read(cell, out _) is null || FirmCodes.IsSoleTrader(cell))
                >= 0.9 * numbers.Count;
    }

    /// <summary>True when it has values, and at least this share of them pass.</summary>
    public bool Holds(Func<Cell, bool> test, double share) =>
        sample.Count > 0 && sample.Count(test) >= share * sample.Count;

    /// <summary>A fault, followed by the address of this column's cell.</summary>
    public Message InCell(Row row, Message fault) =>
        Message.Join(
            fault,
            new Message("list.inCell", ("cell", Letter + row.Number.ToString(CultureInfo.InvariantCulture)))
        );

    public Message ToMessage() =>
        Heading == "" ? Message.Verbatim(Letter) : new Message("list.column", ("letter", Letter), ("heading", Heading));
}
