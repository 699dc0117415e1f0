using System.Runtime.CompilerServices;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Resolution;

/// <summary>Which date's balance a term reads. Flows have only the period's value, under <see cref="End"/>.</summary>
internal enum Basis
{
    End,
    Start,
    Average,

    /// <summary>The larger of the opening and closing values.</summary>
    Larger,
}

/// <summary>
/// A statement resolved once into arrays, so that models read it by index. NaN is unknown, and flows are annual:
/// an interim statement's are those of its trailing year, or else its own, scaled.
/// </summary>
internal sealed class Figures
{
    private const int FirstKeptLine = 1600;
    private const int LastKeptLine = 1630;
    private const int KeptCount = 8;

    private static readonly Item[] NeverNegative =
    [
        Item.TotalAssets,
        Item.CurrentAssets,
        Item.NonCurrentAssets,
        Item.FixedAssets,
        Item.Inventories,
        Item.Cash,
        Item.Receivables,
        Item.LongTermLiabilities,
        Item.CurrentLiabilities,
        Item.TotalLiabilities,
        Item.Payables,
        Item.BankLoans,
        Item.MarketValueOfEquity,
        Item.Revenue,
        Item.Depreciation,
    ];

    private readonly double[] _items = new double[Items.Count + Items.BalanceCount];
    private readonly Assumed[] _assumed = new Assumed[Items.Count];
    private readonly List<Finding>? _findings;
    private readonly uint _named;

    // The rating reads the closing loans and payables of every statement, so those lines are kept.
    private readonly KeptLines _kept;

    // Only a bank's own models and scenarios read other lines, so those are resolved again on demand.
    private double[]? _lines;

    private readonly int _pricedYear;
    private readonly TrailingYear? _trailing;

    /// <param name="statement">What to resolve.</param>
    /// <param name="pricesThrough">For a past revision: the last year whose inflation was known then.</param>
    public Figures(Statement statement, int pricesThrough = int.MaxValue)
    {
        Statement = statement;
        _trailing = statement.IsInterim ? TrailingYear.Of(statement) : null;
        Rated = statement = _trailing?.Year ?? statement;
        _pricedYear = Math.Min(statement.Year, pricesThrough);
        Form = statement.FormInEffect;
        HasOpening = statement.HasOpening;

        Span<double> lines = stackalloc double[3 * Lines.Slots];
        var filedIncome = ResolveLines(lines, ref _findings);
        var start = Column(lines, StatementPart.Start);
        var end = Column(lines, StatementPart.End);
        end.Slice(Lines.Slot(FirstKeptLine), KeptCount).CopyTo(_kept);

        if (HasOpening)
        {
            new ItemResolver(
                statement.Start,
                Form,
                start,
                _items.AsSpan(Items.Count),
                stackalloc Assumed[Items.BalanceCount]
            ).ResolveBalance(StatementPart.Start, ref _findings);
        }
        else
        {
            _items.AsSpan(Items.Count).Fill(double.NaN);
        }

        var balance = new ItemResolver(statement.End, Form, end, _items, _assumed);
        balance.ResolveBalance(StatementPart.End, ref _findings);
        var income = new ItemResolver(statement.Income, Form, Column(lines, StatementPart.Income), _items, _assumed);
        income.ResolveIncome(filedIncome, start, end);
        _named = balance.Named | income.Named;

        Annualize(_items.AsSpan(Items.BalanceCount..(int)Item.InflationPercent));
        _items[(int)Item.InflationPercent] = (double?)statement.InflationPercent
            ?? (HasOwnPrices ? Inflation.PercentIn(statement.Year) : double.NaN);
        if (OpensInJanuary)
            AnnualizeEstimates();
        foreach (var item in NeverNegative)
        {
            var part = item.IsBalance() ? StatementPart.End : StatementPart.Income;
            if (this[item] < 0)
                (_findings ??= []).Add(new Finding.NegativeAmount(part, item));
        }

        Plausibility.Check(this, ref _findings);
        Discrepancy = Discrepancy.In(this, StatementPart.End, end)
            ?? Discrepancy.In(this, StatementPart.Income, Column(lines, StatementPart.Income))
            ?? (HasOpening ? Discrepancy.In(this, StatementPart.Start, start) : null);

        // Faults are told of the figures that were filed, which the user can find and correct.
        if (_trailing?.Period is { } filed)
        {
            var slips = Findings.Where(finding => finding is Finding.Implausible && !filed.IsImplausible);
            _findings = [.. filed.Findings, .. slips];
            Discrepancy = filed.Discrepancy;
        }
    }

    /// <summary>Prices at the end of its year, or of the nearest year whose inflation is known.</summary>
    public double PriceLevel => Inflation.PriceLevel(_pricedYear);

    public bool HasOwnPrices => _pricedYear == Statement.Year && Inflation.Covers(_pricedYear);

    public Statement Statement { get; }

    /// <summary>What the figures were read from: the statement, or its trailing year.</summary>
    public Statement Rated { get; }

    public bool IsTrailing => Rated.Trailing is not null;

    /// <summary>How the flows were made a year's. Null when they were filed as one.</summary>
    public string? FlowBasis =>
        IsTrailing ? "trailing"
        : Statement.Months == 12 ? null
        : "scaled";

    /// <summary>Why an interim statement is scaled.</summary>
    public TrailingFault? WhyScaled => _trailing?.Fault;

    /// <summary>True for a trailing year whose opening balance is less than twelve months old.</summary>
    public bool OpensInJanuary => Rated.Trailing is { OpensInJanuary: true };

    /// <summary>The same statement, with the period's own flows.</summary>
    public Figures AsFiled =>
        _trailing?.Period ?? (Statement.Months == 12 ? this : new Figures(Statement with { Months = 12 }));

    /// <summary>
    /// What growth ratios are read from. Growth since January is partly the season's, so the last full year's stands
    /// in for it, and without that year growth is unknown.
    /// </summary>
    public Figures ForGrowth =>
        !OpensInJanuary
            ? this
            : field ??=
                Rated.Trailing!.LastYear is { Months: 12 } year && new Figures(year) is { IsImplausible: false } last
                    ? last
                    : new Figures(Rated with { Start = null, Trailing = null });

    public Form Form { get; }

    public bool HasOpening { get; }

    public IReadOnlyList<Finding> Findings => _findings ?? (IReadOnlyList<Finding>)[];

    public Discrepancy? Discrepancy { get; }

    public bool IsImplausible => _findings?.Exists(finding => finding is Finding.Implausible) == true;

    /// <summary>
    /// Equal for statements whose items come from the same lines and names, so that their formulas can be shared.
    /// </summary>
    public long Shape =>
        _named
        | (long)Form << 32
        | Bit(HasOpening, 34)
        | Bit(HasLines(Item.Equity), 35)
        | Bit(HasLines(Item.Revenue), 36)
        | Bit(AssumedFor(Item.Ebit) != 0, 37)
        | Bit(AssumedFor(Item.Depreciation) != 0, 38)
        | Bit(AssumedFor(Item.GrossRevenue) != 0, 39)
        | Bit(AssumedFor(Item.FixedAssetsAdded) != 0, 40);

    public double this[Item item] => _items[(int)item];

    public bool IsNamed(Item item) => (_named & (1u << (int)item)) != 0;

    /// <summary>Whether the section that holds this item has any names.</summary>
    public bool HasNames(Item item) => SectionOf(item).HasNames;

    /// <summary>Whether the section that holds this item has any line codes.</summary>
    public bool HasLines(Item item) => SectionOf(item).Entries is [.., { Key.IsLine: true }];

    public Assumed AssumedFor(Item item) => _assumed[(int)item];

    public double Read(Item item, Basis basis) =>
        basis == Basis.End ? _items[(int)item] : At(basis, _items[Items.Count + (int)item], _items[(int)item]);

    public double Read(int line, Basis basis)
    {
        if (basis == Basis.End && line is >= FirstKeptLine and <= LastKeptLine)
            return _kept[Lines.Slot(line) - Lines.Slot(FirstKeptLine)];

        var lines = _lines ??= ResolveAnnualLines();
        var slot = Lines.Slot(line);
        return line >= Lines.FirstIncome
            ? Column(lines, StatementPart.Income)[slot]
            : At(basis, Column(lines, StatementPart.Start)[slot], Column(lines, StatementPart.End)[slot]);
    }

    private static long Bit(bool isSet, int place) => isSet ? 1L << place : 0;

    private Section SectionOf(Item item) => item.IsBalance() ? Rated.End : Rated.Income ?? Section.Blank;

    private static double At(Basis basis, double start, double end) =>
        basis switch
        {
            Basis.Start => start,
            Basis.Average when !double.IsNaN(start) => LineSum.Add(start, end) / 2,
            Basis.Larger when start > end => start,
            _ => end,
        };

    private static Span<double> Column(Span<double> lines, StatementPart part) =>
        lines.Slice((int)part * Lines.Slots, Lines.Slots);

    private double[] ResolveAnnualLines()
    {
        var lines = new double[3 * Lines.Slots];
        List<Finding>? alreadyReported = null;
        ResolveLines(lines, ref alreadyReported);
        Annualize(Column(lines, StatementPart.Income));
        return lines;
    }

    private UInt128 ResolveLines(Span<double> lines, ref List<Finding>? findings)
    {
        LineResolver.Resolve(
            HasOpening ? Rated.Start : null,
            StatementPart.Start,
            Form,
            Column(lines, StatementPart.Start),
            ref findings
        );
        LineResolver.Resolve(Rated.End, StatementPart.End, Form, Column(lines, StatementPart.End), ref findings);
        return LineResolver.Resolve(
            Rated.Income,
            StatementPart.Income,
            Form,
            Column(lines, StatementPart.Income),
            ref findings
        );
    }

    private void Annualize(Span<double> flows)
    {
        if (Rated.Months == 12)
            return;
        foreach (ref var flow in flows)
            flow = flow * 12 / Rated.Months;
    }

    /// <summary>What is estimated from two balances covers only the months between them.</summary>
    private void AnnualizeEstimates()
    {
        foreach (var item in (ReadOnlySpan<Item>)[Item.Depreciation, Item.FixedAssetsAdded])
        {
            if (AssumedFor(item) != Assumed.Nothing)
                _items[(int)item] = this[item] * 12 / Rated.Trailing!.Months;
        }

        if (AssumedFor(Item.CashFlow) != Assumed.Nothing)
            _items[(int)Item.CashFlow] = LineSum.Add(this[Item.NetProfit], this[Item.Depreciation]);
    }

    [InlineArray(KeptCount)]
    private struct KeptLines
    {
        private double _first;
    }
}
