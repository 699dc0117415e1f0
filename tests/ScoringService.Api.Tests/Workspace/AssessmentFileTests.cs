using System.Text.Json.Nodes;
using ScoringService.Api.Tests.SharedData;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Workspace;

public sealed class AssessmentFileTests(Services services) : IClassFixture<Services>
{
    private const string TwoFirms = "two-codes";

    private static readonly JsonObject Cases = JsonNode.Parse(Repository.Case("files/expected.json"))!.AsObject();

    private static readonly (string, byte[]) Form1 = Sample("s01-form1.xml");
    private static readonly (string, byte[]) Form2 = Sample("s01-form2.xml");

    public static TheoryData<string> CaseNames => [.. Cases.Select(pair => pair.Key).Except([TwoFirms])];

    [Fact]
    public async Task Form_2_may_come_first()
    {
        var form = await OpenAsync();
        (await form.AddAsync(Form2)).Expect(200);
        Assert.Contains("Form 2 is here. Now add Form 1", form.Text, StringComparison.Ordinal);
        (await form.PressAsync("Assess")).Expect(400);
        Assert.Equal("The closing balance is required.", form.TextOf("tr.fault"));

        (await form.AddAsync(Form1)).Expect(200);
        Assert.Equal(("85 000", "132 000"), (form["end.1300"], form["income.2000"]));
        Assert.Equal("s01-form1.xml\ns01-form2.xml", form.TextOf(".halves dd"));
    }

    [Theory]
    [InlineData("<TIN>12345678", "<TIN>87654322", "It is of enterprise 87654322, and the form is of 12345678.")]
    [InlineData("<PERIOD_YEAR>2025", "<PERIOD_YEAR>2024", "It is for 2024, and the form is for 2025.")]
    [InlineData("<PERIOD_MONTH>12", "<PERIOD_MONTH>9", "It covers 9 months, and the form covers 12.")]
    [InlineData("</DECLAR>", "", "other.xml")]
    public async Task A_second_file_that_is_no_pair_is_refused_by_name(string from, string to, string reason)
    {
        var other = System.Text.Encoding.UTF8.GetString(Form2.Item2).Replace(from, to, StringComparison.Ordinal);
        await AssertRefusedAfterAsync(Form1, ("other.xml", other.Utf8()), reason);
    }

    [Fact]
    public Task A_second_file_on_another_form_is_refused() =>
        AssertRefusedAfterAsync(
            Form1,
            Json(
                """
                {"year": 2025, "form": "small", "balance": {"end": {"1300": 5}}}
                """
            ),
            "It is on the small-enterprise forms"
        );

    [Fact]
    public Task With_no_codes_another_name_is_refused() =>
        AssertRefusedAfterAsync(
            ("1.csv", "name,year,1300\nТОВ «Один»,2025,5".Utf8()),
            ("2.csv", "name,year,2000\nТОВ «Два»,2025,7".Utf8()),
            "It names another enterprise"
        );

    [Fact]
    public Task A_form_with_no_unit_does_not_join_one_in_hryvnias() =>
        AssertRefusedAfterAsync(
            ("1.csv", "year,unit,1300\n2025,hryvnias,5000".Utf8()),
            ("2.csv", "year,2000,2350\n2025,7000,10".Utf8()),
            "one is not in thousands and the other states no unit"
        );

    [Fact]
    public async Task Forms_of_two_firms_in_one_file_are_not_joined()
    {
        var form = await OpenAsync();
        (await form.AddAsync(("two.xlsx", Repository.Case($"files/{TwoFirms}.xlsx")))).Expect(200);
        Assert.Equal(("12345678", ""), (form["edrpou"], form["income.2000"]));
        Assert.Contains("It is of enterprise 87654322", form.TextOf("#offers"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Typed_figures_are_replaced_only_when_asked()
    {
        var form = await OpenAsync();
        form["end.1165"] = "7";
        form["kved"] = "46.90";
        (await form.AddAsync(Form1, Form2)).Expect(200);
        Assert.Equal(("7", "", "132 000"), (form["end.1165"], form["end.1300"], form["income.2000"]));
        Assert.Contains("was not taken, because the form holds other figures", form.Text, StringComparison.Ordinal);
        Assert.Contains("were taken to be of 12345678", form.TextOf(".notes"), StringComparison.Ordinal);
        Assert.Contains("10.71", form.TextOf(".notes"), StringComparison.Ordinal);

        Assert.Contains("Total assets: UAH 85.0", form.TextOf("#offers"), StringComparison.Ordinal);
        Assert.Contains("This replaces 1 figure", form.TextOf("#offers"), StringComparison.Ordinal);
        (await form.PressAsync("Use these figures")).Expect(200);
        Assert.Equal(("7 499.5", "85 000", "10.71"), (form["end.1165"], form["end.1300"], form["kved"]));
        Assert.Empty(form.All("#offers"));
    }

    [Fact]
    public async Task Of_many_statements_the_first_firms_latest_is_taken_and_the_rest_can_be_reached()
    {
        Statement[] statements = [Firms.Generate(1, 2021), .. Firms.Many(100)];
        var file = ("many.ndjson", statements.ToNdjson());
        var form = await OpenAsync();
        (await form.AddAsync(file)).Expect(200);
        Assert.Equal(($"{Firms.Code(1)}", "2022"), (form["edrpou"], form["year"]));
        Assert.Contains("The upload holds 101 statements", form.Text, StringComparison.Ordinal);

        (await form.PressAsync("Clear the form and use this")).Expect(200);
        Assert.Equal("ТОВ «Фірма 30»", form["name"]);

        form = await AssessmentForm.OpenAsync(services.Stateless, $"/assessments/new?edrpou={Firms.Code(99)}");
        (await form.AddAsync(file)).Expect(200);
        Assert.Equal("ТОВ «Фірма 99»", form["name"]);

        form["year"] = "2019";
        (await form.AddAsync(file)).Expect(400);
        Assert.StartsWith("Nothing was taken from many.ndjson", form.TextOf("[role=alert]"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_chosen_year_picks_its_statement_and_a_correction_takes_no_other()
    {
        var file = ("years.csv", "Код;2023;2024;2025\n1300;3;4;5\n2000;6;7;8".Utf8());
        var form = await OpenAsync();
        form["fileYear"] = "20x4";
        (await form.AddAsync(file)).Expect(400);
        Assert.Contains("20x4", form.TextOf("[role=alert]"), StringComparison.Ordinal);
        (form["fileYear"], form["overwrite"]) = ("2024", "true");
        (await form.AddAsync(file)).Expect(200);
        Assert.Equal(("2024", "4", "7"), (form["year"], form["end.1300"], form["income.2000"]));

        (form["corrects"], form["fileYear"], form["overwrite"]) = ("1", "2025", "true");
        (await form.AddAsync(file)).Expect(400);
        Assert.Equal(("2024", "4"), (form["year"], form["end.1300"]));
    }

    [Fact]
    public async Task A_file_can_be_given_its_year_code_unit_and_decimal_mark()
    {
        var file = ("bare.csv", "ЄДРПОУ;1195;1300;2000;notes\n;1,500;1,500;2,500;9".Utf8());
        var form = await OpenAsync();
        (await form.AddAsync(file)).Expect(400);
        Assert.Contains("year", form.TextOf("[role=alert]"), StringComparison.Ordinal);

        form["year"] = "2024";
        form["edrpou"] = "12345678";
        (await form.AddAsync(file)).Expect(400);
        Assert.Contains("ambiguous", form.TextOf("[role=alert]"), StringComparison.Ordinal);

        form["fileDecimal"] = "comma";
        form["fileUnit"] = "millions";
        (await form.AddAsync(file)).Expect(200);
        Assert.Equal(("1 500", "2 500"), (form["end.1300"], form["income.2000"]));
        await form.PressAsync("Assess");
        var report = (await form.PressAsync("Report for printing")).Expect(200).Text;
        foreach (var note in new[] { "millions of hryvnias were converted", "notes", "in 2024", "to be of 12345678" })
        {
            Assert.Contains(note, form.TextOf(".notes"), StringComparison.Ordinal);
            Assert.Contains(note, report, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("edrpou;1300;2000\n12345678;5;7", "", "", "Type it under “Year”")]
    [InlineData("Код;Сума\n1300;5\n2000;7", "", "", "Type it under “Year”")]
    [InlineData("year;1300\n2024;1,500", "", "", "under “The file’s decimal mark”")]
    [InlineData("Баланс на 31.12.2024\nКод;Сума\n1300;5", "fileYear", "2023", "“Year” says 2023")]
    [InlineData("Баланс на 31.12.2024, тис. грн\nКод;Сума\n1300;5", "fileUnit", "millions", "millions of hryvnias")]
    public async Task Advice_on_a_file_names_the_forms_controls(string file, string field, string text, string advice)
    {
        var form = await OpenAsync();
        if (field is not "")
            form[field] = text;

        await form.AddAsync(("a.csv", file.Utf8()));

        var said = form.TextOf("[role=alert], .notes");
        Assert.Contains(advice, said, StringComparison.Ordinal);
        Assert.DoesNotMatch("request|=", said);
    }

    [Theory]
    [MemberData(nameof(CaseNames))]
    public async Task A_case_added_file_by_file_gives_a_statement_that_the_API_reads(string name)
    {
        var files = Cases[name].List("files").Select(file => ($"{file}", Repository.Case($"files/{file}"))).ToArray();
        var form = await OpenAsync();
        var needsYear = Cases[name].Text("query") == "year=2025";
        form["year"] = needsYear ? "2025" : "";
        await AssertReadAsByTheApiAsync(form, files, needsYear ? "?year=2025" : "");
    }

    [DataFact]
    [Trait("Category", "SharedData")]
    public async Task Real_forms_added_one_by_one_give_the_statement_that_the_API_reads()
    {
        var paths = Directory.GetFiles(Path.Combine(Data.Folder, "xml"), "*.xml").Order();
        var firms = paths.GroupBy(path => Path.GetFileName(path)[..8]).ToList();
        Assert.NotEmpty(firms);
        foreach (var firm in firms)
        {
            var files = firm.Select(path => (Path.GetFileName(path), File.ReadAllBytes(path))).ToArray();
            await AssertReadAsByTheApiAsync(await OpenAsync(), files, "");
        }
    }

    private static (string, byte[]) Sample(string name) => (name, Repository.Sample("xml/" + name));

    private static (string, byte[]) Json(string text) => ("statement.json", text.Utf8());

    private Task<AssessmentForm> OpenAsync() => AssessmentForm.OpenAsync(services.Stateless);

    private async Task AssertRefusedAfterAsync((string, byte[]) first, (string Name, byte[]) second, string reason)
    {
        var form = await OpenAsync();
        (await form.AddAsync(first)).Expect(200);
        var before = form.Draft;
        (await form.AddAsync(second)).Expect(400);
        Assert.StartsWith(second.Name, form.TextOf("[role=alert]"), StringComparison.Ordinal);
        Assert.Contains(reason, form.TextOf("[role=alert]"), StringComparison.Ordinal);
        Assert.Equal(before, form.Draft);
    }

    private async Task AssertReadAsByTheApiAsync(AssessmentForm form, (string, byte[])[] files, string query)
    {
        foreach (var file in files)
            await form.AddAsync(file);
        var reading = await services.Stateless.Post("v1/statements" + query, Payloads.Zip(files));
        var read = reading.Status == 200 ? reading.Json.List("items") : [];
        if (read.Count == 0)
        {
            Assert.Contains(files[0].Item1, form.TextOf("[role=alert]"), StringComparison.Ordinal);
            Assert.Equal("", form["end.1300"]);
            return;
        }

        var shown = Filings.Drafts.StatementFields.Read(name => form[name], [], out _)!;
        var expected = read.Select(item => item["statement"]!.ToJsonString().Utf8())
            .Select(json => Filings.Json.StatementJson.Read(json, new HashSet<string>(), out _));
        Assert.Contains(shown, expected);
        Assert.Equal(read.Count - 1, form.All("#offers li").Length);
    }
}
