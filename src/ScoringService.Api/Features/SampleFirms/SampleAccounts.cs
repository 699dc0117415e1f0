using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.SampleFirms;

/// <summary>
/// Keeps a made-up firm's books from year to year. One hidden number, its health, drives its sales, margin and debts,
/// and its profit goes into its equity, so that its figures tell one story.
/// </summary>
internal sealed class SampleAccounts
{
    private const double InterestRate = 0.15;
    private const double TaxRate = 0.18;

    private readonly SampleIndustry _industry;
    private readonly Random _random;
    private readonly decimal _capital;
    private readonly double _usualHealth;
    private readonly double _bankShare;
    private double _revenue;
    private double _plant;
    private decimal _equity;

    public SampleAccounts(SampleIndustry industry, int seed)
    {
        _industry = industry;
        _random = new Random(seed);
        _revenue = 40_000 * Math.Pow(20, _random.NextDouble());
        _usualHealth = Between(0.05, 1);
        Health = _usualHealth;
        _bankShare = Between(0.2, 0.5);
        _plant = _revenue * industry.FixedAssets * Between(0.7, 1.3);
        var assets = _plant + _revenue * (industry.Stock + industry.Debtors);
        _equity = Amount(assets * (0.3 + 0.45 * Health));
        _capital = Math.Round(Amount(assets * 0.03) / 100) * 100;
    }

    /// <summary>At the last year's end, in thousands of hryvnias.</summary>
    public decimal BankDebt { get; private set; }

    /// <summary>From −1, for a failing firm, to 1.</summary>
    public double Health { get; private set; }

    /// <summary>Moves on by a year.</summary>
    public (Section Balance, Section Income) CloseYear()
    {
        var misfortune = _random.NextDouble() < 0.11 ? Between(0.6, 1.4) : 0;
        var recovery = 0.35 * (_usualHealth - Health);
        Health = Math.Clamp(Health + recovery - misfortune + Between(-0.3, 0.3), -1, 1);
        _revenue *= 1.06 + 0.16 * Health + Between(-0.07, 0.07);
        _plant *= 1.02 + 0.1 * Health;
        var income = Income(out var profit);
        return (Balance(profit), income);
    }

    /// <summary>A section as it stood so many months along an even path between two. Null stands for zeros.</summary>
    public static Section PartWay(Section? from, Section to, decimal months)
    {
        var lines = to.Entries.ToArray().Concat(from?.Entries.ToArray() ?? []).Select(entry => entry.Key).Distinct();
        decimal At(SectionKey line) => ((from?[line] ?? 0) * (12 - months) + (to[line] ?? 0) * months) / 12;
        return new([.. lines.Select(line => new Entry(line, At(line)))]);
    }

    /// <summary>A multiple of four, so that a quarter's amounts need no rounding and still add up.</summary>
    private static decimal Amount(double value) => 4 * Math.Round((decimal)value / 4);

    private static Section Filed(params (int Line, decimal Amount)[] lines) =>
        new([.. from line in lines where line.Amount != 0 select new Entry(SectionKey.Of(line.Line), line.Amount)]);

    /// <summary>A loss has its own line, five after the profit's.</summary>
    private static (int, decimal) Result(int line, decimal result) => (result < 0 ? line + 5 : line, Math.Abs(result));

    private double Between(double least, double most) => least + (most - least) * _random.NextDouble();

    private Section Income(out decimal profit)
    {
        var revenue = Amount(_revenue);
        var margin = (0.04 + 0.14 * Health) * (0.5 + _industry.FixedAssets) + Between(-0.01, 0.01);
        var operating = Amount(_revenue * margin);
        var administration = Amount(_revenue * Between(0.04, 0.06));
        var selling = Amount(_revenue * Between(0.03, 0.05));
        var gross = operating + administration + selling;
        var interest = Amount((double)BankDebt * InterestRate);
        var tax = Amount(Math.Max(0, (double)(operating - interest)) * TaxRate);
        profit = operating - interest - tax;

        var costs = revenue - operating;
        var depreciation = Amount(_plant * 0.09);
        var wages = Amount((double)costs * 0.12);
        var contributions = Amount((double)wages * 0.22);
        var other = Amount((double)costs * 0.08);
        return Filed(
            (2000, revenue),
            (2050, revenue - gross),
            Result(2090, gross),
            (2130, administration),
            (2150, selling),
            Result(2190, operating),
            (2250, interest),
            Result(2290, operating - interest),
            (2300, -tax),
            Result(2350, profit),
            (2500, costs - depreciation - wages - contributions - other),
            (2505, wages),
            (2510, contributions),
            (2515, depreciation),
            (2520, other),
            (2550, costs)
        );
    }

    private Section Balance(decimal profit)
    {
        var plant = Amount(_plant);
        var wear = Amount(_plant * (0.8 - 0.3 * Health));
        var stock = Amount(_revenue * _industry.Stock * Between(0.9, 1.1));
        var debtors = Amount(_revenue * _industry.Debtors * (1.15 - 0.4 * Health) * Between(0.9, 1.1));
        var cash = Amount(_revenue * 0.008 * Math.Pow(9, Health) * Between(0.7, 1.3));
        var current = stock + debtors + cash;
        var assets = plant + current;

        // The owners take part of a profit, and whatever the firm has no use for.
        _equity += profit - Amount((double)Math.Max(0, profit) * 0.45);
        _equity = Math.Min(_equity, Amount((double)assets * 0.8));
        var liabilities = assets - _equity;
        BankDebt = Amount((double)liabilities * _bankShare);
        var longLoans = Amount((double)BankDebt * Math.Min(0.7, _industry.FixedAssets));
        var arrears = Math.Min(_revenue * 0.004 * Math.Pow(3, -Health), (double)liabilities * 0.1);
        var taxes = Amount(arrears * Between(0.7, 1));
        var wages = Amount(arrears * Between(0.7, 1));
        return Filed(
            (1010, plant),
            (1011, plant + wear),
            (1012, wear),
            (1095, plant),
            (1100, stock),
            (1125, debtors),
            (1165, cash),
            (1195, current),
            (1300, assets),
            (1400, _capital),
            (1420, _equity - _capital),
            (1495, _equity),
            (1510, longLoans),
            (1595, longLoans),
            (1600, BankDebt - longLoans),
            (1615, liabilities - BankDebt - taxes - wages),
            (1620, taxes),
            (1630, wages),
            (1695, liabilities - longLoans),
            (1900, assets)
        );
    }
}
