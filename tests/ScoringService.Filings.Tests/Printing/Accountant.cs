using System.Globalization;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Tests.Printing;

/// <summary>Lays a statement out as the pages of its two forms, with habits that the seed picks.</summary>
internal sealed class Accountant
{
    private static readonly string[] QuarterEnds = ["березня", "червня", "вересня", "грудня"];

    private readonly Random _random;
    private readonly Statement _statement;
    private readonly string _blank;
    private readonly bool _groups;
    private readonly bool _latinI;
    private readonly (decimal Factor, string Words) _unit;

    public Accountant(Random random, Statement statement)
    {
        _random = random;
        _statement = statement;
        _blank = Pick("", "-", "( - )", "–");
        _groups = Pick(true, false);
        _latinI = Pick(true, false, false);
        _unit = Pick(
            (1m, ""),
            (1m, "тис. грн"),
            (1m, "у тисячах гривень"),
            (1000m, "грн"),
            (1000m, "в гривнях"),
            (0.001m, "млн грн")
        );
    }

    private int Year => _statement.Year;

    private int Months => _statement.Months;

    private string Code => _statement.Edrpou.ToString()!;

    public T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    /// <summary>The balance, then the income statement. One page holds both when a row does.</summary>
    public List<Page> Lay(Layout layout)
    {
        List<Page> pages = layout switch
        {
            Layout.PrintedForm => [PrintedBalance(), PrintedIncome()],
            Layout.ColumnPerYear => ByYear(),
            _ => ByRow(),
        };
        string Spelt(string text) =>
            _latinI
                ? text.Replace("кінець", "кiнець", StringComparison.Ordinal)
                    .Replace("іод", "iод", StringComparison.Ordinal)
                : text;
        return pages.ConvertAll(page => page with { Rows = page.Rows.ConvertAll(row => Array.ConvertAll(row, Spelt)) });
    }

    private static List<SectionKey> KeysOf(params Section?[] sections) =>
        [
            .. sections
                .SelectMany(section => section?.Entries.ToArray() ?? [])
                .Select(entry => entry.Key)
                .Distinct()
                .OrderBy(key => key.Number),
        ];

    private Page PrintedBalance() =>
        new(
            Pick("Ф1", "Баланс", "Аркуш1"),
            [
                .. Title(),
                ["Баланс (Звіт про фінансовий стан)"],
                [$"на {Date()}"],
                [
                    "Актив",
                    "Код рядка",
                    Pick("На початок звітного періоду", "На початок звітного року"),
                    "На кінець звітного періоду",
                ],
                ["1", "2", "3", "4"],
                .. Lines(_statement.Start, _statement.End),
            ]
        );

    private Page PrintedIncome()
    {
        var (current, previous) = Pick(
            ("За звітний період", "За аналогічний період попереднього року"),
            ("За поточний рік", "За попередній рік"),
            ("Звітний період", "Попередній період")
        );
        return new Page(
            Pick("Ф2", "Фінрез", "Аркуш2"),
            [
                .. Title(),
                [$"Звіт про фінансові результати за {Span()}"],
                ["Стаття", "Код рядка", current, previous],
                .. Lines(_statement.Income, _statement.PreviousIncome),
            ]
        );
    }

    private List<Page> ByYear()
    {
        var stray = Pick("", "", $"{Year} (план)", "Відхилення, %", "Коментар");
        Page Form(string name, string[] headings, params Section?[] sections)
        {
            var unit = _unit.Words.Length == 0 ? "" : $", {_unit.Words}";
            string[] header = ["Стаття", "Код", .. headings.Select(heading => heading + unit), stray];
            var lines = Lines(sections).Select(row => (string[])[.. row, stray.Length == 0 ? "" : "777"]);
            return new Page(
                name,
                [
                    ["ЄДРПОУ", Code],
                    header,
                    .. lines,
                ]
            );
        }

        return
        [
            Form("Баланс", [$"На початок {Year} року", Pick(Date(), $"на {Date()}")], _statement.Start, _statement.End),
            Form("Звіт", [$"За {Span()}", "За попередній період"], _statement.Income, _statement.PreviousIncome),
        ];
    }

    private List<Page> ByRow()
    {
        IEnumerable<(string Heading, string Cell)> Columns(Section? section, int column) =>
            KeysOf(section).Select(key => ($"R{key}G{column}", Amount(section![key])));
        Page Table(string name, IEnumerable<(string Heading, string Cell)> amounts) =>
            new(
                name,
                [
                    [_unit.Words],
                    ["TIN", "PERIOD_MONTH", "PERIOD_YEAR", .. amounts.Select(column => column.Heading)],
                    [Code, $"{Months}", $"{Year}", .. amounts.Select(column => column.Cell)],
                ]
            );

        var balance = Columns(_statement.Start, 3).Concat(Columns(_statement.End, 4)).ToList();
        var income = Columns(_statement.Income, 3).Concat(Columns(_statement.PreviousIncome, 4)).ToList();
        return Pick(true, false) ? [Table("Усе", [.. balance, .. income])] : [Table("1", balance), Table("2", income)];
    }

    private List<string[]> Title()
    {
        var after = new DateOnly(Year, Months, 1).AddMonths(1);
        string[] box = ["", "", "Дата (рік, місяць, число)", $"{after.Year}", $"{after.Month:D2}", "01"];
        var remark =
            _unit.Factor == 1 ? Pick("", " (окрім розділу IV, показники якого наводяться в гривнях з копійками)") : "";
        return
        [
            Pick(box, [""]),
            [
                "Підприємство",
                _statement.Name!,
                "за ЄДРПОУ",
                .. Pick([Code], Code.Select(digit => $"{digit}").ToArray()),
            ],
            Pick<string[]>(["Середня кількість працівників", "1500"], [""]),
            [_unit.Words.Length == 0 ? "" : $"Одиниця виміру: {_unit.Words}{remark}"],
        ];
    }

    private IEnumerable<string[]> Lines(params Section?[] sections) =>
        KeysOf(sections)
            .Select(key =>
                (string[])[key.Label.In(Language.Uk), $"{key}", .. sections.Select(section => Amount(section?[key]))]
            );

    private string Amount(decimal? thousands)
    {
        if (thousands * _unit.Factor is not { } amount)
            return _blank;
        if (!_groups)
            return amount.ToString("0.0#####", CultureInfo.InvariantCulture);
        var digits = Math.Abs(amount)
            .ToString("#,0.######", CultureInfo.InvariantCulture)
            .Replace(',', ' ')
            .Replace('.', ',');
        return amount < 0 ? $"({digits})" : digits;
    }

    private string Date()
    {
        var day = DateTime.DaysInMonth(Year, Months);
        var month = QuarterEnds[Months / 3 - 1];
        var after = new DateOnly(Year, Months, day).AddDays(1);
        return Pick(
            $"{day} {month} {Year} р.",
            $"«{day}» {month} {Year} року",
            $"{day}.{Months:D2}.{Year}р.",
            $"{day}.{Months:D2}.{Year % 100}",
            $"01.{after.Month:D2}.{after.Year}"
        );
    }

    private string Span() =>
        Months switch
        {
            3 => Pick($"I Квартал {Year} р.", $"1 кв. {Year}", $"3 місяці {Year} року", $"січень-березень {Year}"),
            6 => Pick($"півріччя {Year}р.", $"І півріччя {Year} року", $"II квартал {Year} р.", $"6 міс. {Year}"),
            9 => Pick($"9 міс. {Year} р.", $"дев'ять місяців {Year}", $"січень – вересень {Year} року"),
            _ => Pick($"Рік {Year} р.", $"{Year} рік", $"{Year}р.", $"період з 01.01.{Year} по 31.12.{Year}"),
        };
}
