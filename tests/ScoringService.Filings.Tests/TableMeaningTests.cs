using ClosedXML.Excel;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Tests.Printing;

namespace ScoringService.Filings.Tests;

/// <summary>
/// Whose amounts a table holds, of when and in what. Here "|" ends a row, "@name|" starts a sheet, and "&amp;&amp;"
/// starts another file.
/// </summary>
public class TableMeaningTests
{
    private const string Balance = "Актив;Код рядка;На початок звітного періоду;На кінець звітного періоду|Б;1300;4;5|";
    private const string Income =
        "Стаття;Код рядка;За звітний період;За аналогічний період попереднього року|Д;2000;7;6|";
    private const string A = "ЄДРПОУ;12345678|";
    private const string B = "ЄДРПОУ;87654322|";
    private const string Dated = "на 31.12.2024|";

    [Theory]
    [InlineData("на 31 грудня 2022 р.", "2022/12")]
    [InlineData("на;31;грудня;20;22;р.", "2022/12")]
    [InlineData("станом на 31.03.2024р.", "2024/3")]
    [InlineData("31.12.25", "2025/12")]
    [InlineData("Рік 2023", "2023/12")]
    [InlineData("Рік;2023|за 9 міс.", "2023/9")]
    [InlineData("за II квартал 2024", "2024/6")]
    [InlineData("за січень-вересень 2024", "2024/9")]
    [InlineData("за 14 місяців 2024", "2024/14")]
    [InlineData("Звітний період: 9М 2024", "2024/9")]
    [InlineData("Дата (рік, місяць, число);2025;10;01", "2025/9")]
    [InlineData("Дата (рік, місяць, число);2025;03;01|за 2024 рік", "2024/12")]
    [InlineData("Додаток 1 до наказу від 07.02.2013|ТОВ «Агро 2000»|за 2024 рік", "2024/12")]
    public void A_title_gives_the_period(string title, string period) =>
        Assert.Equal($"{period} 5 7", Read($"{title}|{Balance}{Income}"));

    [Theory]
    [InlineData("Одиниця виміру: грн", "5000", "5")]
    [InlineData("Одиниця виміру:;млн. грн", "5", "5000")]
    [InlineData("(усі суми в гривнях)", "5000", "5")]
    [InlineData("тис. грн (окрім розділу IV, показники якого|наводяться в гривнях з копійками)", "5", "5")]
    [InlineData("Статутний капітал 10 000 грн", "5", "5")]
    public void A_title_gives_the_unit(string title, string amount, string thousands) =>
        Assert.Equal($"2024/12 {thousands}", Read($"{title}|Код;2024|1300;{amount}"));

    [Theory]
    [InlineData("Код;2024 план;2024 факт|1300;9;5", "2024/12 5 [2024 план]")]
    [InlineData("Код;2024;2025 (очік.);2026F|1300;5;8;9", "2024/12 5 [2026F]")]
    [InlineData("Код;2024;|;план;факт|1300;9;5", "2024/12 5 [2024 план]")]
    [InlineData(";Факт;;Прогноз|Код;2023;2024;2025|1300;4;5;9", "2023/12 4, 2024/12 5 [Прогноз 2025]")]
    [InlineData("Код;2024;|;IV кв.;Рік|1300;5;5|2000;2;7", "2024/12 5 7 [2024 IV кв.]")]
    [InlineData("Код;2024;;Зміна, %|1300;5;9;25", "2024/12 5 [Зміна, %]")]
    [InlineData("Код;2024 (скориговано)|1300;5", "2024/12 5 [скориговано]")]
    [InlineData("Код;2023;2024|Од. виміру;тис. грн;грн|1300;4;5000", "2023/12 4, 2024/12 5")]
    [InlineData("Показник, грн;2024|totalAssets;5000", "2024/12 5")]
    [InlineData("Код;2024|1300;5000|Усі суми наведено в гривнях", "2024/12 5")]
    [InlineData("Код;2024;2024|ЄДРПОУ;12345678;87654322|1300;4;5", "12345678 2024/12 4, 87654322 2024/12 5")]
    [InlineData("Код;2024;2025|місяців;12;9|1300;4;5", "2024/12 4, 2025/9 5")]
    [InlineData("за 9 місяців 2025|Код;2025|1300;5|2000;7", "2025/9 5 7")]
    [InlineData("Код;31.12.2024|1300;5|Код;2024;2023|2000;7;6", "2024/12 5 7")]
    [InlineData("Актив;Код;2024;Пасив;Код;2024|Б;1300;5;Б;1900;5|Д;Код;2024|Д;2000;7", "2024/12 5 7")]
    [InlineData(A + Dated + Balance + Income + B + Dated + Balance, "12345678 2024/12 5 7, 87654322 2024/12 5")]
    [InlineData(
        Dated + Balance + Income + "Звіт про рух грошових коштів|Стаття;Код;За звітний період|Н;3000;9",
        "2024/12 5 7"
    )]
    [InlineData("@Факт|Код;2024|1300;5|@План|Код;2024|1300;9", "2024/12 5 [План]")]
    [InlineData("@2023|" + Balance + "@2024|" + Balance, "2023/12 5, 2024/12 5")]
    [InlineData("@Титул|" + A + "Суми в грн|@Ф|Код;2024|1300;5000", "12345678 2024/12 5")]
    [InlineData("@ТОВ А|Код;2024|1300;4|@ТОВ Б|Код;2024|1300;5", "2024/12 4, 2024/12 5")]
    [InlineData("@Ф|Код;2024|1300;5|@Аналіз|Показник;2024|Активи;9|Запаси;3", "2024/12 5 [Аналіз]")]
    [InlineData("Показник;2024|Валюта балансу;5|Виручка, млн грн;0,7|EBITDA;3", "2024/12 5 700 [EBITDA]")]
    [InlineData("Стаття;2024|Основні засоби;3|первісна вартість;4|знос;1|Баланс;5", "2024/12 5")]
    [InlineData("Звітність за 9 місяців 2024, грн|ЄДРПОУ;1300|12345678;5000|Разом;5000", "12345678 2024/9 5")]
    [InlineData("ЄДРПОУ;Період;Од. виміру;1300|12345678;30.06.2024;млн грн;5", "12345678 2024/6 5000")]
    [InlineData("Рік;1300, грн;2000, млн грн|2024;5000;7", "2024/12 5 7000")]
    [InlineData("ЄДРПОУ;Рік;Активи;Виручка|12345678;2024;5;7", "12345678 2024/12 5 7")]
    [InlineData("2023 рік|ЄДРПОУ;1300|12345678;4|2024 рік|12345678;5", "12345678 2023/12 4, 12345678 2024/12 5")]
    [InlineData("Код;2024|1195;3|у тому числі ТОВ «Інша»|1300;5", "2024/12 5")]
    [InlineData("Рік;1300;2000|;грн;млн грн|2024;5000;7", "2024/12 5 7000")]
    [InlineData(";На кінець року;На початок року|Рік;1300;1300|2024;5;4", "2024/12 5")]
    [InlineData("Код;2024*|1300;5|* за 9 місяців", "2024/12 5 ['2024*']")]
    [InlineData("Рік;Сценарій;1300|2024;факт;5|2024;план;9", "2024/12 5")]
    [InlineData(A + Dated + Income + "&&" + A + Dated + Balance, "12345678 2024/12 5 7")]
    [InlineData(A + Dated + Balance + "&&" + Dated + Income, "12345678 2024/12 5 7 [by its period alone]")]
    [InlineData("year;1300|2022;4&&year;1300;2000|2023;5;7", "2022/12 4, 2023/12 5 7")]
    [InlineData(
        "TIN;year;FORM_CODE;D_GET;R1300G4;R2000G3|12345678;2024;S0100215;02.03.2025;;7"
            + "|12345678;2024;S0100115;01.03.2025;5;|12345678;2024;S0100215;01.03.2025;;9",
        "12345678 2024/12 5 7"
    )]
    public void Amounts_are_used_or_named(string upload, string expected)
    {
        var parts = expected.TrimEnd(']').Split(" [");
        Assert.Equal(parts[0], Read(upload));
        var notes = string.Concat(Records(upload).SelectMany(record => record.Notes));
        if (parts is [_, var named])
            Assert.Contains(named, notes);
        else
            Assert.Equal("", notes);
    }

    [Theory]
    [InlineData("за квітень-червень 2024|" + Balance, "", "is not understood")]
    [InlineData("за 2024 рік|" + Balance, "months=9", "for 12 months, but the request says 9")]
    [InlineData("грн|" + Dated + Balance, "unit=thousands", "unit is hryvnias, but the request says thousands")]
    [InlineData("Форма № 1-м|" + Dated + Balance, "form=full", "form is small, but the request says full")]
    [InlineData("тис. дол. США|" + Dated + Balance, "", "unit in")]
    [InlineData("Рік;Код;Сума|2023;1300;5|2024;2000;7", "year=2024", "No filing was found")]
    [InlineData(A + "Код;2023;2024|1300;4;5|" + B + "2000;6;7", "", "two codes")]
    [InlineData("Код;2024;2024|1300;4;5", "", "Columns B and C")]
    [InlineData("Код;III кв. 2024|1300;5|2000;7", "", "that quarter alone")]
    [InlineData("Код;2025 прогноз|1300;5", "", "no actual amounts")]
    [InlineData("Показник;2024|Активи;5|Інші операційні витрати;3", "", "may be line 2180 or 2520")]
    [InlineData("ЄДРПОУ;Рік;280;380;620|12345678;2012;5;3;2", "", "before 2013")]
    [InlineData("@Ф|Код;2024|1195;1|1300;сто", "", "1300, sheet 'Ф', cell B3: 'сто'")]
    [InlineData(Dated + Balance + "Стаття;Код;гр. 3;гр. 4|Д;2000;7;6", "", "'гр. 3', 'гр. 4'")]
    [InlineData(Dated + Balance + "Звіт про фінансові результати за 2023 рік|" + Income, "", "is of another")]
    [InlineData("@1|" + Dated + Balance + "@Ф2|Надходження;7", "", "no line that is recognised")]
    [InlineData(A + Dated + Balance + "&&" + B + Dated + Income, "", "is of another")]
    [InlineData(A + Dated + Balance + "&&" + A + "Код;2024|2000;сто", "", "could not be read: see 1")]
    [InlineData(A + Dated + Balance + "&&не таблиця", "", "may be in 1")]
    [InlineData("грн|" + A + Dated + Balance + "&&" + A + Dated + Income, "", "State the unit in both")]
    [InlineData("TIN;year;1300|12345678;2024;5&&TIN;year;2000|12345678;2024;7|12345678;2024;8", "", "differing forms")]
    [InlineData("name;year;1300|А;2024;5&&name;year;2000|Б;2024;7", "", "is of another")]
    public void What_is_in_doubt_is_not_read(string upload, string query, string cause)
    {
        var records = Records(upload, query);
        Assert.DoesNotContain(records, record => record.Statement is not null);
        Assert.Contains(cause, string.Concat(records.Select(record => record.Error)));
    }

    [Fact]
    public void An_error_names_its_cell_in_Ukrainian() =>
        Assert.Contains("аркуш «Ф», клітинка B2", Records("@Ф|Код;2024|1300;сто")[0].Error!.In(Language.Uk));

    [Fact]
    public void A_year_that_fails_is_missed_as_the_next_ones_opening() =>
        Assert.Contains("no opening balance", Records("Код;2023;2024|1300;сто;5")[1].Notes.Single().ToString());

    [Fact]
    public void A_balance_fails_when_its_income_may_be_under_an_unclear_heading() =>
        Assert.Equal(
            ["2023/12 4 6"],
            Records("Код;2023;2024|1300;4;5|Код;2023;2024/25|2000;6;7")
                .Where(record => record.Statement is not null)
                .Select(Summary)
        );

    [Fact]
    public void A_hidden_sheet_is_named()
    {
        using var workbook = new XLWorkbook(new MemoryStream(Repository.Sample("tables/years.xlsx")));
        workbook.AddWorksheet("Чернетка").Hide().Cell("A1").Value = 5;
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        Assert.Contains("'Чернетка'", saved.ToArray().Records()[^1].Notes.Single().ToString());
    }

    [Fact]
    public void Forms_too_many_to_hold_in_memory_pair_in_the_order_of_their_balances()
    {
        var firms = Enumerable.Range(1, 1500).ToList();
        var balances = firms.Select(firm => $"{Firms.Code(firm)};2024;{firm};x");
        var incomes = firms.Select(firm => $"{Firms.Code(firm)};2024;{(firm == 1200 ? "сто" : firm * 2)}").Reverse();
        var records = Records(
            $"TIN;year;1300;tag|{string.Join('|', balances)}&&TIN;year;2000|{string.Join('|', incomes)}"
        );

        Assert.Equal(
            firms.Where(firm => firm != 1200).Select(firm => $"{Firms.Code(firm)} 2024/12 {firm} {firm * 2}"),
            records.Where(record => record.Statement is not null).Select(Summary)
        );
        Assert.Equal(
            ["0, row 1201", "1, row 302"],
            records.Where(record => record.Error is not null).Select(record => $"{record.Position}")
        );
        Assert.Equal([new SourcePosition("0", 1501), new SourcePosition("1", 2)], records[1499].Sources);
        Assert.Contains("'tag'", records[1499].Notes.Single().ToString());
    }

    private static string Read(string upload) =>
        string.Join(", ", Records(upload).Where(record => record.SkipReason is null).Select(Summary));

    private static string Summary(FilingRecord record)
    {
        if (record.Statement is not { } statement)
            return record.Error!.ToString();
        var figures = new Figures(statement with { Months = 12 });
        var amounts = $"{figures[Item.TotalAssets]} {figures[Item.Revenue]}".Replace(
            "NaN",
            "",
            StringComparison.Ordinal
        );
        return $"{statement.Edrpou} {statement.Year}/{statement.Months} {amounts}".Trim();
    }

    private static List<FilingRecord> Records(string upload, string query = "")
    {
        static Page Sheet(string name, IEnumerable<string> rows) => new(name, [.. rows.Select(row => row.Split(';'))]);
        static byte[] File(string text) =>
            text[0] == '@'
                ? Printers.Xlsx.Print([
                    .. text[1..].Split('@').Select(sheet => sheet.Split('|')).Select(rows => Sheet(rows[0], rows[1..])),
                ])
                : text.Replace('|', '\n').Utf8();

        var files = upload.Split("&&").Select((text, index) => InputFile.Of($"{index}", File(text)));
        return Reading.RecordsOrRefusal([.. files], Reading.Query(query));
    }
}
