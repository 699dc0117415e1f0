using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tests.Lists;

public class JsonListTests
{
    [Theory]
    [InlineData("""[ "@1" , {"edrpou":"@2","exposure":5,"collateral":[{"kind":"car","value":9}]},"@3" ]""")]
    [InlineData("""{"id":"a[","items":[{"EDRPOU":"@1"},{"\u0065drpou":"@2","exposure":5},"@3"],"unit":"thousands"}""")]
    [InlineData("""{"items":["@1",{"edrpou":"@2","exposure":5000,"collateral":[]},"@3"],"unit":"hryvnias"}""")]
    public void Entries_are_found_wherever_the_list_stands(string json)
    {
        var book = LoanLists.Table(json).AsBook();

        Assert.Equal(5, book.Owed());
        Assert.Equal([Firms.Code(1), Firms.Code(2), Firms.Code(3)], book.Loans.Select(loan => loan.Edrpou));
    }

    [Theory]
    [InlineData("""{"items":["@1"],"more":["@2"]}""")]
    [InlineData("""{"name":{"items":["@1"]}}""")]
    [InlineData("""["@1",]""")]
    [InlineData("""["@1"] ["@2"]""")]
    [InlineData("""["@1",{"edrpou":""")]
    public void Anything_but_one_whole_list_is_refused(string json) =>
        Assert.Throws<InputException>(() => LoanLists.Table(json).AsBook());
}
