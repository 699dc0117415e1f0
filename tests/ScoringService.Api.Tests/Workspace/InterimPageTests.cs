using System.Net;
using System.Text.RegularExpressions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class InterimPageTests(Services services) : IClassFixture<Services>
{
    private static readonly string Borrower = $"/borrowers/{Firms.Code(1)}";

    [Fact]
    public async Task A_scaled_interim_is_called_rough_beside_the_loans_verdict()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        await service.Client.Store(Applicants.Sound(1) with { Months = 6 }).Json(201);
        var analyst = new Visitor(service.Client);
        await analyst.Get(Borrower + "/loan");
        (string, string)[] terms = [("amount", "1m"), ("term", "36"), ("rate", "20"), ("use", "workingCapital")];

        var scaled = (await analyst.Post(Borrower + "/loan", terms)).Expect(200).Text;
        await service.Client.Store(Applicants.Sound(1)).Json(201);
        var annual = (await analyst.Post(Borrower + "/loan", terms)).Expect(200).Text;

        Assert.Matches(
            @"id=""verdict""[^<]*</p>\s*<p class=""notice loan-basis"">[^<]*Grade [A-E] is rough\.[^<]*scaled by 12/6",
            WebUtility.HtmlDecode(scaled)
        );
        Assert.DoesNotContain("notice loan-basis", annual);
    }

    [Fact]
    public async Task A_borrower_lists_its_periods_in_order_and_says_what_withdrawing_each_kind_does()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        foreach (var (year, months) in new[] { (2023, 6), (2022, 12), (2022, 9) })
            await client.Store(Applicants.Sound(1) with { Year = year, Months = months }).Json(201);

        var interim = WebUtility.HtmlDecode((await client.Get(Borrower)).Expect(200).Text);
        var periods = Regex.Matches(
            interim.Split("class=\"years\"")[1].Split("</div>")[0],
            "<a href=\"(.*?)\"(.*?)>(.*?)</a>",
            RegexOptions.Singleline
        );
        var annual = (await client.Get(periods[1].Groups[1].Value)).Expect(200).Text;

        Assert.Equal(["2022 (9 mo.)", "2022", "2023 (6 mo.)"], periods.Select(link => link.Groups[3].Value.Trim()));
        Assert.Equal([false, false, true], periods.Select(link => link.Groups[2].Value.Contains("aria-current")));
        Assert.Contains("/interims/2023/6/withdraw", interim);
        Assert.Contains("the firm is graded on the latest one that remains", interim);
        Assert.Contains("/evaluations/2022/withdraw", annual);
        Assert.Contains("The year leaves the rating history", annual);
    }
}
