using ScoringService.Core.Text;

namespace ScoringService.Filings.Tests;

public class UkrainianTests
{
    [Theory]
    [InlineData("year,1300\n2022,сто", "file, рядок 2: 1300: «сто» не є сумою.")]
    [InlineData("year,1300\n2022,1,5", "file, рядок 2: У рядку 3 клітинки, а в заголовку — 2.")]
    [InlineData("Код рядка,2022\n1300,сто", "file, 2022 рік: стаття 1300, клітинка B2: «сто» не є сумою.")]
    [InlineData("[{\"yaer\": 2022}]", "file, запис 1: yaer: Невідоме поле «yaer». Найближчий")]
    [InlineData("{\"year\" 2022}", "file, рядок 1: Синтаксична помилка в JSON: рядок 1, байт 9.")]
    [InlineData("<DECLAR>\n<a></b>", "file: Файл XML пошкоджений або неповний: помилка в рядку 2, позиція 6.")]
    [InlineData("PK\u0003\u0004", "file: Архів ZIP пошкоджений або неповний.")]
    public void A_fault_and_its_position_are_said_in_Ukrainian(string file, string start) =>
        Assert.StartsWith(start, file.Utf8().Fault(language: Language.Uk));

    [Fact]
    public void A_damaged_workbook_is_explained_before_the_librarys_words() =>
        Assert.StartsWith(
            "file: Книга Excel пошкоджена",
            Repository.Sample("tables/rows.xls")[..600].Fault(language: Language.Uk)
        );

    [Fact]
    public void A_note_keeps_both_languages_while_its_form_waits_for_a_pair()
    {
        var form = Reading.SampleText("xml/s01-micro.xml").With("<DECLARBODY>", "<DECLARBODY><A1999_4>5</A1999_4>");
        var note = Assert.Single(form.Utf8().Records()[0].Notes);
        Assert.Equal("These cells were not recognised and not used: 'A1999_4'.", note.In(Language.En));
        Assert.Equal("Ці поля не розпізнано й не враховано: «A1999_4».", note.In(Language.Uk));
    }
}
