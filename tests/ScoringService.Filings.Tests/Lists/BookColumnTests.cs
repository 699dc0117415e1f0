using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tests.Lists;

public class BookColumnTests
{
    [Theory]
    [InlineData("Сума кредиту", "Залишок")]
    [InlineData("Сума кредиту", "Тіло кредиту")]
    [InlineData("Сума договору", "Заборгованість за договором")]
    [InlineData("Сума виданого кредиту", "Непогашений залишок")]
    [InlineData("Ліміт", "Вибрана сума")]
    [InlineData("Залишок ліміту", "Залишок кредиту")]
    [InlineData("Заборгованість на початок місяця", "Заборгованість на кінець місяця")]
    [InlineData("Заборгованість перед іншими банками", "Заборгованість перед банком")]
    [InlineData("Вхідний залишок", "Вихідний залишок")]
    [InlineData("Остаток на начало периода", "Остаток на конец периода")]
    [InlineData("Amount", "Outstanding")]
    [InlineData("Loan amount", "Balance as of reporting date")]
    [InlineData("Original principal", "Current balance")]
    [InlineData("Commitment", "Drawn amount")]
    [InlineData("collateralValue", "outstandingBalance")]
    [InlineData("Сумма кредита", "Остаток задолженности")]
    public void What_is_owed_is_taken_on_either_side_of_a_larger_amount(string larger, string owed)
    {
        Assert.Equal(30, LoanLists.Table($"ЄДРПОУ;{larger};{owed} / @1;500;10 / @2;700;20").AsBook().Owed());
        Assert.Equal(30, LoanLists.Table($"{owed};ЄДРПОУ;{larger} / 10;@1;500 / 20;@2;700").AsBook().Owed());
    }

    [Theory]
    [InlineData("ЄДРПОУ;Прострочена заборгованість;Заборгованість / @1;5;30")]
    [InlineData("ЄДРПОУ;Основний борг;Відсотки;Разом / @1;25;5;30")]
    [InlineData("ЄДРПОУ;Тіло;Нараховані %;Загальна заборгованість / @1;25;5;30")]
    [InlineData("ЄДРПОУ;Заборгованість;Заборгованість з відсотками / @1;25;30")]
    [InlineData("ЄДРПОУ;Заборгованість;; / ;строкова;прострочена;усього / @1;25;5;30")]
    [InlineData("Позичальник;;Заборгованість; / Назва;ЄДРПОУ;усього;прострочена / А;@1;30;5")]
    [InlineData("ЄДРПОУ;Ліміт;;Заборгованість; / ;усього;вільний;усього;прострочена / @1;90;60;30;5")]
    [InlineData("ЄДРПОУ;Валюта;Заборгованість;Еквівалент, тис. грн / @1;USD;1;30")]
    [InlineData("ЄДРПОУ;Валюта;Сума кредиту;Еквівалент;Залишок боргу;Еквівалент / @1;USD;2;80;1;30")]
    [InlineData("EDRPOU;Exposure, USD;Exposure, UAH thousand / @1;1;30")]
    [InlineData("ЄДРПОУ;Заборгованість;Валюта застави / @1;30;USD")]
    [InlineData("ЄДРПОУ поручителя;ЄДРПОУ;Заборгованість / @2;@1;30")]
    [InlineData("Клієнт;Ключ;Борг / А;@1;10 / Б;@2;20")]
    public void The_exposure_is_all_that_is_owed_in_hryvnias(string rows) =>
        Assert.Equal(30, LoanLists.Table(rows).AsBook().Owed());

    [Theory]
    [InlineData("ЄДРПОУ;Основний борг;Відсотки / @1;25;5", "B 'Основний борг', which adds up to 25; C 'Відсотки'")]
    [InlineData("ЄДРПОУ;Строкова заборгованість;Прострочена / @1;25;5", "adds up to 5")]
    [InlineData("ЄДРПОУ;Поточна заборгованість;Прострочена заборгованість / @1;25;5", "adds up to 5")]
    [InlineData("ЄДРПОУ;Заборгованість;Прострочена заборгованість / @1;0;5", "adds up to 5")]
    [InlineData("ЄДРПОУ;Борг на 01.11.2026;Борг на 01.12.2026 / @1;25;30", "01.11.2026")]
    [InlineData("ЄДРПОУ;Заборгованість;Невибраний ліміт;Разом / @1;25;5;30", "Разом")]
    [InlineData("ЄДРПОУ;Сума кредиту;Позиція / @1;90;30", "Позиція")]
    [InlineData("ЄДРПОУ;Сума кредиту;Сумнівна заборгованість / @1;90;30", "Сумнівна")]
    [InlineData("ЄДРПОУ;Заборгованість;R030 / @1;30;980 / @2;1;840", "'840'")]
    [InlineData("ЄДРПОУ;Заборгованість, тис.;Валюта / @1;30;USD", "'USD'")]
    [InlineData("ЄДРПОУ;Код ЄДРПОУ;Заборгованість / @1;@2;30", "which column has the borrowers' codes")]
    [InlineData("ЄДРПОУ;Борг у валюті кредиту / @1;30", "adds up to 30")]
    [InlineData("ЄДРПОУ;Борг у гривні;Борг, еквівалент / @1;;40 / @2;30;", "adds up to 30; C")]
    [InlineData("ЄДРПОУ;Сума кредиту;Заборгованість за виданими кредитами / @1;90;30", "за виданими")]
    [InlineData("ЄДРПОУ;Заборгованість за кредитами;Заборгованість за лізингом / @1;25;5", "за лізингом")]
    [InlineData("ЄДРПОУ;Залишок кредиту;Овердрафт / @1;25;5", "Овердрафт")]
    [InlineData("ЄДРПОУ;Заборгованість за кредитом;Заборгованість за відсотками / @1;25;5", "за відсотками")]
    [InlineData("ЄДРПОУ;Залишок кредиту;Заборгованість по % / @1;25;5", "по %")]
    [InlineData("EDRPOU;Loan balance;Accrued interest / @1;25;5", "Accrued interest")]
    [InlineData("ЄДРПОУ;Заборгованість;Заборгованість за факторингом / @1;25;50", "за факторингом")]
    [InlineData("ЄДРПОУ;Заборгованість, коп. / @1;2500", "коп.")]
    [InlineData("ЄДРПОУ;Борг;;ЄДРПОУ;Борг / @1;10;;@2;20", "D 'ЄДРПОУ' starts a second table")]
    [InlineData("@1;30 / @2;40", "B, which adds up to 70")]
    public void Two_readings_are_asked_about(string rows, string cause) =>
        Assert.Contains(cause, LoanLists.Table(rows).AsBook().Faults());

    [Fact]
    public void A_currency_that_first_shows_far_down_is_noticed()
    {
        var rows = string.Concat(Enumerable.Repeat(" / @1;1;", 600));
        Assert.Contains("'EUR'", LoanLists.Table($"ЄДРПОУ;Борг;Примітка{rows} / @2;1;EUR").AsBook().Faults());
    }

    [Theory]
    [InlineData("ЄДРПОУ;Залишок заборгованості;Нараховані доходи / @1;30;5", "otherDebt")]
    [InlineData("ЄДРПОУ;Заборгованість;Заборгованість за лізингом / @1;30;5", "otherDebt")]
    [InlineData("ЄДРПОУ;Заборгованість;Відсотки / @1;30;0", null)]
    [InlineData("ЄДРПОУ;Тіло;Відсотки;Заборгованість за кредитом / @1;25;5;30", null)]
    [InlineData("ЄДРПОУ;Загальна заборгованість;Відсотки / @1;30;5", null)]
    [InlineData("ЄДРПОУ;Борг, тис. грн з коп. / @1;30", null)]
    public void Debt_that_the_exposure_may_not_include_is_named(string rows, string? warning)
    {
        var book = LoanLists.Table(rows).AsBook();

        Assert.Equal(30, book.Owed());
        Assert.Equal(warning, book.Warnings.SingleOrDefault()?.Code);
    }

    [Fact]
    public void A_hidden_column_of_debt_is_named_with_its_sum()
    {
        var sheet = new DrawnSheet("Кредити") { HiddenColumns = { 2 } };
        sheet.Rows.AddRange(["ЄДРПОУ", "Борг на 01.11.2026", "Борг на 01.12.2026"], [$"{Firms.Code(1)}", 30, 45]);

        var book = DrawnSheet.ToWorkbook([sheet]).AsBook();

        Assert.Equal(30, book.Owed());
        Assert.Contains("C 'Борг на 01.12.2026', which adds up to 45", Assert.Single(book.Warnings).ToString());
    }

    [Fact]
    public void An_empty_column_of_debt_gets_a_warning() =>
        Assert.Equal("nothingOwed", Assert.Single(LoanLists.Table("ЄДРПОУ;Борг / @1; / @2;").AsBook().Warnings).Code);

    [Fact]
    public void A_file_with_no_cells_of_codes_is_refused_for_that()
    {
        var list = LoanLists.Table("Клієнт;Борг / ТОВ Альфа (@1);10 / ТОВ Бета (@2);20");

        Assert.Contains("a cell of its own", list.AsBook(LoanLists.With("edrpou:A")).Faults());
        Assert.Contains("is not a table", Assert.Throws<InputException>(() => "%PDF-1.7\n".Utf8().AsBook()).Message);
    }

    [Fact]
    public void An_amount_that_may_be_the_one_granted_is_taken_alone_with_a_warning()
    {
        var book = LoanLists.Table("ЄДРПОУ;Сума кредиту / @1;30").AsBook();

        Assert.Equal(30, book.Owed());
        Assert.Contains("Сума кредиту", Assert.Single(book.Warnings).ToString());
    }

    [Theory]
    [InlineData("exposure:C", 5.0)]
    [InlineData("exposure:с", 5.0)]
    [InlineData("exposure:B+C", 30.0)]
    [InlineData("exposure:B C", 30.0)]
    [InlineData("EXPOSURE: тіло, тис. грн,edrpou:A", 25.0)]
    [InlineData("exposure:none", null)]
    public void Named_columns_override_the_guess(string columns, double? owed) =>
        Assert.Equal(
            (decimal?)owed,
            LoanLists
                .Table("Ключ;Тіло, тис. грн;Відсотки / @1;25;5")
                .AsBook(LoanLists.With(columns + (columns.Contains("edrpou") ? "" : ",edrpou:Ключ")))
                .Owed()
        );

    [Fact]
    public void A_column_that_is_named_wrongly_is_an_error()
    {
        var list = LoanLists.Table("ЄДРПОУ;Борг / @1;25");

        Assert.Contains("The columns are A 'ЄДРПОУ' and B 'Борг'", list.AsBook(LoanLists.With("exposure:Z")).Faults());
        Assert.Contains("amount:B", Assert.Throws<InputException>(() => LoanLists.With("amount:B")).Message);
    }
}
