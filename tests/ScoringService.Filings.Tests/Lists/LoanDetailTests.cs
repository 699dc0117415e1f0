using ScoringService.Core.Books;
using ScoringService.Filings.Books;

namespace ScoringService.Filings.Tests.Lists;

public class LoanDetailTests
{
    private const string Pledged = "ЄДРПОУ;№ договору;Заборгованість;№ застави;Вид застави;Вартість застави";

    private static readonly BookOptions Plain = new(Unit: null, DecimalMark: null, SumRepeats: false);

    private static readonly BookOptions AtForty = Plain with
    {
        Rates = new Dictionary<string, decimal> { ["USD"] = 40 },
    };

    [Theory]
    [InlineData("ЄДРПОУ;Валюта;Борг;Невибраний ліміт;Застава;Вартість застави / @1;840;10;2;обладнання;900")]
    [InlineData(
        "ЄДРПОУ;Валюта;Борг, тис. грн;Невибраний ліміт;Застава;Вартість застави / @1;USD;400;80;обладнання;900"
    )]
    [InlineData(
        "ЄДРПОУ;Валюта;Борг;Еквівалент;Невибраний ліміт;Застава;Вартість застави / @1;$;10;400;2;обладнання;900"
    )]
    [InlineData(
        "ЄДРПОУ;Валюта;Борг, грн;Невибраний ліміт;Застава;Вартість застави / @1;USD;400000;80000;обладнання;900000"
    )]
    [InlineData(
        "тис. грн / ЄДРПОУ;Валюта;Борг у валюті кредиту;Невибраний ліміт;Застава: обладнання / @1;дол. США;10;2;900"
    )]
    [InlineData(
        "ЄДРПОУ;Валюта;Борг;Невибраний ліміт;Застава;Вартість застави;Валюта застави / @1;USD;10;2;обладнання;22,5;USD"
    )]
    [InlineData(
        "ЄДРПОУ;Валюта;Борг;Undrawn;Застава;Вартість застави;Валюта застави;Еквівалент / @1;USD;10;2;обладнання;1;EUR;900"
    )]
    [InlineData(
        """[{"edrpou":"@1","currency":"usd","exposure":10,"undrawn":2,"collateral":[{"kind":"equipment","value":900}]}]"""
    )]
    public void Amounts_are_converted_once_and_a_pledge_only_from_its_own_currency(string rows)
    {
        var book = LoanLists.Table(rows).AsBook(AtForty);

        Assert.Equal(400, book.Owed());
        var (loan, pledge) = (Assert.Single(book.Loans), Assert.Single(book.Loans[0].Collateral));
        Assert.Equal(("USD", 80, "equipment", 900), (loan.Currency, loan.Undrawn, pledge.Kind, pledge.Value));
        Assert.Empty(book.Warnings);
    }

    [Fact]
    public void A_dollar_loan_under_a_title_in_hryvnias_is_asked_about()
    {
        var list = LoanLists.Table("Портфель, тис. грн / ЄДРПОУ;Валюта;Борг / @1;USD;10");

        Assert.Contains("equivalents=true", list.AsBook(AtForty).Faults());
        Assert.Equal(400, list.AsBook(AtForty with { AreEquivalents = false }).Owed());
        Assert.Equal(10, list.AsBook(Plain with { AreEquivalents = true }).Owed());
    }

    [Theory]
    [InlineData(
        "ЄДРПОУ;Борг;Днів прострочення / @1;1;5 / @2;1;багато",
        "row 3: 'багато' is not a whole number of days past due. See cell C3."
    )]
    [InlineData("ЄДРПОУ;Борг;DPD / @1;1;5 / @2;1;-3", "See cell C3")]
    [InlineData("ЄДРПОУ;Клас;Борг / @1;4;1 / @2;11;1", "not a class from 1 to 10. See cell B3")]
    [InlineData("ЄДРПОУ;Борг;Реструктуризація / @1;1;так / @2;1;можливо", "See cell C3")]
    [InlineData(
        "ЄДРПОУ;Договір;Борг / @1;7;1 / @2;8;-1",
        "negative. Give what the borrower owes, with no minus or brackets. See cell C3"
    )]
    [InlineData("ЄДРПОУ;Договір;Борг / @1;7;1 / @1;7;2", "The loan '7' of")]
    [InlineData("ЄДРПОУ;Договір;Борг / @1;7;1 / @1;8;4 / @1;;2", "is repeated")]
    [InlineData("ЄДРПОУ;Договір;Борг;Група / @1;7;1;Агро / @1;8;2;Буд", "in two groups")]
    [InlineData("ЄДРПОУ;Валюта;Борг / @1;EUR;1", "'EUR', and it has no rate")]
    [InlineData(
        Pledged + " / @1;7;10;З1;авто;5 / @2;8;10;З1;авто;6",
        "row 3: The pledge 'З1' has another kind or value"
    )]
    [InlineData(Pledged + " / @1;7;10;З1;авто;5 / ;;;З2;авто;-6", "negative. See cell F3")]
    [InlineData(Pledged + " / @1;7;10;З1;авто;5 / ;;багато;З2;авто;6", "row 3")]
    [InlineData("ЄДРПОУ;Борг / 2912345678;5", "ten-digit number")]
    [InlineData("""[{"edrpou":"@1","daysPastDue":1.5}]""", "See the field daysPastDue")]
    [InlineData("""[{"edrpou":"@1","regulatoryClass":0}]""", "See the field regulatoryClass")]
    [InlineData("""[{"edrpou":"@1","group":["a"]}]""", "See the field group")]
    [InlineData("""[{"edrpou":"@1","collateral":{"kind":"cash"}}]""", "array of pledges")]
    [InlineData("""[{"edrpou":"@1","collateral":[{"kind":"cash"}]}]""", "collateral[0]")]
    [InlineData("""[{"edrpou":"@1","collateral":[{"kind":"cash","valeu":5}]}]""", "valeu")]
    [InlineData("""[{"edrpou":"@1","collateral":[{"kind":"cash","value":5,"currency":"EUR"}]}]""", "no rate for EUR")]
    public void A_bad_detail_refuses_the_list_and_names_its_place(string rows, string cause) =>
        Assert.Contains(cause, LoanLists.Table(rows).AsBook(AtForty).Faults());

    [Fact]
    public void A_table_that_earlier_releases_took_is_not_refused_for_a_detail()
    {
        const string List = "ЄДРПОУ;Договір;Борг;DPD / @1;7;1;5 / @2;8;2;30+";
        var forgiving = Plain with { ForgivesDetails = true };

        var book = LoanLists.Table(List).AsBook(forgiving);

        Assert.Equal(3, book.Owed());
        Assert.Contains("See cell D3", Assert.Single(book.Warnings).ToString());
        Assert.Contains("See cell D3", LoanLists.Table(List + " / @2;9;2;0").AsBook(forgiving).Faults());
    }

    [Theory]
    [InlineData(Pledged + " / @1;7;10;;авто;5 / @1;8;20;;авто;5", "repeatedPledges")]
    [InlineData(Pledged + " / @1;7;10;З1;авто;5 / @1;8;20;З1;авто;5", null)]
    [InlineData(Pledged + " / @1;7;10;;авто;5 / @2;8;20;;авто;5", null)]
    [InlineData(Pledged + " / @1;7;30;;Нерухомість;5", "unknownCollateral")]
    [InlineData(Pledged + " / @1;7;30;;Без забезпечення;0", null)]
    [InlineData(Pledged + " / @1;7;30;З1;авто;", "unvaluedPledges")]
    [InlineData(Pledged + " / @1;7;30;;авто;50000", "unitInDoubt")]
    [InlineData("ЄДРПОУ;Борг;Клас / @1;10;А / @2;20;Б", "detailsNotRead")]
    [InlineData("ЄДРПОУ;Борг;Сума застави;Вартість забезпечення / @1;30;50;60", "detailsNotRead")]
    [InlineData("ЄДРПОУ;Борг;Група ризику;Днів прострочення / @1;30;2;124", null)]
    [InlineData("ЄДРПОУ;Борг / @1;30 / 2912345678;5 / Разом;35", "soleTraders")]
    public void What_may_misstate_the_risk_is_warned_of(string rows, string? warning)
    {
        var book = LoanLists.Table(rows).AsBook(Plain);

        Assert.Equal(30, book.Owed());
        Assert.Equal(warning, book.Warnings.SingleOrDefault()?.Code);
    }

    [Theory]
    [InlineData(" / @1;7;10;З1;авто;5 / @1;8;20;З1;; / @1;7;;З2;склад;9")]
    [InlineData(" / @1;7;10;З1;авто;5 / @1;7;10;З2;склад;9 / @1;8;20;з1;авто;5")]
    [InlineData(" / @1;7;;З1;авто;5 / @1;7;10;З2;склад;9 / @1;8;20;З1;авто;5 / @1;8;0;З1;авто;5")]
    public void A_pledge_is_listed_whole_and_once_on_each_of_its_loans(string rows)
    {
        var book = LoanLists.Table(Pledged + rows).AsBook(Plain);

        BookPledge[] pledges = [new("З1", "vehicle", 5), new("З2", "commercialProperty", 9)];
        Assert.Equal(30, book.Owed());
        Assert.Equal([pledges, pledges[..1]], book.Loans.Select(loan => loan.Collateral));
    }

    [Theory]
    [InlineData("Майнові права на депозит", "cash")]
    [InlineData("Майнові права на кошти за контрактом", null)]
    [InlineData("Нежитлова нерухомість", "commercialProperty")]
    [InlineData("Житлова нерухомість", "house")]
    [InlineData("Легковий автомобіль Toyota", "car")]
    [InlineData("Вантажний автомобіль", "vehicle")]
    [InlineData("Товари в обороті", "goods")]
    [InlineData("Порука товариства", "surety")]
    [InlineData("Квартира та обладнання", null)]
    [InlineData("Незавершене будівництво, квартири", null)]
    [InlineData("EQUIPMENT", "equipment")]
    [InlineData("судно", "Судно")]
    public void A_kind_is_taken_only_when_the_words_leave_no_doubt(string text, string? kind)
    {
        var options = Plain with { Kinds = [.. Plain.Kinds, "Судно"] };

        var book = LoanLists.Table($"{Pledged} / @1;7;10;;{text};5").AsBook(options);

        Assert.Equal(kind ?? text, book.Loans[0].Collateral[0].Kind);
    }

    [Theory]
    [InlineData("Станом на 01.12.2026 / ЄДРПОУ;Борг / @1;5", "2026-12-01")]
    [InlineData("Класи за Постановою від 30.06.2016 / Надруковано: 05.12.2026 / ЄДРПОУ;Борг / @1;5", null)]
    [InlineData("Курс НБУ на 01.12.2026 / Портфель на 30.11.26 / ЄДРПОУ;Борг / @1;5", "2026-11-30")]
    [InlineData("Звіт за період з 01.11.2026 по 30.11.2026 / ЄДРПОУ;Борг / @1;5", "2026-11-30")]
    [InlineData("ЄДРПОУ;Борг на 30.11.2026 / @1;5", "2026-11-30")]
    [InlineData("ЄДРПОУ;Борг;Звітна дата;Дата видачі / @1;5;30.11.2026;01.02.2024", "2026-11-30")]
    [InlineData("""{"asOf":"2026-11-30","loans":["@1"]}""", "2026-11-30")]
    public void The_date_is_the_one_that_the_loans_stood_on(string rows, string? date) =>
        Assert.Equal(date, LoanLists.Table(rows).AsBook().Date?.ToString("O"));

    [Theory]
    [InlineData("USD:41.5,EUR:48.2", true)]
    [InlineData("usd 41,5; EUR=48,2", true)]
    [InlineData("USD:41,5,EUR:48,2,UAH:1", true)]
    [InlineData("USD:41.5,EUR", false)]
    [InlineData("USD:41.5,EUR:-48.2", false)]
    [InlineData("USD:41.5,EUR:0", false)]
    [InlineData("USD:41.5,USD:42", false)]
    [InlineData("USD:4 150", false)]
    public void Rates_are_read_as_they_are_typed(string text, bool isValid)
    {
        Assert.Equal(isValid, ExchangeRates.Read(text, out var rates) is null);
        if (isValid)
            Assert.Equal(new Dictionary<string, decimal> { ["USD"] = 41.5m, ["EUR"] = 48.2m }, rates);
    }
}
