using ScoringService.Core.Statements;
using ScoringService.Filings.Drafts;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tests;

public class ConsolidatedTests
{
    private const string Firm = "за ЄДРПОУ;12345678\n";
    private const string OwnTitle = "Баланс на 31 грудня 2025 р.";
    private const string OwnIncomeTitle = "Звіт про фінансові результати за 2025 рік";
    private const string GroupTitle = "Консолідований баланс на 31 грудня 2025 р.";
    private const string GroupIncomeTitle = "Консолідований звіт про фінансові результати за 2025 рік";

    private static readonly string Own = Firm + Balance(OwnTitle, 900) + Income(OwnIncomeTitle, 120);
    private static readonly string Group = Firm + Balance(GroupTitle, 9000) + Income(GroupIncomeTitle, 1200);

    [Theory]
    [InlineData(GroupTitle, GroupIncomeTitle, true)]
    [InlineData("КОНСОЛIДОВАНИЙ БАЛАНС на 31.12.2025", "Консолідований звіт про сукупний дохід за 2025 рік", true)]
    [InlineData(OwnTitle + "\nФорма № 1-к;Код за ДКУД;1801007", OwnIncomeTitle + "\nФорма N 2-К", true)]
    [InlineData("Ф1к за 2025 рік", "Ф2к за 2025 рік", true)]
    [InlineData("Консолідована фінансова звітність\n" + OwnTitle, OwnIncomeTitle, true)]
    [InlineData("ТОВ Ромашка консолідований баланс на 31.12.2025", GroupIncomeTitle, true)]
    [InlineData(GroupTitle, "", true)]
    [InlineData("Неконсолідований баланс на 31.12.2025", OwnIncomeTitle, false)]
    [InlineData("Окремий баланс на 31.12.2025", OwnIncomeTitle, false)]
    [InlineData("Консолідована звітність: ні\n" + OwnTitle, OwnIncomeTitle, false)]
    [InlineData("Підприємство;ТОВ «Консолідована енергетика»\n" + OwnTitle, OwnIncomeTitle, false)]
    [InlineData("ТОВ «Консолідовані системи»\n" + OwnTitle, OwnIncomeTitle, false)]
    [InlineData("Адреса: вул. Січова, 1-к\n" + OwnTitle, OwnIncomeTitle, false)]
    [InlineData("Читати разом із консолідованою звітністю\n" + OwnTitle, OwnIncomeTitle, false)]
    public void Titles_say_whose_the_forms_are(string balance, string income, bool isGroup) =>
        Assert.Equal([(isGroup, 900, 120)], Read(Firm + Balance(balance, 900) + Income(income, 120)));

    [Theory]
    [InlineData("Консолідована")]
    [InlineData("Ф1-к і Ф2-к")]
    [InlineData("2025 конс")]
    [InlineData("Consolidated")]
    public void So_does_the_name_of_a_sheet(string name)
    {
        Assert.Equal([(true, 900, 120)], Read(Workbook((name, Own))));
        var group = Firm + Balance(OwnTitle, 9000) + Income(OwnIncomeTitle, 1200);
        Assert.Equal([(false, 900, 120)], Read(Workbook((name, group), ("Звіт", Own))));
    }

    [Fact]
    public void So_does_a_cover_and_the_heading_of_a_column()
    {
        Assert.Equal([(true, 900, 120)], Read(Workbook(("Титул", "Консолідована фінансова звітність"), ("Звіт", Own))));
        const string Columns = "Код;2025 (консолідовано);2025 (окремо)\n1300;9000;900\n1495;9000;900\n2000;1200;120";
        Assert.Equal([(false, 900, 120)], Read(Firm + Columns));
    }

    [Theory]
    [InlineData("1490;0;5", true)]
    [InlineData("1055;0;5", true)]
    [InlineData("1055;0;0", false)]
    [InlineData("1490;-;-", false)]
    public void So_does_an_amount_on_a_line_that_only_a_group_has(string line, bool isGroup) =>
        Assert.Equal([(isGroup, 900, 120)], Read(Own.With("Баланс;1900", $"Стаття;{line}\nБаланс;1900")));

    [Theory]
    [InlineData("edrpou,year,consolidated,1300,2000\n12345678,2025,true,900,120", true)]
    [InlineData("edrpou,year,consolidated,1300,1490,2000\n12345678,2025,ні,900,5,120", false)]
    [InlineData("Консолідована звітність\nedrpou,year,1300,2000\n12345678,2025,900,120", true)]
    [InlineData("edrpou,year,FORM_NAME,1300,2000\n12345678,2025,Консолідована звітність,900,120", true)]
    [InlineData("""{"year":2025,"consolidated":true,"balance":{"end":{"1300":900}},"income":{"2000":120}}""", true)]
    [InlineData("""{"year":2025,"consolidated":null,"balance":{"end":{"1300":900}},"income":{"2000":120}}""", false)]
    public void A_record_of_a_list_has_a_field_for_it(string file, bool isGroup) =>
        Assert.Equal([(isGroup, 900, 120)], Read(file));

    [Fact]
    public void A_mark_that_is_neither_true_nor_false_is_an_error() =>
        Assert.Contains(
            "expected true or false",
            """{"year":2025,"consolidated":"maybe","balance":{"end":{}}}""".Utf8().Fault()
        );

    [Fact]
    public void Four_forms_in_any_order_and_any_files_give_the_firms_own_and_say_so()
    {
        var random = new Random(20);
        string[] forms =
        [
            Firm + Balance(OwnTitle, 900),
            Firm + Income(OwnIncomeTitle, 120),
            Firm + Balance(GroupTitle, 9000),
            Firm + Income(GroupIncomeTitle, 1200),
        ];
        for (var trial = 0; trial < 100; trial++)
        {
            random.Shuffle(forms);
            var records = Records([.. forms.GroupBy(_ => random.Next(3)).Select(file => string.Concat(file))]);
            AssertOwnWasPreferred(records, 900, 120);
        }
    }

    [Fact]
    public void Forms_with_no_code_go_by_the_firms_name()
    {
        static string Named(string forms, string name) => forms.With(Firm, $"Підприємство;ТОВ «{name}»\n");
        AssertOwnWasPreferred(Records(Named(Own, "Нива"), Named(Group, "Нива")), 900, 120);
        Assert.Equal([(false, 900, 120), (true, 9000, 1200)], Read(Named(Own, "Нива"), Named(Group, "Лан")));
    }

    [Theory]
    [InlineData(OwnTitle, GroupIncomeTitle)]
    [InlineData(GroupTitle, OwnIncomeTitle)]
    public void A_form_of_the_firm_and_one_of_the_group_are_no_pair(string balance, string income)
    {
        string[] forms = [Firm + Balance(balance, 900), Firm + Income(income, 120)];
        foreach (var records in new[] { Records(forms), Records(string.Concat(forms)) })
        {
            Assert.Equal(2, records.Count);
            Assert.All(records, record => Assert.Contains("they are no pair", record.Error?.ToString()));
        }
    }

    [Fact]
    public void The_groups_year_does_not_open_the_firms_next_one()
    {
        var file = Firm + "Код;2024 (консолідовано);2025\n1300;9000;900\n1495;9000;900\n2000;1200;120";
        var statements = file.Utf8().Statements();
        Assert.Equal(
            [(2024, true, null), (2025, false, null)],
            statements.Select(one => (one.Year, one.Consolidated, one.Start))
        );
    }

    [Theory]
    [InlineData("false,900,120", "true,9000,1200")]
    [InlineData("true,9000,1200", "false,900,120")]
    public void A_short_list_of_both_gives_the_firms_own_and_says_so(string first, string second) =>
        AssertOwnWasPreferred(
            Records($"edrpou,year,consolidated,1300,2000\n12345678,2025,{first}\n12345678,2025,{second}"),
            900,
            120
        );

    [Fact]
    public void A_long_list_keeps_its_order_and_loses_only_the_groups_that_stand_beside_their_firms()
    {
        var firms = Firms.Many(1500).ToArray();
        Statement[] list =
        [
            firms[0],
            firms[1] with
            {
                Consolidated = true,
            },
            .. firms[2..],
            firms[0] with
            {
                Consolidated = true,
            },
        ];
        var records = list.ToNdjson().Records();
        Assert.Equal(list[..^1], records.Select(record => record.Statement).OfType<Statement>());
        Assert.Contains("consolidated", records[^1].SkipReason!.ToString());
    }

    [Theory]
    [InlineData("s01", "<B1055/>", "<A2475/>")]
    [InlineData("j09", "<R1490G4/>", "<R2470G3/>")]
    public void Xml_of_the_consolidated_forms_is_known_by_their_own_cells(
        string dialect,
        string inBalance,
        string inIncome
    )
    {
        string Xml(int form) => Reading.SampleText($"xml/{dialect}-form{form}.xml");
        string AsGroup(int form, string cell) =>
            Xml(form)
                .With($"<C_DOC_SUB>00{form}<", $"<C_DOC_SUB>07{form}<")
                .With("</DECLARBODY>", cell + "</DECLARBODY>");

        var own = Records(Xml(1), Xml(2)).Single().Statement!;
        string[] group = [AsGroup(1, inBalance), AsGroup(2, inIncome)];
        Assert.Equal(own with { Consolidated = true }, Records(group).Single().Statement);
        AssertOwnWasPreferred(Records([Xml(1), Xml(2), .. group]), Summary(own).Assets, Summary(own).Revenue);
        Assert.All(Records(Xml(1), group[1]), record => Assert.Contains("no pair", record.Error?.ToString()));
        Assert.Contains("neither a balance sheet", Records(AsGroup(1, "")).Single().Error!.ToString());
    }

    [Fact]
    public void The_mark_survives_a_form_that_a_person_edits_and_keeps_the_firms_forms_off_it()
    {
        var group = Group.Utf8().Statements().Single();
        var fields = StatementFields.Write(group, default);
        string TextOf(string name) => fields.GetValueOrDefault(name, "");
        Assert.True(StatementFields.Read(TextOf, [], out _)!.Consolidated);

        var own = FilingIdentity.Of(group with { Consolidated = false }, nameKey: null);
        Assert.Contains("enterprise’s own", own.Against(FilingIdentity.Of(TextOf))!.ToString());
        Assert.Null(FilingIdentity.Of(group, nameKey: null).Against(FilingIdentity.Of(_ => "")));
    }

    private static string Balance(string title, int assets) =>
        $"""
            {title}
            Актив;Код рядка;На початок звітного періоду;На кінець звітного періоду
            Гроші;1165;1;{assets}
            Баланс;1300;1;{assets}
            Пасив;Код рядка;На початок звітного періоду;На кінець звітного періоду
            Капітал;1400;1;{assets}
            Баланс;1900;1;{assets}

            """;

    private static string Income(string title, int revenue) =>
        $"""
            {title}
            Стаття;Код рядка;За звітний період;За аналогічний період попереднього року
            Дохід;2000;{revenue};1
            Собівартість;2050;({revenue});(1)

            """;

    private static string Workbook(params (string Name, string Csv)[] sheets)
    {
        static string Cell(string text) => $"""<Cell><Data ss:Type="String">{text}</Data></Cell>""";
        static string Rows(string csv) =>
            string.Concat(csv.Split('\n').Select(row => $"<Row>{string.Concat(row.Split(';').Select(Cell))}</Row>"));
        const string Space = "urn:schemas-microsoft-com:office:spreadsheet";
        var tables = sheets.Select(sheet =>
            $"""<Worksheet ss:Name="{sheet.Name}"><Table>{Rows(sheet.Csv)}</Table></Worksheet>"""
        );
        var workbook = $"""<Workbook xmlns="{Space}" xmlns:ss="{Space}">{string.Concat(tables)}</Workbook>""";
        return """<?xml version="1.0"?>""" + workbook;
    }

    private static List<FilingRecord> Records(params string[] files) =>
        Reading.RecordsOrRefusal([.. files.Select((text, index) => InputFile.Of($"{index}", text.Utf8()))], new());

    private static (bool IsGroup, int Assets, int Revenue)[] Read(params string[] files)
    {
        var records = Records(files);
        Assert.All(records, record => Assert.Null(record.Error?.ToString()));
        return [.. records.Select(record => record.Statement).OfType<Statement>().Select(Summary)];
    }

    private static (bool IsGroup, int Assets, int Revenue) Summary(Statement statement) =>
        (
            statement.Consolidated,
            (int)statement.End[SectionKey.Of(1300)]!,
            (int)statement.Income![SectionKey.Of(2000)]!
        );

    private static void AssertOwnWasPreferred(List<FilingRecord> records, int assets, int revenue)
    {
        Assert.Equal(2, records.Count);
        var own = Assert.Single(records, record => record.Statement is not null);
        Assert.Equal((false, assets, revenue), Summary(own.Statement!));
        Assert.Equal("consolidatedNotUsed", Assert.Single(own.Notes).Code);
        Assert.Single(records, record => record.SkipReason?.ToString().Contains("consolidated") == true);
    }
}
