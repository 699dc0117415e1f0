using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scenarios;

/// <summary>
/// Posts changes to a statement's lines and carries them into every total and named item. What was unknown stays
/// unknown.
/// </summary>
internal sealed class Ledger
{
    private readonly Statement _statement;
    private readonly Figures _figures;
    private readonly Dictionary<int, decimal> _changes = [];
    private decimal _marketValueChange;

    public Ledger(Statement statement)
    {
        _statement = statement;

        // Postings are in the period's own amounts, not annualised ones.
        _figures = new Figures(statement with { Months = 12 });
    }

    public Form Form => _figures.Form;

    public int Months => _statement.Months;

    /// <summary>The short-term borrowing that had to cover a lack of cash.</summary>
    public decimal Overdraft { get; private set; }

    public decimal? this[Item item] => Known(_figures[item]);

    public decimal? this[int line]
    {
        get
        {
            var section = line < Lines.FirstIncome ? _statement.End : _statement.Income;
            if (section?[SectionKey.Of(line)] is not { } filed)
                return Known(_figures.Read(line, Basis.End));
            return Lines.IsMagnitude(line) ? Math.Abs(filed) : filed;
        }
    }

    /// <summary>Changes a line and the totals above it.</summary>
    public void Post(int line, decimal change)
    {
        _changes[line] = _changes.GetValueOrDefault(line) + change;
        foreach (var sum in ControlSum.For(Form, line < Lines.FirstIncome).Where(sum => sum != ControlSum.Funding))
        {
            foreach (var (_, sign) in sum.Parts.Terms.Where(term => term.Code == line))
                Post(sum.Total.Terms[0].Code, sign * change);
        }
    }

    /// <summary>Money that owners put in or take out moves the market value with it.</summary>
    public void PostToOwners(int line, decimal change)
    {
        Post(line, change);
        _marketValueChange += change;
        Pay(-change);
    }

    /// <summary>Takes cash, and borrows what is lacking. A negative amount is a receipt.</summary>
    public void Pay(decimal amount)
    {
        var available = Math.Max(0, (MaxCash() ?? amount) + _changes.GetValueOrDefault(1165));
        var lacking = Math.Max(0, amount - available);
        Post(1165, lacking - amount);
        Post(1600, lacking);
        Overdraft += lacking;
    }

    /// <summary>
    /// Taxes the change in profit at the rate that the firm paid, moves the rest to retained earnings, and returns the
    /// tax saved or owed.
    /// </summary>
    public decimal CloseProfit(bool taxed)
    {
        var before = this[Item.ProfitBeforeTax] ?? 0;
        var change = _changes.GetValueOrDefault(2290);
        var paid = Math.Min(before - (this[Item.NetProfit] ?? before), Math.Abs(this[2300] ?? before));
        var tax = 0m;
        if (taxed && before > 0 && paid > 0)
        {
            var rate = Math.Min(paid, before) / before;
            tax = Math.Round(rate * (Math.Max(0, before + change) - before), 3);
        }

        // The tax line keeps whichever sign the filer used.
        _changes[2300] = Math.Sign(this[2300] ?? 0) * tax;
        _changes[2350] = change - tax;
        Post(1420, change - tax);
        return tax;
    }

    public Statement ToStatement() =>
        _statement with
        {
            Form = Form,
            End = Apply(_statement.End, isBalance: true),
            Income = _statement.Income is null ? null : Apply(_statement.Income, isBalance: false),
        };

    /// <summary>
    /// The cash on hand. Where that is unknown, it is at most what the other known assets leave of their total.
    /// </summary>
    private decimal? MaxCash()
    {
        decimal Sum(params Item[] items) => items.Sum(item => Math.Max(0, this[item] ?? 0));

        var otherCurrent = Sum(Item.Inventories, Item.BiologicalAssets, Item.Receivables);
        var nonCurrent = this[Item.NonCurrentAssets] ?? Sum(Item.FixedAssets);
        var current = this[Item.CurrentAssets] ?? this[Item.TotalAssets] - nonCurrent;
        return this[1165] ?? this[Item.Cash] ?? current - otherCurrent;
    }

    private Section Apply(Section section, bool isBalance)
    {
        var amounts = section
            .Entries.ToArray()
            .ToDictionary(
                entry => entry.Key,
                entry => entry.Key.IsLine ? entry.Amount : this[entry.Key.Item]!.Value + ChangeOf(entry.Key.Item)
            );
        foreach (var (line, change) in _changes)
        {
            var isInSection = line < Lines.FirstIncome == isBalance;
            if (change == 0 || !isInSection || this[line] is not { } amount)
                continue;
            if (Form != Form.Full || line is not (2090 or 2190 or 2290 or 2350))
            {
                amounts[SectionKey.Of(line)] = amount + change;
                continue;
            }

            // The full form shows a result on its profit line or on its loss line, five codes on.
            var result = amount - this[line + 5]!.Value + change;
            amounts.Remove(SectionKey.Of(result < 0 ? line : line + 5));
            amounts[SectionKey.Of(result < 0 ? line + 5 : line)] = Math.Abs(result);
        }

        return amounts.Values.All(amount => Math.Abs(amount) <= Section.MaxAmount)
            ? new Section([.. amounts.Select(pair => new Entry(pair.Key, pair.Value))])
            : throw new ScenarioException(new Message("event.pastLimit"));
    }

    private decimal ChangeOf(Item item) =>
        item switch
        {
            Item.MarketValueOfEquity => Math.Max(_marketValueChange, -this[item]!.Value),
            Item.CashFlow => ChangeOf(Item.NetProfit),
            Item.FixedAssetsAdded => Math.Max(0, _changes.GetValueOrDefault(1011)),
            Item.GrossRevenue when this[Item.Revenue] is > 0 and var revenue => Math.Round(
                ChangeOf(Item.Revenue) / revenue * this[item]!.Value,
                3
            ),
            _ => item.Lines(Form)?.Terms.Sum(term => term.Sign * _changes.GetValueOrDefault(term.Code)) ?? 0,
        };

    private static decimal? Known(double value) => double.IsNaN(value) ? null : (decimal)value;
}
