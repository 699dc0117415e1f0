using System.Globalization;
using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ScoringService.Api.Features.Reports;
using ScoringService.Api.Features.Reports.Pages;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Input;

namespace ScoringService.Api.Tests;

public class ReportTests(Services services) : IClassFixture<Services>
{
    private static byte[] SoundThenFailing
    {
        get
        {
            var before = SampleStatement.Replace("\"year\": 2025", "\"year\": 2024");
            var after = Example("failing-firm.json").Replace("\"name\"", "\"edrpou\": \"12345678\", \"name\"");
            return $"[{before},{after}]".Utf8();
        }
    }

    [Fact]
    public async Task Any_firm_gets_a_whole_page_with_sound_charts_and_no_outside_link()
    {
        var empty = new Statement { Year = 2022, End = Section.Blank };
        foreach (var years in Enumerable.Range(1, 40).Select(SomeYearsOf).Append([empty]))
        {
            var language = years.Count % 2 == 0 ? "uk" : "en";
            var page = await ReportOn(years.ToNdjson(), "models=all&detail=full&lang=" + language);

            Assert.DoesNotMatch(@"NaN|Infinity|https?:|src=|url\(|height=""-", page);
            Assert.All(Drawings(page), drawing => Assert.Equal("svg", XElement.Parse(drawing).Name));
        }
    }

    [Fact]
    public async Task A_report_leads_with_the_rating_figures_and_signals_and_puts_the_models_last()
    {
        var firm = Example("failing-firm.json");
        var evaluation = await services.Stateless.Post("v1/scores?lang=uk", firm).Json();
        var analysis = await services.Stateless.Post("v1/analyses?lang=uk", firm).Json();

        var page = WebUtility.HtmlDecode(await ReportOn(firm.Utf8(), "lang=uk"));

        string[] parts =
        [
            $"{evaluation.Text("rating.grade")} · високий ризик",
            evaluation.Text("rating.text")!,
            evaluation.Text("rating.weaknesses.0.text")!,
            "Основні показники",
            analysis.Text("signals.0.text")!,
            analysis.Text("debtService.text")!,
            analysis.Text("cashCycle.text")!,
            analysis.Text("industry.text")!,
            analysis.Text("stability.text")!,
            analysis.Text("solvency.text")!,
            evaluation.Text("summary.text")!,
        ];
        Assert.Matches("(?s)" + string.Join(".*", parts.Select(Regex.Escape)), page);
    }

    [Fact]
    public async Task Nothing_is_green_for_a_firm_that_is_not_rated()
    {
        var bank = Regex.Replace(SampleStatement, "\"kved\": \"[^\"]+\"", "\"kved\": \"64.19\"");

        Assert.Contains("\"low\"", await ReportOn(SampleStatement.Utf8(), ""));
        Assert.DoesNotMatch(@"\blow""", await ReportOn(bank.Utf8(), ""));
    }

    [Fact]
    public async Task Many_unknown_factors_are_one_assumption()
    {
        var page = await ReportOn(Example("named-items.json").Utf8(), "");

        Assert.Matches(@"<li>\d+ factors cannot be computed", page);
        Assert.DoesNotContain("The factor “", page);
    }

    [Fact]
    public async Task A_good_grade_is_not_shown_without_the_collapse_in_revenue_that_it_does_not_see()
    {
        var firm = JsonNode.Parse(SampleStatement)!;
        firm["previousIncome"] = new JsonObject { ["revenue"] = 3 * firm.Number("income.2000") };

        Assert.Contains("id=\"unseen-fall\">Revenue fell by 67%", await ReportOn(firm.ToString().Utf8(), ""));
        Assert.DoesNotContain("unseen-fall", await ReportOn(SampleStatement.Utf8(), ""));
    }

    [Fact]
    public async Task A_good_grade_is_not_shown_without_a_material_loss_or_unexplained_equity()
    {
        const string Firm = """
            {"year": 2022, "form": "small", "kved": "85.42", "balance": {
              "start": {"1165": 9000, "1195": 9000, "1300": 9000, "1400": 9000, "1495": 9000},
              "end": {"1165": 20000, "1195": 20000, "1300": 20000, "1400": 9000, "1420": 11000, "1495": 20000}},
             "income": {"2000": 10000, "2050": 10600, "2280": 10000, "2285": 10600, "2290": -600, "2350": -600}}
            """;

        var page = await ReportOn(Firm.Utf8(), "");

        Assert.Matches("id=\"unseen-loss\">[^<]*6% of revenue", page);
        Assert.Contains("id=\"unseen-equity\">Retained earnings rose", page);
    }

    [Fact]
    public async Task Model_cards_are_an_appendix()
    {
        Assert.DoesNotContain("<article ", await ReportOn(SampleStatement.Utf8(), ""));
        Assert.Contains("<article ", await ReportOn(SampleStatement.Utf8(), "detail=full"));
        (await services.Stateless.Post("v1/reports?detail=all", SampleStatement)).IsProblem(400, "full", "detail");
    }

    [Theory]
    [InlineData("ukraine-pd")]
    [InlineData("altman-private")]
    public async Task Good_is_up_whichever_way_a_score_runs(string model)
    {
        var page = await ReportOn(SoundThenFailing, "detail=full&models=" + model);

        var chart = XElement.Parse(Drawings(page).Single(drawing => drawing.Contains("class=\"chart\"")));
        var bands = chart.Elements("rect").OrderBy(band => (double)band.Attribute("y")!).ToList();
        var dots = chart.Elements("circle").Select(dot => (double)dot.Attribute("cy")!).ToList();
        Assert.Equal(("low", "high"), (bands[0].Attribute("class")!.Value, bands[^1].Attribute("class")!.Value));
        Assert.True(dots[0] < dots[1], "The failing year is drawn above the sound one.");
    }

    [Fact]
    public async Task A_report_is_dated_in_Kyiv_and_names_the_years_that_it_leaves_out()
    {
        var upload = InputFile.Of("upload", SomeYearsOf(6).ToNdjson());
        var report = ReportService.OfUpload([upload], new ReadOptions(), new Scorer(), default);

        var page = await ReportPage.RenderAsync(report, ReportDetail.Standard, new LateOnNewYearsEve());

        Assert.Contains("Prepared on 2027-01-01", page);
        Assert.Contains("so it leaves out 2016 and 2017.", page);
    }

    [Fact]
    public async Task An_upload_supplies_its_own_year_before()
    {
        var page = await ReportOn(SoundThenFailing, "");

        Assert.Contains("turned into a loss", page);
        Assert.DoesNotContain("were not compared", page);
    }

    [Fact]
    public async Task A_part_year_is_set_against_the_same_months_and_the_last_years_end()
    {
        var firm = Firms.Generate(3);

        var page = await ReportOn((firm with { Months = 6, PreviousIncome = firm.Income }).ToJson().Utf8(), "");

        string[] Cells(string after, string tag) =>
            [
                .. Regex
                    .Matches(page.Split(after)[1].Split("</tr>")[0], $"<{tag}[ >][^<]*?([^<>]*)</")
                    .Select(cell => WebUtility.HtmlDecode(cell.Groups[1].Value)),
            ];
        Assert.Equal(["2021 (6 mo.)*", "2021*", "2022 (6 mo.)"], Cells("aria-label=\"Main figures\"", "th")[1..4]);
        var revenue = Cells(">Revenue</th>", "td");
        Assert.Equal([revenue[2], "–"], revenue[..2]);
        Assert.Equal("–", Cells(">Total assets</th>", "td")[0]);
    }

    [Fact]
    public async Task Each_year_has_its_grade()
    {
        var years = SomeYearsOf(4);
        years[0] = years[0] with { Income = null };
        var lines = (await services.Stateless.Post("v1/scores/batch", years.ToNdjson())).Lines;

        var page = await ReportOn(years.ToNdjson(), "");

        var cells = Regex.Matches(page.Split("id=\"grades\"")[1], "<td[^>]*>([A-E]|not rated)").Take(years.Count);
        var grades = lines.Select(line => line.Text("rating.grade") ?? "not rated");
        Assert.Equal(grades, cells.Select(cell => cell.Groups[1].Value));
    }

    [Fact]
    public async Task A_firm_that_is_not_rated_gets_its_reason_and_no_probability()
    {
        var page = await ReportOn((Firms.Generate(1) with { Income = null }).ToJson().Utf8(), "");

        Assert.Contains("Not rated. The income statement is missing", page);
        Assert.DoesNotContain("bankruptcy proceedings", page);
    }

    [Fact]
    public async Task A_model_that_no_filing_can_feed_is_shown_only_with_its_inputs_or_when_asked_for()
    {
        Assert.DoesNotContain("cannot be computed", await ReportOn(SampleStatement.Utf8(), ""));
        Assert.Contains("market value", await ReportOn(SampleStatement.Utf8(), "models=altman"));
        Assert.Contains("altman v1", await ReportOn(Example("named-items.json").Utf8(), "detail=full"));
    }

    [Fact]
    public async Task A_move_names_both_zones()
    {
        var page = await ReportOn(SoundThenFailing, "models=altman-private&detail=full");

        Assert.Matches(@"has worsened by [\d.]+, moving from the “safe” zone to “distress”", page);
    }

    [Fact]
    public async Task The_rating_models_card_is_by_theme_and_each_version_keeps_its_own_score()
    {
        const string Query = "models=ukraine-pd,ukraine-pd@1";
        var evaluation = await services.Stateless.Post("v1/scores?" + Query, SampleStatement).Json();

        var page = await ReportOn(SampleStatement.Utf8(), Query + "&detail=full");

        Assert.Equal(evaluation.List("rating.themes").Count, Regex.Count(page, "<tr class=\"theme\">"));
        var scores = Regex.Matches(page, "title=\"[^\"]+\">([^ ]+)").Select(cell => cell.Groups[1].Value);
        Assert.Equal(
            evaluation.List("results").Select(result => $"{result.Number("score"):F3}".Replace('-', '−')),
            scores
        );
    }

    [Fact]
    public async Task A_report_says_what_else_the_upload_held()
    {
        var page = await ReportOn([.. Repository.Sample("json/filings.ndjson"), .. "{}"u8], "edrpou=87654322");

        Assert.All(["Мікроприклад", "other firms’ filings (3)", "upload, line 5"], text => Assert.Contains(text, page));
    }

    [Fact]
    public async Task A_report_names_the_file_that_it_could_not_read()
    {
        var files = Form([("good.json", SampleStatement.Utf8()), ("bad.json", "{}".Utf8())]);

        var answer = await services.Stateless.Call(HttpMethod.Post, "v1/reports?lang=uk", files);

        Assert.Contains("Не прочитано й не враховано записів: 1. Перевірте файл «bad.json».", answer.Expect(200).Text);
    }

    [Fact]
    public async Task An_upload_without_the_wanted_firm_is_refused()
    {
        var answer = await services.Stateless.Post("v1/reports?edrpou=87654322&lang=uk", Firms.Many(2).ToNdjson());

        answer.IsProblem(400, "немає звітності підприємства 87654322", "$");
    }

    [Fact]
    public async Task A_Ukrainian_report_is_plain_text_in_an_accountants_terms()
    {
        var page = await ReportOn(SampleStatement.Utf8(), "lang=uk&explain=false&detail=full");

        string[] terms = ["Сильні сторони", "Константа", "Чистий прибуток (збиток)", "Зона у 2025 р."];
        Assert.All(terms, term => Assert.Contains(term, page));
        Assert.Matches(
            @"Чиста рентабельність продажів\s*<small>[^<]+</small></th>\s*<td[^>]*>[^<]*</td>\s*<td[^>]*>\d+,\d%</td>",
            page
        );
        Assert.DoesNotContain("&#x4", page);
    }

    [Fact]
    public async Task Another_industrys_model_is_shown_only_when_it_is_asked_for()
    {
        const string Aside = "<tr class=\"fs-aside\">";

        Assert.DoesNotContain(Aside, await ReportOn(SampleStatement.Utf8(), ""));
        Assert.Contains(Aside, await ReportOn(SampleStatement.Utf8(), "models=all"));
    }

    [Fact]
    public async Task A_report_needs_no_request_and_is_the_same_in_any_culture()
    {
        var upload = SomeYearsOf(4).ToNdjson();

        var expected = await ReportOn(upload, "lang=uk&detail=full");
        var withCommas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        withCommas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = withCommas;

        var scorer = new Scorer { Language = Language.Uk };
        var report = ReportService.OfUpload(
            [InputFile.Of("upload", upload)],
            new ReadOptions(),
            scorer,
            default,
            ReportScope.Full
        );

        var page = await ReportPage.RenderAsync(report, ReportDetail.Full, TimeProvider.System);
        Assert.Equal(expected.Split("</header>")[1], page.Split("</header>")[1]);
    }

    [Fact]
    public async Task A_stored_report_has_its_years_and_its_peers()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var client = service.Client;
        await client.Post("v1/imports", Firms.Many(240).Append(Firms.Generate(2) with { Year = 2021 }).ToNdjson());
        var path = $"v1/enterprises/{Firms.Code(2)}/report";

        var page = (await client.Get(path)).Expect(200).Text;
        var earlier = (await client.Get(path + "?year=2021")).Text;
        Assert.Matches(@"The industry here is \d+ stored active firms of KVED division 46", page);
        Assert.DoesNotContain("leaves out", page);
        Assert.Contains("Ukrainian firms of KVED section G", earlier);
        Assert.Contains("This is not the latest filing. The report leaves out 2022.", earlier);
        (await client.Get(path + "?year=2023")).IsProblem(404, "for 2023");
        (await client.Get($"v1/enterprises/{Firms.Code(999)}/report")).IsProblem(404, "is not stored");
    }

    [Fact]
    public async Task A_revision_is_dated_in_Kyiv_time()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var firm = Firms.Generate(1);
        var written = (DateTime)(await service.Client.Store(firm)).Json["createdAt"]!;
        var inKyiv = TimeZoneInfo.ConvertTimeBySystemTimeZoneId(written, "Europe/Kyiv");

        var page = await service.Client.Get($"v1/enterprises/{firm.Edrpou}/report?lang=uk");

        Assert.Contains($"Версія 1 від {inKyiv:dd.MM.yyyy}, {inKyiv:HH:mm} за київським часом. Моделі", page.Text);
    }

    private static List<Statement> SomeYearsOf(int firm) =>
        [.. Enumerable.Range(2016, firm % 7 + 1).Select(year => Firms.Generate(firm, year))];

    private static IEnumerable<string> Drawings(string page) =>
        page.Split("<svg").Skip(1).Select(rest => "<svg" + rest.Split("</svg>")[0] + "</svg>");

    private async Task<string> ReportOn(byte[] upload, string query)
    {
        var answer = await services.Stateless.Post("v1/reports?" + query, upload);
        return answer.Expect(200).Text;
    }

    private sealed class LateOnNewYearsEve : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => new(2026, 12, 31, 23, 0, 0, TimeSpan.Zero);
    }
}
