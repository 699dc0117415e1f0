using System.Globalization;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Workspace;

/// <summary>Firms that ask for a loan.</summary>
internal static class Applicants
{
    public const int MaxNameLength = 500;

    private const string Balance =
        "1010=6000 1095=6000 1100=1500 1125=2000 1165=500 1195=4000 1300=10000 1400=1000 1420=4000 1495=5000 "
        + "1510=2000 1595=2000 1610=200 1615=2800 1695=3000";
    private const string Income =
        "2000=20000 2050=15000 2090=5000 2130=2000 2150=1000 2190=2000 2250=500 2290=1500 2300=-270 2350=1230 "
        + "2515=400 2550=400";

    /// <summary>A year whose figures are never old.</summary>
    public static int Year => DateTime.UtcNow.AddMonths(-5).Year - 1;

    /// <summary>EBITDA is 2,400 and the first year's payments are 679.</summary>
    public static Statement Sound(int number) =>
        new()
        {
            Edrpou = Firms.Code(number),
            Year = Year,
            End = Lines(Balance),
            Income = Lines(Income),
        };

    public static Statement DebtFree(int number) =>
        Sound(number) with
        {
            End = Lines("1010=6000 1095=6000 1165=4000 1195=4000 1300=10000 1400=9000 1495=9000 1615=1000 1695=1000"),
            Income = Lines(Income.Replace("2250=500 2290=1500 2300=-270 2350=1230", "2290=2000 2350=2000")),
        };

    public static Statement Dormant(int number) =>
        Sound(number) with
        {
            End = Lines("1165=90 1195=90 1300=90 1400=90 1495=90"),
            Income = Section.Blank,
        };

    /// <summary>The sound firm after a ruinous year, with sums that fail.</summary>
    public static Statement Wrecked(int number) =>
        Sound(number) with
        {
            Start = Lines(Balance + " 1190=900 1620=100 1630=100"),
            End = Lines(
                "1010=6000 1095=6100 1100=-1500 1125=2000 1165=5 1195=4000 1300=10000 1400=1000 1420=-14000 "
                    + "1495=-12000 1510=9000 1515=1 1595=9000 1600=4000 1610=1 1615=3000 1620=3000 1630=3000 1695=13001"
            ),
            Income = Lines("2000=2000 2050=5000 2095=3000 2130=900 2195=3000 2250=500 2295=3100 2355=3900 2515=400"),
        };

    private static Section Lines(string text) =>
        Section.Of([
            .. text.Split(' ').Select(pair => (pair[..4], decimal.Parse(pair[5..], CultureInfo.InvariantCulture))),
        ]);
}
