using ScoringService.Core.Statements;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

/// <summary>What a screen asks or advises is true of that screen, and can be done from it.</summary>
public sealed class AdviceBrowserTests(Services services) : BrowserTest(services)
{
    private static readonly Statement Firm = Applicants.Sound(1) with { Name = "Alpha" };
    private static readonly string Borrower = $"/borrowers/{Firm.Edrpou}";

    [Fact]
    public async Task No_loan_or_memo_is_worked_out_until_an_old_rating_is_rescored()
    {
        await Client.Store(Firm);
        await OpenAsync(Borrower + "/loan");
        await Page.FillAsync("#amount", "1 500 000");
        await Page.FillAsync("#conclusion", "Approve.");
        await Service.SqlAsync("UPDATE revisions SET grade = 5; UPDATE evaluations SET rater_version = 1");

        await PressAsync("Prepare the memo");
        await Expect(Page.Locator("#rescore")).ToContainTextAsync("no loan or memo is worked out");
        await Expect(Page.Locator(".memo, #result")).ToHaveCountAsync(0);
        await PressAsync("Rescore this enterprise");
        await Expect(Page.Locator("#result")).ToContainTextAsync("UAH 1,500,000");
        await PressAsync("Prepare the memo");

        await Expect(Page.Locator(".memo-conclusion p")).ToHaveTextAsync("Approve.");
    }

    [Fact]
    public async Task A_small_firm_is_not_asked_for_a_line_that_its_form_lacks()
    {
        var income = Section.Of([("2000", 900m), ("2050", 700m), ("2290", 200m), ("2350", 200m)]);
        await Client.Store(Firm with { Form = Core.Statements.Form.Small, Income = income });

        foreach (var below in (string[])["", "/loan"])
        {
            await OpenAsync(Borrower + below);
            await Expect(Main).ToContainTextAsync("for which this form has no line");
            await Expect(Main).Not.ToContainTextAsync("give line 2515");
        }
    }

    [Fact]
    public async Task The_question_of_a_new_name_fits_its_form_and_goes_with_the_code()
    {
        var questions = Page.Locator("#questions");
        await Client.Store(Firm);
        await OpenAsync($"{Borrower}/evaluations/{Firm.Year}/correct");
        await Page.FillAsync("#name", "Beta");
        await PressAsync("Save");
        await Expect(questions).ToContainTextAsync("If the name is wrong, correct it");
        await Expect(questions).Not.ToContainTextAsync("correct the code");

        await OpenAsync($"/assessments/new?edrpou={Firm.Edrpou}");
        await Page.FillAsync("#name", "Beta");
        await Page.FillAsync("#year", $"{Firm.Year}");
        await Page.FillAsync("[name='end.1300']", "5");
        await PressAsync("Save");
        await Expect(questions).ToContainTextAsync("correct the code");
        await Page.WaitForLoadStateAsync();
        await Page.FillAsync("#edrpou", $"{Firms.Code(2)}");
        await Expect(questions).ToBeHiddenAsync();
        await Page.FillAsync("#edrpou", $"{Firm.Edrpou}");
        await Expect(questions).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_double_click_asks_once_and_a_late_withdrawal_leads_to_the_trail()
    {
        await Client.Store(Firm);
        await OpenAsync(Borrower);
        await Client.Store(Firm with { InflationPercent = 5 });

        await Page.Locator("[popovertarget=withdraw]").First.DblClickAsync();
        await Page.ClickAsync("#withdraw .danger");
        await Expect(Main).ToContainTextAsync("nothing was withdrawn");
        await FollowAsync("Audit trail");

        await Expect(Page).ToHaveURLAsync($"{Service.Url}{Borrower}/trail?year={Firm.Year}");
    }

    [Fact]
    public async Task A_name_that_is_not_found_leads_to_the_archive()
    {
        await Client.Store(Firm);
        await OpenAsync(Borrower);
        await PressAsync("Archive…");
        await Page.ClickAsync("#archive .danger");
        await Expect(Page.Locator("#archived")).ToBeVisibleAsync();

        await OpenAsync("/borrowers?q=Alpha");
        await FollowAsync("Look for it in the archive");

        await Expect(Page.Locator("#found")).ToContainTextAsync("Alpha");
    }

    [Fact]
    public async Task A_mistake_in_an_address_is_told_in_the_readers_words()
    {
        await OpenAsync("/borrowers/12345679");
        await Expect(Page.Locator("main [role=alert]"))
            .ToHaveTextAsync("EDRPOU 12345679 has a wrong check digit. Look for a mistyped digit.");
        await Page.ClickAsync("#language");
        await Expect(Page.Locator("h1")).ToHaveTextAsync("В адресі сторінки є помилка");

        await OpenAsync(Borrower + "?year=abc");
        await Expect(Page).ToHaveTitleAsync("В адресі сторінки є помилка · ScoringService");
        await Expect(Page.Locator("main [role=alert]")).Not.ToContainTextAsync("year");
    }

    [Fact]
    public async Task A_firm_in_bankruptcy_fits_a_phone_in_Ukrainian()
    {
        await Client.Store(Firm);
        (await Client.Post("v1/outcomes", $"edrpou,date\n{Firm.Edrpou},{Firm.Year}-05-01")).Expect(200);

        foreach (var path in (string[])[Borrower, Borrower + "/report", Borrower + "/loan", "/borrowers", "/"])
        {
            await OpenAsync(path + "?lang=uk");
            await CheckPageAsync();
        }
    }

    [Fact]
    public async Task The_samples_are_removed_only_after_a_question()
    {
        await OpenAsync("/");
        await PressAsync("Load the sample firms");
        await PressAsync("Remove the samples");
        await CheckPageAsync();
        await PressAsync("Keep it");
        await ReloadAsync();

        await PressAsync("Remove the samples");
        await PressAsync("Remove them");

        await Expect(Page.Locator("#samples")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_small_sample_is_saved_with_no_question()
    {
        var form = await AssessmentForm.OpenAsync(Client);
        await form.AddAsync(("small.xml", Repository.Sample("xml/s01-small.xml")));

        await form.PressAsync("Save");

        (await Client.Get("v1/enterprises/00012345/evaluations/2025")).Expect(200);
    }
}
