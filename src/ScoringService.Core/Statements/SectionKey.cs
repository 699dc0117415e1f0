using System.Globalization;
using ScoringService.Core.Text;

namespace ScoringService.Core.Statements;

/// <summary>What an amount is filed under: a statutory line code or an item's name.</summary>
public readonly record struct SectionKey
{
    private SectionKey(int number) => Number = (short)number;

    /// <summary>The line's code, or the item's number, which is below every code.</summary>
    internal short Number { get; }

    internal bool IsLine => Number >= Lines.FirstBalance;

    internal bool IsBalance => IsLine ? Number < Lines.FirstIncome : Item.IsBalance();

    internal Item Item => (Item)Number;

    internal LocalizedText Label => IsLine ? Lines.Label(Number) : Item.Label();

    internal static IEnumerable<SectionKey> All =>
        Lines
            .All.Concat(Items.All.Where(item => item != Item.InflationPercent).Select(item => (int)item))
            .Select(number => new SectionKey(number));

    public static SectionKey Of(int line) =>
        Lines.Exists(line)
            ? new SectionKey(line)
            : throw new ArgumentOutOfRangeException(nameof(line), $"{line} is not a statutory line.");

    public static SectionKey Of(Item item) =>
        item is >= 0 and < Item.InflationPercent
            ? new SectionKey((int)item)
            : throw new ArgumentOutOfRangeException(nameof(item), $"{item} is not an item of a section.");

    public static SectionKey Parse(string text) =>
        TryParse(text, out var key)
            ? key
            : throw new FormatException($"{Spelling.Quote(text)} is neither a line code nor an item name.");

    /// <summary>Reads "1195" or "totalAssets", the latter in any letter case.</summary>
    public static bool TryParse(string text, out SectionKey key)
    {
        if (text.Length == 4 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var line))
            return TryLine(line, out key);
        var item = Wording.ParseName<Item>(text) ?? Item.InflationPercent;
        key = new SectionKey((int)item);
        return item != Item.InflationPercent;
    }

    internal static bool TryLine(int code, out SectionKey key)
    {
        key = new SectionKey(code);
        return Lines.Exists(code);
    }

    internal static SectionKey FromNumber(int number) => number >= Lines.FirstBalance ? Of(number) : Of((Item)number);

    public override string ToString() => IsLine ? Number.ToString(CultureInfo.InvariantCulture) : Item.CamelCase();
}
