using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests;

/// <summary>A farm that earns four fifths of its revenue in the second half, and makes a loss in the first.</summary>
internal static class Farm
{
    public static Statement Year { get; } =
        new()
        {
            Edrpou = Firms.Code(3911100),
            Name = "ФГ «Нива»",
            Kved = Kved.Parse("01.11"),
            Form = Core.Statements.Form.Full,
            Year = 2024,
            Start = Balance(fixedAssets: 50_000, stock: 26_000, cash: 6_000),
            End = Balance(fixedAssets: 56_000, stock: 33_000, cash: 8_000),
            Income = Income(revenue: 100_000, profit: 18_000, depreciation: 6_000),
        };

    public static Statement HalfYear { get; } =
        Year with
        {
            Year = 2025,
            Months = 6,
            Start = Year.End,
            End = Balance(fixedAssets: 55_000, stock: 32_000, cash: 6_700),
            Income = Income(revenue: 21_000, profit: -3_300, depreciation: 3_200),
            PreviousIncome = Income(revenue: 20_000, profit: -3_000, depreciation: 3_000),
        };

    public static string Page => $"/borrowers/{Year.Edrpou}";

    private static Section Balance(decimal fixedAssets, decimal stock, decimal cash) =>
        Section.Of(
            ("1010", fixedAssets),
            ("1095", fixedAssets),
            ("1100", stock),
            ("1165", cash),
            ("1195", stock + cash),
            ("1300", fixedAssets + stock + cash),
            ("1420", fixedAssets + stock + cash - 14_000),
            ("1495", fixedAssets + stock + cash - 14_000),
            ("1600", 5_000),
            ("1615", 9_000),
            ("1695", 14_000)
        );

    private static Section Income(decimal revenue, decimal profit, decimal depreciation)
    {
        (string, decimal) Result(int line) => ($"{(profit < 0 ? line + 5 : line)}", Math.Abs(profit));
        return Section.Of(
            ("2000", revenue),
            ("2050", revenue - profit),
            Result(2090),
            Result(2190),
            Result(2290),
            Result(2350),
            ("2515", depreciation),
            ("2550", depreciation)
        );
    }
}
