using System.Text.Json;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>Which lines each statutory form prints, and how they add up.</summary>
internal static class FormLayout
{
    private static readonly Form[] Forms = Enum.GetValues<Form>();

    /// <summary>By form. The full form adds any other line only where a firm needs it.</summary>
    private static readonly int[][] Printed =
    [
        Codes(
            """
            1000 1001 1002 1005 1010 1011 1012 1015 1020 1030 1035 1036 1040 1045 1090 1095
            1100 1110 1125 1130 1135 1136 1155 1160 1165 1170 1190 1195 1200 1300
            1400 1405 1410 1415 1420 1425 1430 1495 1500 1510 1515 1520 1525 1595
            1600 1610 1615 1620 1621 1625 1630 1635 1660 1665 1690 1695 1700 1900
            2000 2050 2090 2095 2120 2130 2150 2180 2190 2195 2200 2220 2240 2250 2255 2270 2290 2295 2300 2305
            2350 2355 2500 2505 2510 2515 2520 2550
            """
        ),
        Codes(
            """
            1000 1001 1002 1005 1010 1011 1012 1020 1030 1090 1095
            1100 1103 1110 1125 1135 1136 1155 1160 1165 1170 1190 1195 1200 1300
            1400 1410 1415 1420 1425 1495 1595 1600 1610 1615 1620 1621 1625 1630 1665 1690 1695 1700 1900
            2000 2050 2120 2180 2240 2270 2280 2285 2290 2300 2350
            """
        ),
        Codes(
            """
            1010 1011 1012 1090 1095 1100 1155 1165 1190 1195 1300
            1400 1420 1425 1495 1595 1600 1615 1620 1625 1630 1690 1695 1900
            2000 2050 2160 2165 2280 2285 2290 2300 2310 2350
            """
        ),
    ];

    private static readonly int[] OnlySimplified = [2160, 2165, 2280, 2285, 2310];

    private static readonly HashSet<int> Totals = CodesIn(sum => sum.Total);

    private static readonly HashSet<int> Addends = CodesIn(sum => sum.Parts);

    /// <summary>Core's control sums and the rules for reading their lines, as JSON for the page's script.</summary>
    public static string Rules { get; } =
        JsonSerializer.Serialize(
            new
            {
                sums = Forms.ToDictionary(
                    form => form.CamelCase(),
                    form => SumCheck.NetValues.Concat(SumsOf(form)).Select(AsData)
                ),
                magnitudes = Lines.All.Where(Lines.IsMagnitude),
                bracketed = Lines.All.Where(Lines.IsBracketed),
                optional = ControlSum.ContributionsDue,
                capital = ControlSum.Equity.Parts.Terms.Where(term => term.Sign < 0).Select(term => term.Code),
                tax = ControlSum.IncomeTax,
                leastTolerance = ControlSum.MinTolerance,
                toleranceDivisor = ControlSum.ToleranceDivisor,
            }
        );

    /// <summary>The names of the forms that show the line without being asked.</summary>
    public static string FormsShowing(int line) => NamesOf(form => Printed[(int)form].Contains(line));

    /// <summary>The names of the forms that do not have the line at all.</summary>
    public static string FormsLacking(int line) =>
        NamesOf(form => form == Form.Full ? OnlySimplified.Contains(line) : !Printed[(int)form].Contains(line));

    public static bool IsTotal(int line) => Totals.Contains(line);

    /// <summary>An "of which" line, such as wear, which no sum adds.</summary>
    public static bool IsDetail(int line) => line < 2400 && !Totals.Contains(line) && !Addends.Contains(line);

    /// <summary>The heading that stands above this line, if one does.</summary>
    public static Message? HeadingAbove(int line) =>
        line switch
        {
            1000 => new Message("assessment.nonCurrentAssets"),
            1100 => new Message("assessment.currentAssets"),
            1400 => new Message("assessment.equity"),
            1500 => new Message("assessment.longTermLiabilities"),
            1600 => new Message("assessment.currentLiabilities"),
            _ => null,
        };

    private static IEnumerable<ControlSum> SumsOf(Form form) =>
        ControlSum.For(form, isBalance: true).Concat(ControlSum.For(form, isBalance: false));

    /// <summary>Core holds both sides to line 1300. A typist looks for the second side's total on line 1900.</summary>
    private static object AsData(ControlSum sum) =>
        new
        {
            total = AsData(sum == ControlSum.Funding ? ControlSum.BothSides.Total : sum.Total),
            parts = AsData(sum.Parts),
            needs = SumCheck.NetValues.Contains(sum) ? sum.Parts.Terms[0].Code : (int?)null,
        };

    private static IEnumerable<object> AsData(LineSum sum) =>
        sum.Terms.Select(term => new { line = term.Code, sign = term.Sign });

    private static HashSet<int> CodesIn(Func<ControlSum, LineSum> side) =>
        [.. Forms.SelectMany(SumsOf).SelectMany(sum => side(sum).Terms).Select(term => term.Code)];

    private static string NamesOf(Func<Form, bool> isChosen) =>
        string.Join(' ', Forms.Where(isChosen).Select(form => form.CamelCase()));

    private static int[] Codes(string text) =>
        [
            .. text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select(code => (int)SectionKey.Parse(code).Number),
        ];
}
