using ScoringService.Core.Statements;
using static ScoringService.Core.Statements.Item;

namespace ScoringService.Core.Resolution;

/// <summary>Derives one section's items from its resolved lines and its names. NaN is unknown.</summary>
internal ref struct ItemResolver
{
    private static readonly Item[] SummedInBalance =
    [
        .. Items.All.Where(item =>
            item.IsBalance() && item is not (TotalLiabilities or WorkingCapital or MarketValueOfEquity)
        ),
    ];
    private static readonly LineSum Wear = new("1002 + 1012");
    private static readonly LineSum OriginalCost = new("1011");

    private static readonly (Item Total, Item First, Item Second)[] Identities =
    [
        (TotalAssets, CurrentAssets, NonCurrentAssets),
        (TotalLiabilities, LongTermLiabilities, CurrentLiabilities),
        (TotalAssets, Equity, TotalLiabilities),
        (CurrentAssets, WorkingCapital, CurrentLiabilities),
    ];

    private readonly Span<double> _items;
    private readonly Span<Assumed> _assumed;
    private readonly ReadOnlySpan<double> _lines;
    private readonly Form _form;

    public ItemResolver(
        Section? section,
        Form form,
        ReadOnlySpan<double> lines,
        Span<double> items,
        Span<Assumed> assumed
    )
    {
        _items = items;
        _assumed = assumed;
        _lines = lines;
        _form = form;
        foreach (ref readonly var entry in (section ?? Section.Blank).Entries)
        {
            if (entry.Key.IsLine)
                break;
            var item = entry.Key.Item;
            this[item] = item is TotalCosts or Depreciation ? Math.Abs((double)entry.Amount) : (double)entry.Amount;
            Named |= 1u << (int)item;
        }
    }

    /// <summary>The items given by name, a bit each.</summary>
    public uint Named { get; }

    private readonly ref double this[Item item] => ref _items[(int)item];

    public readonly void ResolveBalance(StatementPart part, ref List<Finding>? findings)
    {
        foreach (var item in SummedInBalance)
        {
            Derive(
                item,
                Sum(item),
                item == BankLoans && _form != Form.Full ? Assumed.ShortTermLoansOnly : Assumed.Nothing
            );
        }

        Derive(
            TotalLiabilities,
            LineSum.Add(LineSum.Add(this[LongTermLiabilities], this[CurrentLiabilities]), Line(1700))
        );
        Derive(WorkingCapital, FromParts(WorkingCapital));
        Derive(MarketValueOfEquity, double.NaN);
        if (Named == 0)
            return;

        while (DeriveFromAnIdentity()) { }

        CheckIdentities(part, ref findings);
    }

    /// <summary>Items build on each other, so a name that overrides one carries into the rest.</summary>
    public readonly void ResolveIncome(UInt128 filed, ReadOnlySpan<double> start, ReadOnlySpan<double> end)
    {
        Derive(Revenue, Sum(Revenue));
        Derive(GrossRevenue, this[Revenue], Assumed.RevenueWithoutVat);
        Derive(ProfitBeforeTax, Sum(ProfitBeforeTax));
        Derive(NetProfit, Sum(NetProfit));
        Derive(TotalCosts, Sum(TotalCosts));
        Derive(GrossProfit, _form == Form.Full ? Sum(GrossProfit) : LineSum.Add(this[Revenue], -Line(2050)));

        if (_form == Form.Full)
            Derive(ProfitFromSales, LineSum.Add(this[GrossProfit], -Line(2130) - Line(2150)));
        else if (_form == Form.Small)
            Derive(ProfitFromSales, LineSum.Add(this[GrossProfit], Line(2120) - Line(2180)), Assumed.OperatingResult);
        else
            Derive(ProfitFromSales, this[ProfitBeforeTax], Assumed.PreTaxAsSalesProfit);

        if (_form == Form.Full && (Named == 0 || !double.IsNaN(Line(2250))))
            Derive(Ebit, LineSum.Add(this[ProfitBeforeTax], Line(2250)));
        else
            Derive(Ebit, this[ProfitBeforeTax], Assumed.PreTaxAsEbit);

        if ((filed & Lines.Bit(2515)) != 0 || (_form == Form.Full && (filed & Lines.Bit(2550)) != 0))
            Derive(Depreciation, Sum(Depreciation));
        else
            Derive(Depreciation, Growth(Wear, start, end), Assumed.WearAsDepreciation);

        Derive(CashFlow, FromParts(CashFlow), _assumed[(int)Depreciation]);
        Derive(FixedAssetsAdded, Growth(OriginalCost, start, end), Assumed.CostGrowthAsAdditions);
    }

    private static double Growth(LineSum sum, ReadOnlySpan<double> start, ReadOnlySpan<double> end) =>
        Math.Max(0, LineSum.Add(sum.Of(end), -sum.Of(start)));

    private readonly bool DeriveFromAnIdentity()
    {
        foreach (var (total, first, second) in Identities)
        {
            switch (double.IsNaN(this[total]), double.IsNaN(this[first]), double.IsNaN(this[second]))
            {
                case (true, false, false):
                    this[total] = LineSum.Add(this[first], this[second]);
                    return true;
                case (false, true, false):
                    this[first] = LineSum.Add(this[total], -this[second]);
                    return true;
                case (false, false, true):
                    this[second] = LineSum.Add(this[total], -this[first]);
                    return true;
            }
        }

        return false;
    }

    private readonly void CheckIdentities(StatementPart part, ref List<Finding>? findings)
    {
        foreach (var (total, first, second) in Identities)
        {
            var difference = this[total] - this[first] - this[second];
            var largest = Math.Max(Math.Abs(this[total]), Math.Max(Math.Abs(this[first]), Math.Abs(this[second])));
            if (
                (IsNamed(total) || IsNamed(first) || IsNamed(second))
                && !double.IsNaN(difference)
                && !ControlSum.IsWithinTolerance(difference, largest)
            )
            {
                (findings ??= []).Add(
                    new Finding.FailedSum(
                        part,
                        $"{SectionKey.Of(total)}",
                        $"{SectionKey.Of(first)} + {SectionKey.Of(second)}",
                        difference,
                        []
                    )
                    {
                        TotalAmount = this[total],
                    }
                );
            }
        }
    }

    private readonly bool IsNamed(Item item) => (Named & (1u << (int)item)) != 0;

    private readonly double Sum(Item item) => item.Lines(_form)!.Of(_lines);

    private readonly double FromParts(Item item)
    {
        var (first, sign, second) = item.Parts()!.Value;
        return LineSum.Add(this[first], sign * this[second]);
    }

    private readonly double Line(int code) => _lines[Lines.Slot(code)];

    private readonly void Derive(Item item, double value, Assumed assumed = Assumed.Nothing)
    {
        if (IsNamed(item))
            return;
        this[item] = value;
        _assumed[(int)item] = double.IsNaN(value) ? Assumed.Nothing : assumed;
    }
}
