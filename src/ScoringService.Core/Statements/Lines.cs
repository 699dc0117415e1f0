using System.Globalization;
using ScoringService.Core.Text;

namespace ScoringService.Core.Statements;

/// <summary>
/// The statutory lines. Each has a slot below <see cref="Slots"/> within its own form, so a set of lines is one
/// UInt128.
/// </summary>
internal static class Lines
{
    public const int Slots = 128;
    public const int FirstBalance = 1000;
    public const int FirstIncome = 2000;

    private static readonly SortedDictionary<int, LocalizedText> Labels = Load();
    private static readonly sbyte[] SlotByCode = AssignSlots();

    public static IEnumerable<int> All => Labels.Keys;

    public static bool Exists(int code) => (uint)code < SlotByCode.Length && SlotByCode[code] >= 0;

    public static int Slot(int code) => SlotByCode[code];

    public static UInt128 Bit(int code) => UInt128.One << SlotByCode[code];

    public static LocalizedText Label(int code) => Labels[code];

    /// <summary>Expense, loss and wear lines, which mean the same with either sign.</summary>
    public static bool IsMagnitude(int code) =>
        code
            is 1002
                or 1012
                or 1017
                or 1022
                or 2050
                or 2095
                or 2130
                or 2150
                or 2165
                or 2180
                or 2195
                or 2250
                or 2255
                or 2270
                or 2285
                or 2295
                or 2355;

    /// <summary>Lines that forms print in brackets, though their amounts can truly be negative.</summary>
    public static bool IsBracketed(int code) => code is 1425 or 1430 or 2070;

    /// <summary>Lines that only the consolidated forms, 1-к and 2-к, have.</summary>
    public static bool IsOfGroup(int code) => code is 1055 or 1490 or 2470 or 2475 or 2480 or 2485;

    /// <summary>
    /// Lines that the first releases lacked. Whatever was stored or exported without them must stay as it was.
    /// </summary>
    public static bool IsAddedLater(int code) => code is 1036 or 1055 or 2470 or 2475 or 2480 or 2485;

    private static SortedDictionary<int, LocalizedText> Load()
    {
        using var reader = new StreamReader(typeof(Lines).Assembly.GetManifestResourceStream("lines.tsv")!);
        var labels = new SortedDictionary<int, LocalizedText>();
        while (reader.ReadLine()?.Split('\t') is [var code, var english, var ukrainian])
            labels.Add(int.Parse(code, CultureInfo.InvariantCulture), new LocalizedText(english, ukrainian));
        return labels;
    }

    private static sbyte[] AssignSlots()
    {
        var slots = new sbyte[Labels.Keys.Max() + 1];
        Array.Fill(slots, (sbyte)-1);
        foreach (var form in Labels.Keys.GroupBy(code => code >= FirstIncome))
        {
            foreach (var (slot, code) in form.Index())
                slots[code] = checked((sbyte)slot);
        }

        return slots;
    }
}
