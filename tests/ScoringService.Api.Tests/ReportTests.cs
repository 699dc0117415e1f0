using System.Xml.Linq;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests;

[Collection(Services.Collection)]
public class ReportTests(Services services)
{
    [Fact]
    public async Task Any_firm_gets_a_whole_page_with_sound_charts_and_no_outside_link()
    {
        var empty = new Statement { Year = 2022, End = Section.Blank };
        foreach (
            var years in Enumerable
                .Range(1, 40)
                .Select(n => Enumerable.Range(2016, n % 7 + 1).Select(year => Firms.Generate(n, year)))
                .Append([empty])
        )
        {
            var page = (
                await services.Stateless.Post(
                    "v1/reports?models=all&lang=" + (years.Count() % 2 == 0 ? "uk" : "en"),
                    years.ToNdjson()
                )
            )
                .Expect(200)
                .Text;
            Assert.DoesNotMatch(@"NaN|Infinity|https?:|src=|url\(|height=""-", page);
            Assert.All(page.Split("<svg").Skip(1), svg =>
                Assert.Equal("svg", XElement.Parse("<svg" + svg.Split("</svg>")[0] + "</svg>").Name)
            );
        }
    }

    [Fact]
    public async Task A_report_says_what_else_the_upload_held()
    {
        var page = (
            await services.Stateless.Post(
                "v1/reports?edrpou=87654322",
                [.. Repository.Sample("json/filings.ndjson"), .. "{}"u8]
            )
        ).Text;
        Assert.All(["Мікроприклад", "other firms’ filings (3)", "upload, line 5"], text => Assert.Contains(text, page));
    }

    [Fact]
    public async Task A_stored_report_has_its_years_and_its_peers()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        await service.Client.Post("v1/imports", Firms.Many(160).Append(Firms.Generate(2, 2021)).ToNdjson());
        var path = $"v1/enterprises/{Firms.Code(2)}/report";
        Assert.Contains(
            "Peers are the 40 stored firms of KVED division 46 in 2022",
            (await service.Client.Get(path)).Expect(200).Text
        );
        Assert.Contains("There is no peer comparison", (await service.Client.Get(path + "?year=2021")).Text);
        (await service.Client.Get(path + "?year=2023")).IsProblem(404, "for 2023");
    }
}
