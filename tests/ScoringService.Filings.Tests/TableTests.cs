using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tests;

public partial class TableTests
{
    private static readonly string Rows = Reading.SampleText("tables/rows.csv");
    private static readonly string Printed = Reading.SampleText("tables/printed.csv");
    private static readonly ReadOptions OneFirm = With(
        (Field.Edrpou, "12345678"),
        (Field.Name, "ТОВ «Приклад»"),
        (Field.Kved, "10.71"),
        (Field.Form, "full")
    );

    private static readonly Dictionary<string, Func<string, byte[]>> WaysOfSaving = new()
    {
        ["Ukrainian Excel"] = text => Ukrainian(text, "\u00a0").With("\n", "\r\n").In1251(),
        ["UTF-8 with a mark"] = text => Ukrainian(text, " ").WithMark(Encoding.UTF8),
        ["UTF-16 with tabs"] = text => Ukrainian(text, "").With(";", "\t").WithMark(Encoding.Unicode),
        ["a sep= line"] = text => ("sep=;\n" + Ukrainian(text, "")).Utf8(),
        ["titles and empty rows"] = text =>
            ("Звітність, тис. грн\n\n" + Ukrainian(text, " ").With("\n", "\n;;;\n\n")).Utf8(),
        ["old Mac line ends"] = text => text.With("\n", "\r").Utf8(),
        ["capitals"] = text =>
            text.With("edrpou", "ЄДРПОУ")
                .With("year", "PERIOD_YEAR")
                .With("name", "Назва")
                .With("_start", "_START")
                .With("full", "FULL")
                .Utf8(),
        ["tax service columns"] = text =>
            TaxColumn()
                .Replace(text, match =>
                    $"R{match.Groups[1]}G{(match.Groups[2].Success || match.Value[0] == '2' ? 3 : 4)}"
                )
                .Utf8(),
        ["brackets"] = text => Negative().Replace(text, "($1)").Utf8(),
        ["a trailing minus"] = text => Negative().Replace(text, "$1-").Utf8(),
        ["the minus sign"] = text => Negative().Replace(text, "−$1").Utf8(),
        ["dashes for blanks"] = text => Blank().Replace(text, "–").Utf8(),
        ["null for blanks"] = text => Blank().Replace(text, "null").Utf8(),
        ["lost zeros"] = text => text.With("00012345", "12345").With("41.20", "41.2").Utf8(),
        ["codes as formulas"] = text => text.With("00012345", "=\"00012345\"").Utf8(),
        ["codes formatted as numbers"] = text =>
            HeaderCode().Replace(text, "\"$1,$2.00\"").With(",2025,", ",2 025,").With("12345678", "12 345 678").Utf8(),
        ["a repeated header"] = text => (text + text[..(text.IndexOf('\n') + 1)]).Utf8(),
    };

    public static TheoryData<string> Ways => [.. WaysOfSaving.Keys];

    [Theory]
    [MemberData(nameof(Ways))]
    public void Each_way_of_saving_gives_the_clean_files_result(string way) =>
        Assert.Equal(Reading.Samples, WaysOfSaving[way](Rows).Statements());

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [InlineData("xls")]
    public void All_three_layouts_give_the_statements_of_the_json(string type)
    {
        Assert.Equal(Reading.Samples, Repository.Sample($"tables/rows.{type}").Statements());
        Assert.Equal(Reading.Samples[..2], Repository.Sample($"tables/years.{type}").Statements(OneFirm));

        // The form prints expenses in brackets, so its amounts differ in sign and mean the same.
        var printed = Assert.Single(Repository.Sample($"tables/printed.{type}").Statements());
        Assert.Equal(
            Reading.Samples[1] with
            {
                Form = null,
                Income = printed.Income,
            },
            printed with
            {
                PreviousIncome = null,
            }
        );
        Assert.Equal(108_000, printed.PreviousIncome![SectionKey.Of(2000)]);
        Assert.All(Items.All, item => Assert.Equal(new Figures(Reading.Samples[1])[item], new Figures(printed)[item]));
    }

    [Theory]
    [InlineData("1,234;2,5", "1.234")]
    [InlineData("1,234;2.5", "1234")]
    [InlineData("1.234;2,5", "1234")]
    [InlineData("1,234;10 000", "1.234")]
    public void The_decimal_mark_is_decided_for_the_whole_file(string amounts, string expected) =>
        Assert.Equal(
            $"1300: {expected}",
            $"year;1300\n2021;{amounts.With(";", "\n2022;")}".Utf8().Statements()[0].End.ToString()
        );

    [Fact]
    public void An_amount_that_could_be_either_is_refused_until_the_caller_says()
    {
        var file = "year;1300\n2022;1,234\n2023;500".Utf8();
        Assert.Matches("row 2: 1300: '1,234' is ambiguous.*decimal=comma", file.Fault());
        Assert.Equal(
            "1300: 1234",
            file.Statements(new ReadOptions { DecimalMark = DecimalMark.Point })[0].End.ToString()
        );
    }

    [Fact]
    public void Unknown_columns_are_listed_in_a_warning() =>
        Assert.EndsWith(
            "'region', 'totalAsets'",
            "year,1300,region,totalAsets,R2000G4\n2022,5,Київ,7,1"
                .Utf8()
                .Records()[0]
                .Notes.Single()
                .ToString()
                .TrimEnd('.')
        );

    [Fact]
    public void Empty_income_columns_are_a_blank_form_and_absent_ones_are_unknown()
    {
        var blank = "year,1300,1300_start,2000\n2022,5,,".Utf8().Statements()[0];
        Assert.Equal(Section.Blank, blank.Income);
        Assert.Null(blank.Start);
        Assert.Null("year,1300\n2022,5".Utf8().Statements()[0].Income);
    }

    [Theory]
    [InlineData("ТОВ \"Фірма \"Ромашка\"", "ТОВ \"Фірма \"Ромашка\"")]
    [InlineData("\"ТОВ \"\"А; Б\"\"\"", "ТОВ \"А; Б\"")]
    public void Quotes_in_a_name_do_not_disturb_the_rows(string cell, string name) =>
        Assert.Equal(
            [name, "Друга"],
            $"year;name;1300\n2022;{cell};5\n2022;Друга;6".Utf8().Statements().Select(statement => statement.Name)
        );

    [Theory]
    [InlineData("year,1300\n\n\n2022,сто", "file, row 4: 1300: 'сто' is not an amount")]
    [InlineData("year,1300,1195\n2022,1,5,7", "has 4 cells, but the header has 3")]
    [InlineData("year,1300,1195,2000\n2021,1,1,\n2022,1", "may be cut short")]
    [InlineData("year,name,1300\n2021,\"А,1\n2022,Б\",2", "quote opens in this row")]
    [InlineData("year,1300,R1300G4\n2022,1,2", "mean the same")]
    [InlineData("edrpou,1300\n12345678,1", "no year column")]
    [InlineData("a,b\n1,2", "No filing was found")]
    [InlineData("edrpou,year,2000,2010\n12345678,2000,5,6", "Form 1 (balance sheet) is missing")]
    [InlineData("Код рядка,2022\n1300,5\n1300,6", "given twice")]
    [InlineData("Код рядка,На початок року,На кінець року\n1300,5,6", "does not state its year")]
    public void A_fault_is_named(string table, string cause) => Assert.Contains(cause, table.Utf8().Fault());

    [Theory]
    [InlineData("2020,1,1,1\n2021,1,1,1\n2022,1", 1)]
    [InlineData("2020,1\n2021,1,1,1\n2022,1,1,1", 1)]
    [InlineData("2022,1", 1)]
    [InlineData("2020,1,1\n2021,1,1,1\n2022,1", 0)]
    public void A_short_row_fails_unless_short_rows_are_the_files_rule(string rows, int failures) =>
        Assert.Equal(
            failures,
            $"year,1300,1195,2000\n{rows}".Utf8().Records().Count(record => $"{record.Error}".Contains("cut short"))
        );

    [Fact]
    public void A_heading_over_the_lines_names_is_not_the_firms_name() =>
        Assert.Null("Назва,Код рядка,2022\nБаланс,1300,5".Utf8().Statements()[0].Name);

    [Fact]
    public void Years_may_run_backwards_and_a_gap_gives_no_opening_balance()
    {
        var years =
            "Показник;2012 р.;31.12.2011;2009\ntotalAssets;30;20;10\n2000;2012;2011;2010\nПрацівників;2010;1995;"
                .Utf8()
                .Records();
        Assert.Equal(
            [(2009, null), (2011, null), (2012, "totalAssets: 20")],
            years.Select(record => (record.Statement!.Year, record.Statement.Start?.ToString()))
        );
        Assert.Contains("'Працівників'", years[0].Notes.Single().ToString());
    }

    [Theory]
    [InlineData("на 30 вересня 2025 р.", "за 9 місяців 2025 р.", 2025, 9)]
    [InlineData("на 01.01.2025", "за Рік 2024 р.", 2024, 12)]
    [InlineData("", "за І півріччя 2023", 2023, 6)]
    public void The_printed_forms_title_gives_its_period(string balanceTitle, string incomeTitle, int year, int months)
    {
        var statement = Printed
            .With("на 31 грудня 2025 р.", balanceTitle)
            .With("за 2025 рік", incomeTitle)
            .Utf8()
            .Statements()[0];
        Assert.Equal((year, months), (statement.Year, statement.Months));
    }

    [Fact]
    public void Unpaid_capital_that_Excel_made_negative_is_mended_by_the_equity_total() =>
        Assert.Equal(Printed.Utf8().Statements(), Printed.With("(500)", "-500").Utf8().Statements());

    [Fact]
    [Trait("Category", Slow.Bulk)]
    public void A_sheet_with_one_cell_at_its_far_corner_is_refused_rather_than_crawled()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet().Cell("XFD1048576").Value = 1;
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        Assert.Contains("empty cells", saved.ToArray().Fault());
    }

    [Fact]
    public void Headings_typed_on_a_Mac_are_recognised() =>
        Assert.Equal(Printed.Utf8().Statements(), Printed.With("звітний", "звітнии\u0306").Utf8().Statements());

    [Fact]
    public void A_printed_form_that_contradicts_the_request_is_refused()
    {
        Assert.Contains("is for 2025, but the request says 2024", Printed.Utf8().Fault(With((Field.Year, "2024"))));
        Assert.Contains(
            "is of 12345678, but the request says 87654322",
            Printed.Utf8().Fault(With((Field.Edrpou, "87654322")))
        );
    }

    [Fact]
    public void Brackets_in_cells_of_their_own_are_read() =>
        Assert.Equal(
            "1420: -7, 1425: 5",
            "Код рядка;На початок;;;На кінець;;\n1420;;;;(;7;)\n1425;(;4;);(;5;)"
                .Utf8()
                .Statements(With((Field.Year, "2022")))[0]
                .End.ToString()
        );

    [Theory]
    [InlineData(true, "#DIV/0!")]
    [InlineData(false, "#NOT CALCULATED")]
    public void A_formula_with_no_value_is_not_taken_for_a_blank(bool calculate, string cause)
    {
        using var workbook = new XLWorkbook(new MemoryStream(Repository.Sample("tables/rows.xlsx")));
        if (calculate)
            workbook.Worksheet(1).Cell("G3").Value = XLError.DivisionByZero;
        else
            workbook.Worksheet(1).Cell("G3").FormulaA1 = "1+1";
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        Assert.Contains($"sheet 'Filings', row 3: 1011: '{cause}'", saved.ToArray().Fault());
    }

    private static ReadOptions With(params (Field, string?)[] details) =>
        new() { Details = ReadOptions.Given(details) };

    private static string Ukrainian(string csv, string thousands)
    {
        var lines = csv.With(",", ";").With(".", ",").Split('\n');
        string Grouped(string line)
        {
            var cells = line.Split(';')
                .Select((cell, column) => column > 4 ? Thousands().Replace(cell, thousands) : cell);
            return string.Join(';', cells);
        }

        return string.Join('\n', lines.Skip(1).Select(Grouped).Prepend(lines[0]));
    }

    [GeneratedRegex(@"(?<=\d)(?=(\d{3})+(,|$))")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(?<=^edrpou.*,)(\d{4})(_start)?")]
    private static partial Regex TaxColumn();

    [GeneratedRegex(@"(?<=^edrpou.*,)(\d)(\d{3})\b")]
    private static partial Regex HeaderCode();

    [GeneratedRegex(@"(?<=,)-(\d+)")]
    private static partial Regex Negative();

    [GeneratedRegex("(?<=,)(?=[,\n])")]
    private static partial Regex Blank();
}
