using System.Globalization;

namespace ScoringService.Filings.Tests.Pastes;

/// <summary>A statement for 2025, written as someone might copy it, with what each of its columns really is.</summary>
internal sealed class RandomBlock
{
    private static readonly Dictionary<string, string> Labels = new()
    {
        ["1000"] = "Нематеріальні активи",
        ["1010"] = "Основні засоби",
        ["1095"] = "Необоротні активи",
        ["1100"] = "Запаси",
        ["1125"] = "Торгова дебіторська заборгованість",
        ["1165"] = "Гроші та їх еквіваленти",
        ["1195"] = "Оборотні активи",
        ["1300"] = "Баланс",
        ["1400"] = "Статутний капітал",
        ["1495"] = "Власний капітал",
        ["1500"] = "Відстрочені податкові зобов'язання",
        ["1510"] = "Довгострокові кредити банків",
        ["1595"] = "Довгострокові зобов'язання",
        ["1615"] = "Торгова кредиторська заборгованість",
        ["1695"] = "Поточні зобов'язання",
        ["1900"] = "Пасиви",
        ["2000"] = "Виручка",
        ["2050"] = "Собівартість",
        ["2090"] = "Валовий прибуток",
        ["2190"] = "Операційний прибуток",
        ["2290"] = "Прибуток до оподаткування",
        ["2350"] = "Чистий прибуток",
    };

    // The earlier column's heading, and then the later one's.
    private static readonly string[][] EitherHeadings =
    [
        ["2024", "2025"],
        ["31.12.24", "31.12.25"],
        ["2024 рік", "2025 рік"],
        ["Попередній рік", "Звітний рік"],
        ["Prior year", "Current year"],
        ["Торік", "Цьогоріч"],
        ["", ""],
    ];

    private static readonly string[][] BalanceHeadings =
    [
        .. EitherHeadings,
        ["На початок звітного періоду", "На кінець звітного періоду"],
        ["на 01.01.2025", "на 31.12.2025"],
        ["Opening", "Closing"],
    ];

    private static readonly string[][] IncomeHeadings =
    [
        .. EitherHeadings,
        ["За аналогічний період попереднього року", "За звітний період"],
    ];

    private readonly Random _random;
    private readonly List<string> _rows = [];
    private readonly bool _hasCodes;
    private readonly bool _hasLabels;
    private readonly bool _hasSections;
    private readonly bool _hasNotes;
    private readonly bool _groupsDigits;
    private readonly decimal _scale;

    public RandomBlock(int seed)
    {
        _random = new Random(seed);
        (_hasCodes, _hasLabels, _hasSections, _groupsDigits) = (Toss(), Toss(), Toss(), Toss());
        _hasNotes = _hasCodes && _random.Next(3) == 0;
        (var title, _scale) = Any([
            ("", 1m),
            ("", 1m),
            ("тис. грн", 1m),
            ("млн грн", 0.001m),
            ("Одиниця виміру: грн", 1000m),
        ]);
        if (title.Length > 0)
            _rows.Add(title);

        var forms = _random.Next(_hasCodes || _hasLabels ? 3 : 2);
        if (forms != 1)
            Write(Paste.Balance, ["start", "end"], Any(BalanceHeadings), "Баланс (Звіт про фінансовий стан)");
        if (forms != 0)
            Write(Paste.Income, ["previousIncome", "income"], Any(IncomeHeadings), "Звіт про фінансові результати");
    }

    public string Text => string.Join("\r\n", _rows) + "\r\n";

    public string FocusedCell { get; private set; } = "";

    public List<(string Name, string Text)> Figures { get; } = [];

    /// <summary>The form's column for each of the block's, by the form's name and the column's letter.</summary>
    public Dictionary<(string, string), string> Targets { get; } = [];

    private bool Toss() => _random.Next(2) == 0;

    private T Any<T>(T[] choices) => choices[_random.Next(choices.Length)];

    private void Write(string[] shown, string[] places, string[] headings, string title)
    {
        int[] order = Any<int[]>([
            [0, 1],
            [1, 0],
            [0, 1],
            [1, 0],
            [1],
            [0],
        ]);
        var isSecondForm = FocusedCell.Length > 0;
        var lines = shown.Skip(_random.Next(shown.Length / 2)).SkipWhile(line => line == "-").ToList();
        lines = [.. lines.Take(_random.Next(3, 30))];
        if (!isSecondForm)
            FocusedCell = $"{places[order[0]]}.{lines[0]}";

        // With neither title nor headings of its own, a form does stand under those above.
        if (isSecondForm && (headings[0].Length == 0 || Toss()))
            _rows.Add(title);
        if (headings[0].Length > 0)
            Add("Стаття", Toss() ? "Код рядка" : "", "Примітка", order.Select(index => headings[index]));
        var first = (_hasLabels ? 1 : 0) + (_hasCodes ? 1 : 0) + (_hasNotes ? 1 : 0);
        foreach (var (column, index) in order.Index())
            Targets[(shown == Paste.Balance ? "balance" : "income", $"{(char)('A' + first + column)}")] = places[index];

        foreach (var (row, line) in lines.Index())
        {
            // A bare block that has no rows for headings must not begin a section with a blank.
            var mayBeBlank = row > 0 && lines[row - 1] != "-";
            var amounts = order.Select(index => Amount(places[index], line, mayBeBlank));
            if (line != "-")
                Add(Labels[line], line, $"{_random.Next(1, 30)}", amounts);
            else if (_hasSections)
                Add("Розділ", "", "", order.Select(_ => ""));
        }
    }

    private void Add(string label, string code, string note, IEnumerable<string> amounts)
    {
        string?[] lead = [_hasLabels ? label : null, _hasCodes ? code : null, _hasNotes ? note : null];
        _rows.Add(string.Join('\t', lead.OfType<string>().Concat(amounts)));
    }

    private string Amount(string place, string line, bool mayBeBlank)
    {
        if (mayBeBlank && _random.Next(8) == 0)
            return Any(["", "-"]);

        // Many of them could pass for codes.
        decimal thousands =
            _random.Next(3) == 0 ? Any([1000, 1010, 1100, 1200, 1300, 1500, 2000]) : _random.Next(10, 900_000);
        var isLoss = _random.Next(10) == 0;
        Figures.Add(($"{place}.{line}", (isLoss ? -thousands : thousands).ToString(CultureInfo.InvariantCulture)));
        var text = (thousands * _scale)
            .ToString(_groupsDigits ? "#,0.###" : "0.###", CultureInfo.InvariantCulture)
            .Replace(',', '\u00a0')
            .Replace('.', ',');
        return isLoss ? Any([$"({text})", $"-{text}"]) : text;
    }
}
