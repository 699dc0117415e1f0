using System.Globalization;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class ModelBrowserTests(Services services) : BrowserTest(services)
{
    private static readonly byte[] Outcomes = Repository.Sample("walkthrough/outcomes.csv");

    [Fact]
    public async Task Outcomes_are_uploaded_and_backtested()
    {
        (await Client.Post("v1/imports", Repository.Sample("walkthrough/book.csv"))).Expect(201);
        await OpenAsync("/models");
        await Expect(Page.Locator("#rater")).ToContainTextAsync("ukraine-pd");
        await Expect(Main).ToContainTextAsync("95,428 Ukrainian firms");
        await CheckPageAsync();

        await FollowAsync("Backtest");
        await FollowAsync("Upload outcomes");
        await Page.SetInputFilesAsync("#files", FileOf("o.csv", [.. Outcomes, .. "12345678,<script>\n"u8]));
        await PressAsync("Read the file");
        await Expect(Page.Locator("#reading")).ToContainTextAsync("Nothing is stored yet");
        await Expect(Page.Locator("#stored h2")).ToHaveTextAsync("Outcomes stored: 0");
        await CheckPageAsync();
        await PressAsync("Store the outcomes");
        await Expect(Page.Locator("#stored h2")).ToHaveTextAsync("Outcomes stored: 77");
        await Expect(Page.Locator("#errors")).ToContainTextAsync("'<script>' is not a date");
        await CheckPageAsync();

        await FollowAsync("Go to the backtest");
        await Page.SelectOptionAsync("#models", "altman-private");
        await Page.FillAsync("#horizonMonths", "three years");
        await PressAsync("Run the backtest");
        await Expect(Page.Locator("#horizonMonths[aria-invalid]")).ToBeFocusedAsync();
        await Expect(Page.Locator("#horizonMonths")).ToHaveValueAsync("three years");
        await Expect(Page.Locator("#models")).ToHaveValueAsync("altman-private");
        await Page.FillAsync("#horizonMonths", "36");
        await PressAsync("Run the backtest");
        await Expect(Page.Locator("#zones h2")).ToHaveTextAsync("Failures by zone");
        await CheckPageAsync();

        await FollowAsync("The grade, A to E");
        var report = await Client.Post("v1/backtests", """{"year":2022,"models":["rating"]}""").Json(200);
        var grade = report.List("results")[0];
        await Expect(Page.Locator("#auc b")).ToHaveTextAsync(Rounded(grade.Number("auc")));
        await Expect(Page.Locator("#zones tr:not(:last-child) td:nth-child(3)"))
            .ToHaveTextAsync(grade.List("zones").Select(zone => zone.Text("events")!));
        await Expect(Page.Locator("#warnings")).ToContainTextAsync(report.List("warnings")[0].ToString());
        await Expect(Page.GetByRole(AriaRole.Img)).ToHaveCountAsync(3);
        await CheckPageAsync();
    }

    [Fact]
    public async Task A_model_is_fitted_and_registered_as_it_was_shown()
    {
        (await Client.Post("v1/imports", Repository.Sample("walkthrough/book.csv"))).Expect(201);
        (await Client.Post("v1/outcomes", Outcomes)).Expect(200);
        const string Request = """{"method":"scorecard","year":2022,"horizonMonths":48,"id":"bank.pd"}""";
        var fit = await Client.Post("v1/fits", Request).Json(200);
        await OpenAsync("/models/fit");
        await Page.FillAsync("#horizonMonths", "48");
        await Page.FillAsync("#id", "altman");
        await PressAsync("Fit the model");
        await Expect(Page.Locator("#id-note")).ToContainTextAsync("is built in");
        await Page.FillAsync("#id", "bank.pd");
        await PressAsync("Fit the model");

        var auc = Rounded(fit.Number("crossValidation.auc"));
        await Expect(Page.Locator("#auc b")).ToHaveTextAsync(auc);
        await Expect(Page.Locator("#in-sample b")).ToHaveTextAsync(Rounded(fit.Number("statistics.auc")));
        await Expect(Page.Locator("#warnings")).ToContainTextAsync(fit.List("warnings")[0].ToString());
        await CheckPageAsync();

        // A second fit would now give another model.
        (await Client.Post("v1/outcomes", "edrpou,date\n99000005,2023-05-05\n")).Expect(200);
        await PressAsync("Register the model");
        await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("The model bank.pd is registered as version 1.");
        await Expect(Page.Locator("#own")).ToContainTextAsync(auc);
        await CheckPageAsync();

        // 200, and not 201, says that this very definition is the one registered.
        (await Client.Post("v1/models", fit["definition"]!.ToJsonString())).Expect(200);
    }

    private static string Rounded(double auc) => auc.ToString("0.000", CultureInfo.InvariantCulture);
}
