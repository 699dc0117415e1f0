using ScoringService.Core.Statements;

namespace ScoringService.Testing;

/// <summary>Made-up firms whose statements balance exactly. The same seed always gives the same firm.</summary>
public static class Firms
{
    private static readonly string[] Industries = ["01.11", "23.31", "46.90", "62.01"];

    /// <summary>The nth valid EDRPOU, for n up to 9,999,999.</summary>
    public static Edrpou Code(int n) =>
        Enumerable
            .Range(0, 10)
            .Select(digit => Edrpou.TryParse($"{n:D7}{digit}", out var code, out _) ? code : (Edrpou?)null)
            .First(code => code is not null)!
            .Value;

    public static IEnumerable<Statement> Many(int count, int year = 2022) =>
        Enumerable.Range(1, count).Select(seed => Generate(seed, year));

    public static Statement Generate(int seed, int year = 2022)
    {
        var random = new Random(seed * 31 + year);
        var form = (Form)(seed % 3);
        var scale = Math.Pow(10, 1 + random.NextDouble() * 5);

        // Real filings are full of blanks.
        decimal Amount(double share = 1) =>
            random.Next(5) == 0 ? 0 : Math.Round((decimal)(random.NextDouble() * scale * share), 1);
        return new Statement
        {
            Edrpou = Code(seed),
            Name = $"ТОВ «Фірма {seed}»",
            Kved = Kved.Parse(Industries[seed % Industries.Length]),
            Year = year,
            Form = form,
            Start = seed % 8 == 0 ? null : Balance(Amount, form),
            End = Balance(Amount, form),
            Income = form == Form.Full ? FullIncome(Amount) : SimplifiedIncome(Amount, form),
        };
    }

    private static Section Balance(Func<double, decimal> amount, Form form)
    {
        var fixedAssets = amount(1);
        var wear = amount(0.5);
        var stock = amount(0.6);
        var debtors = amount(1);
        var cash = amount(0.3) + 0.1m;
        var longLoans = amount(0.4);
        var shortLoans = amount(0.3);
        var creditors = amount(0.9);
        var other = amount(0.2);
        var capital = amount(0.1);
        var current = stock + debtors + cash;
        var dueSoon = shortLoans + creditors + other;
        var equity = fixedAssets + current - longLoans - dueSoon;
        return Filed(
            (1010, fixedAssets),
            (1011, fixedAssets + wear),
            (1012, wear),
            (1095, fixedAssets),
            (1100, stock),
            (1125, debtors),
            (1165, cash),
            (1195, current),
            (1300, fixedAssets + current),
            (1400, capital),
            (1420, equity - capital),
            (1495, equity),
            (1510, form == Form.Full ? longLoans : 0),
            (1595, longLoans),
            (1600, shortLoans),
            (1615, creditors),
            (1690, other),
            (1695, dueSoon),
            (1900, fixedAssets + current)
        );
    }

    private static Section FullIncome(Func<double, decimal> amount)
    {
        var revenue = amount(3);
        var cost = amount(2);
        var admin = amount(0.3);
        var interest = amount(0.1);
        var depreciation = amount(0.1);
        var gross = revenue - cost;
        var operating = revenue - cost - admin;
        var beforeTax = revenue - cost - admin - interest;
        static (int, decimal) Result(int line, decimal result) => (result < 0 ? line + 5 : line, Math.Abs(result));
        return Filed(
            (2000, revenue),
            (2050, cost),
            Result(2090, gross),
            (2130, admin),
            Result(2190, operating),
            (2250, interest),
            Result(2290, beforeTax),
            (2300, -Tax(beforeTax)),
            Result(2350, beforeTax - Tax(beforeTax)),
            (2500, cost),
            (2515, depreciation),
            (2550, cost + depreciation)
        );
    }

    private static Section SimplifiedIncome(Func<double, decimal> amount, Form form)
    {
        var revenue = amount(3);
        var cost = amount(2);
        var otherIncome = amount(0.1);
        var otherCost = amount(0.4);
        var beforeTax = revenue + otherIncome - cost - otherCost;
        return Filed(
            (2000, revenue),
            (2050, cost),
            (form == Form.Small ? 2120 : 2160, otherIncome),
            (form == Form.Small ? 2180 : 2165, otherCost),
            (2280, revenue + otherIncome),
            (2285, cost + otherCost),
            (2290, beforeTax),
            (2300, Tax(beforeTax)),
            (2350, beforeTax - Tax(beforeTax))
        );
    }

    private static decimal Tax(decimal profit) => Math.Round(Math.Max(0, profit) * 0.18m, 1);

    private static Section Filed(params (int Line, decimal Amount)[] lines) =>
        new([
            .. lines.Where(line => line.Amount != 0).Select(line => new Entry(SectionKey.Of(line.Line), line.Amount)),
        ]);
}
