using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tests.Lists;

public class BookLayoutTests
{
    private const string Header = "Назва;ЄДРПОУ;Заборгованість";

    [Theory]
    [InlineData("Кредити понад 1 млн грн / ЄДРПОУ;Борг / @1;30")]
    [InlineData("Портфель на 6.5 млн грн / ЄДРПОУ;Борг / @1;30")]
    [InlineData("Loans above UAH 500,000 / EDRPOU;Exposure / @1;30")]
    [InlineData("Кредити від 5 до 10 млн грн (тис. грн) / ЄДРПОУ;Борг / @1;30")]
    [InlineData("Кредити у гривні / Курс USD 41,50 грн / ЄДРПОУ;Борг / @1;30")]
    [InlineData("ЄДРПОУ;Борг / ;грн / @1;30000")]
    [InlineData("ЄДРПОУ;Борг / @1;10 000,00 грн / @2;20 тис. грн")]
    [InlineData("тис. грн / ЄДРПОУ;Борг у гривневому еквіваленті / @1;30")]
    [InlineData("тис. грн / ЄДРПОУ;Борг у гривні / @1;30")]
    [InlineData("ЄДРПОУ;Борг у гривневому еквіваленті / @1;30000")]
    [InlineData("ЄДРПОУ;Борг, грн / @1;30000 / Разом, тис. грн;30")]
    public void The_unit_is_the_one_that_a_reader_would_take(string rows) =>
        Assert.Equal(30, LoanLists.Table(rows).AsBook().Owed());

    [Theory]
    [InlineData(" / Разом;;30 / А;@1;10 / Б;@2;20")]
    [InlineData(" / Київська філія;;10 / А;@1;10 / Львівська філія;;20 / Б;@2;20 / Разом;;30")]
    [InlineData(" / А;@1;4 / Б;@2;6 / Б;@2;20 / Разом по клієнту;;26 / Усього;;30")]
    [InlineData(" / Схід;; / Суми;; / А;@1;4 / Разом;;4 / Б;@2;6 / Разом;;6 / Схід, усього;;10 / В;@3;20 / Разом;;30")]
    [InlineData(" / А;@1;30 / Разом;;30 / у т.ч. прострочена;;5 / Виконавець: Іваненко, тел. 0441234567")]
    [InlineData(" / 1;2;3 / А;@1;10 / " + Header + " / 1;2;3 / Б;@2;20")]
    [InlineData(" / А;@1;10,4 / Б;@2;19,6 / ;Разом;30")]
    [InlineData(" / А;@1;4 / Б;@2;6 / Б;@2;20 / Разом по клієнту;@2;26 / Усього;;30")]
    [InlineData(" / Разом по клієнту;@1;10 / А;@1;4 / А;@1;6 / Б;@2;20")]
    [InlineData(" / Total Ukraine;@1;15 / Total Ukraine;@1;15")]
    [InlineData(" / Київське РУ;;10 / А;@1;10 / Львівське РУ;;20 / Б;@2;20")]
    [InlineData(" / А;@1;30 / Разом;;30 / Кількість позичальників;;1 / Середній борг;;30")]
    [InlineData(", тис. грн / Кредити в грн;; / А;@1;30")]
    [InlineData(";Договір / А;@1;15;1/24 / А;@1;5;2/24 / А;@1;10;3/24")]
    [InlineData(";Договір;Дата траншу / А;@1;15;1/24;01.02.2024 / А;@1;15;1/24;01.03.2024")]
    [InlineData(" / Закрите акціонерне товариство;@1;30")]
    public void Headings_subtotals_and_signatures_are_layout(string rows)
    {
        var book = LoanLists.Table(Header + rows).AsBook();

        Assert.Equal(30, book.Owed());
        Assert.Empty(book.Warnings);
    }

    [Theory]
    [InlineData(" / А;@1;10 / Б;@2;20 / В;;30", "row 4: The EDRPOU is blank")]
    [InlineData(" / А;@1;10 / Б;3911100O;", "3911100O")]
    [InlineData(" / А;@1;10 / Разом;;10 / Б;@2;20 / Разом;;20 / Усього;;20", "add up to 30")]
    [InlineData(" / А;@1;1,2 / Б;@2;2,3 / Разом;;3,8", "add up to 3.5")]
    [InlineData(" / А;@1;10 / Гарантії;; / ЄДРПОУ;Назва;Ліміт / @2;Б;20", "Row 4 starts another table")]
    [InlineData(" / А;@1;10 / Кредити в USD;; / Б;@2;20", "usd")]
    [InlineData(" / А;@1;10000 / Суми наведено в гривнях", "do not agree")]
    [InlineData(" / А;@1;10 000 грн / Б;@2;20000", "Some amounts are shown with their unit")]
    [InlineData(" / А;@1;10 / Гарант;Ключ;Ліміт / Б;@2;20", "Row 3 starts another table")]
    [InlineData(" / На 01.11.2026;; / А;@1;10 / На 01.12.2026;; / А;@1;20", "01.11.2026 and 01.12.2026")]
    [InlineData(";Звітна дата / А;@1;10;01.11.2026 / А;@1;20;01.12.2026", "several reporting dates")]
    [InlineData(" / А;@1;4 / А;@1;6 / Разом по клієнту;@1;14", "add up to 10")]
    [InlineData(", грн / Київ;; / А;@1;10000 / Львів (тис. грн);; / Б;@2;20", "gives another unit")]
    [InlineData(" / А;@1;$10", "'$'")]
    public void What_would_change_the_exposure_is_refused(string rows, string cause) =>
        Assert.Contains(cause, LoanLists.Table(Header + rows).AsBook().Faults());

    [Theory]
    [InlineData(
        " / ТОВ А;@1;10 / Договір 1;@1;4 / Договір 2;@1;6 / ТОВ Б;@2;20 / Договір 3;@2;20",
        "not counted, since.*: 2, 5"
    )]
    [InlineData(";№ договору / А;@1;10;1 / А;@1;20;2 / А;@1;30; / Разом;;30;", "not counted, since.*: 4")]
    [InlineData(" / А;@1;15 / А;@1;5 / А;@1;10", "counted as a loan: 2")]
    [InlineData(";Договір;Застава / А;@1;10;7;склад / А;@1;10;7;авто / А;@1;20;8;авто", "not counted again: 3")]
    [InlineData(";Застава / А;@1;15;склад / А;@1;15;авто", "counted too: 3")]
    [InlineData(";Договір / А;@1;15;7 / А;@1;15;7", "counted too: 3")]
    [InlineData(";Статус / А;@1;10;діючий / Б;@2;20;Списаний / В;@3;0;погашено", "^1 row is marked .* for 20 ")]
    [InlineData(" / А;@1;10 / Списані кредити;; / Б;@2;20", "^1 row is marked .* for 20 ")]
    public void Rows_that_may_count_a_debt_twice_or_a_closed_one_are_named(string rows, string warning)
    {
        var book = LoanLists.Table(Header + rows).AsBook();

        Assert.Equal(30, book.Owed());
        Assert.Matches(warning, Assert.Single(book.Warnings, one => one.Code != "detailsNotRead").ToString());
    }

    [Fact]
    public void A_total_that_the_rows_rounding_explains_is_a_warning()
    {
        var book = LoanLists.Table("ЄДРПОУ;Борг / @1;1,2 / @2;2,3 / @3;3,5 / Разом;7,1").AsBook();

        Assert.Equal(7, book.Owed());
        Assert.Contains("rounding", Assert.Single(book.Warnings).ToString());
    }

    [Fact]
    public void The_request_overrides_the_files_unit_only_when_told_to()
    {
        var list = LoanLists.Table("ЄДРПОУ;Борг, грн / @1;30");
        var thousands = LoanLists.With(unit: Unit.Thousands);

        Assert.Equal(0.03m, list.AsBook(thousands).Owed());
        Assert.Equal(30, list.AsBook(thousands with { OverridesUnit = true }).Owed());
    }

    [Theory]
    [InlineData("#,##0,", "Борг", null, 30)]
    [InlineData("#,##0,", "Борг", Unit.Hryvnias, 30)]
    [InlineData("0.000,,", "Борг", null, 30)]
    [InlineData("0.0,,\"M\"", "Борг", null, 30)]
    [InlineData("#,##0,\" тис. грн\"", "Борг, грн", null, 30)]
    [InlineData("[>=1000000]0.0,,\" млн\";0,\" тис.\"", "Борг", null, 30)]
    [InlineData("_-* #,##0.00\\ \"₴\"_-;\\-* #,##0.00\\ \"₴\"_-", "Борг", Unit.Thousands, 30)]
    [InlineData("#,##0 [$₴-422]", "Борг, тис. грн", Unit.Thousands, 30_000)]
    [InlineData("0.00E+00", "Борг", null, 30_000)]
    public void A_number_format_scales_or_names_the_unit(string format, string heading, Unit? unit, int owed) =>
        Assert.Equal(owed, Formatted(format, heading).AsBook(LoanLists.With(unit: unit)).Owed());

    [Theory]
    [InlineData("#,##0,", "Борг, грн", "disagree on the unit")]
    [InlineData("#,##0 \"грн\"", "Борг, тис. грн", "disagree on the unit")]
    [InlineData("#,##0 [$€-407]", "Борг, грн", "€")]
    [InlineData("[$CHF] #,##0", "Борг", "CHF")]
    [InlineData("0%", "Борг", "percentage")]
    public void A_format_at_odds_with_the_heading_is_refused(string format, string heading, string cause) =>
        Assert.Contains(cause, Formatted(format, heading).AsBook().Faults());

    [Fact]
    public void A_filters_total_leaves_out_the_hidden_rows_that_are_counted()
    {
        var sheet = Sheet("Кредити", (1, 10), (2, 20));
        sheet.HiddenRows.Add(2);
        sheet.Rows.Add(["Разом", 10]);

        var book = DrawnSheet.ToWorkbook([sheet]).AsBook();

        Assert.Equal(30, book.Owed());
        Assert.StartsWith(
            "1 hidden or filtered row was read with the rest, for 20 ",
            Assert.Single(book.Warnings).ToString()
        );
    }

    [Fact]
    public void A_web_page_has_merged_cells_and_hidden_rows_too()
    {
        var page = LoanLists.Table(
            "<table><tr><th rowspan=2>ЄДРПОУ<th colspan=2>Заборгованість<tr><th>прострочена<th>усього"
                + "<tr><td rowspan=2>@1<td>1<td>4<tr><td>2<td>6<tr style='DISPLAY: none'><td>@2<td>0<td>20</table>"
        );

        var book = page.AsBook();

        Assert.Equal(30, book.Owed());
        Assert.Collection(
            book.Warnings,
            hidden => Assert.Matches("^1 hidden .* for 20 ", hidden.ToString()),
            arrears => Assert.Contains("B 'Заборгованість прострочена'", arrears.ToString())
        );
    }

    [Fact]
    public void Sheets_are_added_unasked_only_when_they_are_of_different_borrowers_and_not_of_dates()
    {
        byte[] Two(string name, int firm) => DrawnSheet.ToWorkbook([Sheet("Київ", (1, 10)), Sheet(name, (firm, 20))]);

        Assert.Equal(30, Two("Львів", 2).AsBook().Owed());
        Assert.Contains("added together", Assert.Single(Two("Львів", 2).AsBook().Warnings).ToString());
        Assert.Contains("'Львів', with 1 row for UAH 20", Two("Львів", 1).AsBook().Faults());
        Assert.Contains("Several sheets", Two("Листопад", 2).AsBook().Faults());
        Assert.Contains("Several sheets", Two("Списані", 2).AsBook().Faults());
        Assert.Equal(20, Two("Львів", 1).AsBook(LoanLists.With(sheets: "львів")).Owed());
        Assert.Equal(30, Two("Львів", 1).AsBook(LoanLists.With(sheets: "*")).Owed());
        Assert.Contains(
            "These sheets have one: 'Київ'",
            Two("Львів", 1).AsBook(LoanLists.With(sheets: "Одеса")).Faults()
        );
    }

    private static DrawnSheet Sheet(string name, params (int Firm, int Owed)[] loans)
    {
        var sheet = new DrawnSheet(name);
        sheet.Rows.Add(["ЄДРПОУ", "Борг"]);
        sheet.Rows.AddRange(loans.Select(loan => new object[] { Firms.Code(loan.Firm).ToString(), loan.Owed }));
        return sheet;
    }

    private static byte[] Formatted(string format, string heading)
    {
        var sheet = new DrawnSheet("Кредити");
        sheet.Rows.AddRange(["ЄДРПОУ", heading], [Firms.Code(1).ToString(), new Formatted(30_000, format)]);
        return DrawnSheet.ToWorkbook([sheet]);
    }
}
