using ScoringService.Filings.Books;

namespace ScoringService.Filings.Tests.Lists;

public class LoanHeadingTests
{
    private static readonly BookOptions Plain = new(Unit: null, DecimalMark: null, SumRepeats: false);

    [Theory]
    [InlineData(
        "Позичальник;;Кредитний договір;;Заборгованість;Клас;Група;Прострочення;Забезпечення;;",
        "Назва;Код ЄДРПОУ;Номер;Дата;;;;Днів;Номер;Вид;Вартість"
    )]
    [InlineData(
        "Дані про позичальника;;Реквізити договору;;Заборгованість;Оцінка ризику;Група компаній;Стан обслуговування;Застава;;",
        "Повна назва;ЄДРПОУ;№;Дата;;Клас;Назва;Днів прострочення;№ договору;Вид;Вартість"
    )]
    [InlineData(
        "Клієнт;;Кредит;;;Клас боржника;Клієнт;Забезпечення;;;",
        "Найменування клієнта;ЄДРПОУ;№ договору;Дата;Заборгованість;поточний;Група;Днів прострочення;Код;Вид;Вартість"
    )]
    [InlineData(
        "Borrower details;;Loan;;Exposure;Risk;Group;Arrears;Collateral;;",
        "Name;EDRPOU;Number;Date;;Class;Name;Days;Id;Type;Value"
    )]
    public void A_group_heading_says_whose_column_it_is(string upper, string lower)
    {
        const string Loan = "ТОВ «Ромашка»;@1;К-1;01.02.2024;100;4;Квіти;95;З-1;Обладнання;300";

        var book = LoanLists.Table($"{upper} / {lower} / {Loan}").AsBook(Plain);

        Assert.Equal(100, book.Owed());
        var loan = Assert.Single(book.Loans);
        Assert.Equal(
            ("ТОВ «Ромашка»", "К-1", 4, "Квіти", 95),
            (loan.Name, loan.Loan, loan.RegulatoryClass, loan.Group, loan.DaysPastDue)
        );
        Assert.Equal(new("З-1", "equipment", 300), Assert.Single(loan.Collateral));
        Assert.Empty(book.Warnings);
    }

    [Theory]
    [InlineData("Поручитель", "Назва", "ТОВ «Інше»")]
    [InlineData("Поручитель", "Клас", "4")]
    [InlineData("Філія", "Назва", "Київська")]
    [InlineData("Кредит", "Назва", "Овердрафт")]
    [InlineData("Договір страхування", "Номер", "С-1")]
    [InlineData("Дата", "договору", "01.02.2024")]
    [InlineData("Якість кредиту", "Група", "друга")]
    [InlineData("Попередній місяць", "Клас", "4")]
    public void A_column_of_something_else_is_not_the_loans(string upper, string lower, string value)
    {
        var book = LoanLists.Table($"Клієнт;Борг;{upper} / ЄДРПОУ;;{lower} / @1;100;{value}").AsBook(Plain);

        Assert.Equal(100, book.Owed());
        var loan = Assert.Single(book.Loans);
        Assert.Equal((null, null, null, null), (loan.Name, loan.Loan, loan.Group, loan.RegulatoryClass));
    }

    [Theory]
    [InlineData("Прострочення", "daysPastDue")]
    [InlineData("Термін прострочки", "daysPastDue")]
    [InlineData("Затримка платежу, днів", "daysPastDue")]
    [InlineData("Прострочена заборгованість", "daysPastDue")]
    [InlineData("Днів прострочення на 30.11.2024", "daysPastDue")]
    [InlineData("Заставлене майно", "collateralValue")]
    [InlineData("Іпотека", "collateralValue")]
    [InlineData("Вид застави", "collateralValue", "Обладнання")]
    [InlineData("Ліміт, залишок", "undrawn")]
    [InlineData("Позабалансові зобов'язання", "undrawn")]
    public void An_unread_column_that_may_change_the_loss_is_named(string heading, string field, string value = "45")
    {
        var list = LoanLists.Table($"ЄДРПОУ;Заборгованість;{heading} / @1;100;{value}");
        var none = Plain with { List = new() { Columns = new Dictionary<string, string> { [field] = "none" } } };

        var warning = Assert.Single(list.AsBook(Plain).Warnings);

        Assert.Equal("detailsNotRead", warning.Code);
        Assert.Contains(heading, warning.ToString());
        Assert.Contains($"columns={field}:", warning.ToString());
        Assert.Empty(list.AsBook(none).Warnings);
    }
}
