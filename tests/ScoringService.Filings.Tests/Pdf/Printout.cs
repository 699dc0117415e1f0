using System.Globalization;
using ScoringService.Core.Statements;

namespace ScoringService.Filings.Tests.Pdf;

internal enum Align
{
    Start,
    Middle,
    End,
}

internal enum NotesColumn
{
    None,
    BeforeCode,
    AfterCode,
}

internal enum LaterPages
{
    Bare,
    Numbered,
    Headed,
}

/// <summary>One of the many ways in which a form gets printed.</summary>
internal sealed class Look(int seed)
{
    private readonly Random _random = new(seed);
    private readonly Dictionary<string, int> _rolls = [];
    private readonly Dictionary<string, object> _settled = [];

    public static Look Plain => new(0) { IsVaried = false };

    public bool IsVaried { get; init; } = true;

    public Scan Scan => Rarely<Scan>("scan");

    // A scan has nothing but its picture and its recognised text.
    public Fields Fields => Scan == Scan.None ? Rarely<Fields>("fields") : Fields.None;

    public Hiding Hiding => Scan == Scan.None ? Pick<Hiding>("hiding") : Hiding.None;

    /// <summary>Settles a topic.</summary>
    public Look With(string topic, object choice)
    {
        _settled[topic] = choice;
        return this;
    }

    /// <summary>The same topic always gets the same choice. A plain look takes the first.</summary>
    public T Pick<T>(string topic, params T[] choices) =>
        _settled.TryGetValue(topic, out var choice) ? (T)choice : choices[IsVaried ? Roll(topic) % choices.Length : 0];

    public T Pick<T>(string topic)
        where T : struct, Enum => Pick(topic, Enum.GetValues<T>());

    public bool Has(string topic) => Pick(topic, false, false, true);

    private T Rarely<T>(string topic)
        where T : struct, Enum => Pick(topic, [.. new T[2 * Enum.GetValues<T>().Length], .. Enum.GetValues<T>()]);

    private int Roll(string topic) => _rolls.TryGetValue(topic, out var roll) ? roll : _rolls[topic] = _random.Next();
}

internal sealed record PrintoutRow(string Label, string Note, string Code, string[] Amounts);

internal sealed record PrintoutTable(string[] Headings, List<PrintoutRow> Rows);

/// <summary>A form's words, for a writer to lay out.</summary>
internal sealed record Printout(Statement? Firm, string[] Remarks, string[] Title, List<PrintoutTable> Tables)
{
    public const string Prose =
        "Ми провели аудит фінансової звітності, що складається з балансу на 31 грудня 2019 року. Товариство "
        + "засноване у 2000 році, а з 2010 року має дочірнє підприємство "
        + "(код ЄДРПОУ 87654322) з капіталом 1400 млн грн.";

    private static readonly Dictionary<int, string> Labels = File.ReadLines(
            Repository.PathTo("src/ScoringService.Core/Statements/lines.tsv")
        )
        .Select(line => line.Split('\t'))
        .ToDictionary(cells => int.Parse(cells[0], CultureInfo.InvariantCulture), cells => cells[2]);

    public static readonly int[] InBrackets = [1012, 2050, 2095, 2130, 2165, 2180, 2195, 2250, 2270, 2285, 2295, 2355];

    public static Printout CashFlows(Statement firm) =>
        new(
            firm,
            [],
            ["Звіт про рух грошових коштів (за прямим методом)", $"за {firm.Year} р.", "Форма № 3 Код за ДКУД 1801004"],
            [
                new PrintoutTable(
                    ["Стаття", "За звітний період", "За аналогічний період попереднього року"],
                    [new("Надходження", "", "3000", ["1195", "2000"]), new("Залишок", "", "3415", ["1300", "7"])]
                ),
            ]
        );

    public static Printout Balance(Statement firm, Look look)
    {
        var date = look.Pick("date", $"на 31 грудня {firm.Year} р.", $"на 31.12.{firm.Year}р.");
        string[] title =
            firm.Form == Form.Full
                ? ["Баланс (Звіт про фінансовий стан)", date, "Форма №1 Код за ДКУД 1801001"]
                : [$"1. Баланс {date}", $"Форма № 1-{Suffix(firm)} Код за ДКУД 1801006"];
        var opening = firm.Form == Form.Full ? "На початок звітного періоду" : "На початок звітного року";
        var closing = look.Pick("latin", "На кінець звітного періоду", "На кiнець звiтного перiоду");
        PrintoutTable Side(string name, int first, int last) =>
            new([name, opening, closing], Rows(first, last, firm.Start, firm.End, look));
        string[] remarks =
        [
            "Середня кількість працівників 1120",
            "Одиниця виміру: тис. грн. з одним десятковим знаком (окрім розділу IV, де суми в гривнях з копійками)",
        ];
        return new Printout(firm, remarks, title, [Side("Актив", 1000, 1300), Side("Пасив", 1400, 1900)]);
    }

    public static Printout Income(Statement firm, Look look)
    {
        var period = look.Pick("period", $"за Рік {firm.Year} р.", $"за {firm.Year} рік");
        PrintoutTable Part(string name, int first, int last) =>
            new(
                [name, "За звітний період", "За аналогічний період попереднього року"],
                Rows(first, last, firm.Income, firm.PreviousIncome, look)
            );
        return firm.Form == Form.Full
            ? new Printout(
                firm,
                [],
                ["Звіт про фінансові результати (Звіт про сукупний дохід)", period, "Форма №2 Код за ДКУД 1801003"],
                [Part("Стаття", 2000, 2355), Part("Назва статті", 2500, 2550)]
            )
            : new Printout(
                null,
                [],
                ["2. Звіт про фінансові результати", period, $"Форма № 2-{Suffix(firm)} Код за ДКУД 1801007"],
                [Part("Стаття", 2000, 2350)]
            );
    }

    private static string Suffix(Statement firm) => firm.Form == Form.Small ? "м" : "мс";

    private static List<PrintoutRow> Rows(int first, int last, Section? left, Section? right, Look look)
    {
        // Tables are set side by side to fit them on one page.
        var step = look.Has("side by side") ? 1000 : look.Pick("blank rows", 3, 1, 1000);
        return
        [
            .. from code in Labels.Keys.Order()
            where code >= first && code <= last
            let key = SectionKey.Of(code)
            where left?[key] is not null || right?[key] is not null || code == first || code % step == 0
            let note = code % 15 == 0 ? look.Pick("note", "7", "6.12", "5, 14") : ""
            select new PrintoutRow(
                Labels[code],
                note,
                $"{code}",
                [Amount(code, left?[key], look), Amount(code, right?[key], look)]
            ),
        ];
    }

    private static string Amount(int code, decimal? amount, Look look)
    {
        if (amount is not { } value)
            return InBrackets.Contains(code) ? "( - )" : look.Pick("blank", "-", "", "–");
        var digits = Math.Abs(value)
            .ToString("#,0.0", CultureInfo.InvariantCulture)
            .Replace(",", look.Pick("thousands", " ", "", "\u00A0"), StringComparison.Ordinal)
            .Replace('.', look.Pick("mark", ',', '.'));
        if (InBrackets.Contains(code))
            return $"({digits})";
        return value >= 0 ? digits : look.Pick("negative", $"({digits})", $"-{digits}");
    }
}
