using ScoringService.Core.Statements;

namespace ScoringService.Core.Scenarios;

/// <summary>A statement after a scenario, and the short-term borrowing that covered any lack of cash.</summary>
internal sealed record Aftermath(Statement Statement, decimal Overdraft);

/// <summary>The double entries of each business event.</summary>
internal static class Events
{
    /// <exception cref="ScenarioException">The statement lacks what an event needs.</exception>
    public static Aftermath Apply(Statement statement, BusinessEvent first)
    {
        var overdraft = 0m;
        foreach (var happening in (IEnumerable<BusinessEvent>)[first, .. (first as Scenario)?.Then ?? []])
        {
            var books = new Ledger(statement);
            Post(books, happening);
            (statement, overdraft) = (books.ToStatement(), overdraft + books.Overdraft);
        }

        return new Aftermath(statement, overdraft);
    }

    private static void Post(Ledger books, BusinessEvent happening)
    {
        switch (happening.Type)
        {
            case EventType.NewLoan:
                Borrow(books, happening.Amount!.Value, happening);
                break;
            case EventType.RevenueShock:
                ShockRevenue(books, happening.Percent!.Value, happening.VariableCostPercent ?? 100);
                break;
            case EventType.CostShock:
                ShockCosts(books, happening.Percent!.Value);
                break;
            case EventType.EquityInjection:
                books.PostToOwners(1400, happening.Amount!.Value);
                break;
            case EventType.Dividend:
                books.PostToOwners(1420, -happening.Amount!.Value);
                break;
            case EventType.WriteOff:
                WriteOff(books, happening);
                break;
            default:
                Reduce(
                    books,
                    Item.CurrentLiabilities,
                    [1600, 1610, .. ControlLines(Resolution.ControlSum.CurrentLiabilities.Parts).Except([1600, 1610])],
                    happening.Amount!.Value
                );
                books.Post(LongTermLoans(books), happening.Amount.Value);
                break;
        }
    }

    private static void Borrow(Ledger books, decimal amount, LoanTerms terms)
    {
        var (months, use) = (terms.TermMonths ?? LoanTerms.DefaultTermMonths, terms.Use ?? LoanUse.WorkingCapital);
        books.Post(months <= 12 ? 1600 : LongTermLoans(books), amount);
        books.Post(
            use switch
            {
                LoanUse.FixedAssets => 1010,
                LoanUse.WorkingCapital => 1100,
                _ => 1165,
            },
            amount
        );
        if (use == LoanUse.FixedAssets)
            books.Post(1011, amount);

        var interest = Share(
            amount * Math.Min(months, books.Months) / 12,
            terms.RatePercent ?? LoanTerms.DefaultRatePercent
        );
        books.Post(
            books.Form switch
            {
                Form.Full => 2250,
                Form.Small => 2270,
                _ => 2165,
            },
            interest
        );
        books.Pay(interest + books.CloseProfit(taxed: true));
    }

    private static void ShockRevenue(Ledger books, decimal percent, decimal variableCostPercent)
    {
        var revenue = Share(books[Item.Revenue] ?? throw Unknown("revenue"), percent);
        var costs =
            variableCostPercent == 0
                ? 0
                : Share(
                    Share(
                        CostOfSales(books)
                            ?? throw new ScenarioException(
                                "The statement gives no cost of sales or gross profit. Add one, or set variableCostPercent to 0."
                            ),
                        percent
                    ),
                    variableCostPercent
                );
        books.Post(2000, revenue);
        books.Post(2050, costs);
        books.Pay(costs - revenue + books.CloseProfit(taxed: true));
    }

    private static void ShockCosts(Ledger books, decimal percent)
    {
        int[] overheads = books.Form switch
        {
            Form.Full => [2130, 2150, 2180],
            Form.Small => [2180],
            _ => [2165],
        };
        var change = Share(
            CostOfSales(books) ?? books[Item.TotalCosts] ?? throw Unknown("the cost of sales or total costs"),
            percent
        );
        books.Post(2050, change);
        foreach (var line in overheads)
        {
            books.Post(line, Share(books[line] ?? 0, percent));
            change += Share(books[line] ?? 0, percent);
        }

        books.Pay(change + books.CloseProfit(taxed: true));
    }

    private static void WriteOff(Ledger books, BusinessEvent happening)
    {
        var item = happening.Asset switch
        {
            WrittenOffAsset.Inventories => Item.Inventories,
            WrittenOffAsset.FixedAssets => Item.FixedAssets,
            _ => Item.Receivables,
        };
        var amount = happening.Amount
            ?? Math.Max(0, (books[item] ?? throw Unknown(item.Label().En)) * happening.Percent!.Value / 100);
        Reduce(books, item, ControlLines(item.Lines(books.Form)!), amount);
        if (item == Item.FixedAssets)
            books.Post(1011, -Math.Clamp(books[1011] ?? 0, 0, amount));
        books.Post(books.Form == Form.Micro ? 2165 : 2180, amount);
        books.CloseProfit(taxed: false);
    }

    /// <summary>Takes an amount from an item's lines in turn. What their known amounts cannot cover falls on the first.</summary>
    private static void Reduce(Ledger books, Item item, int[] lines, decimal amount)
    {
        var held = books[item] ?? throw Unknown(item.Label().En);
        if (amount > Math.Max(0, held))
        {
            throw new ScenarioException(
                FormattableString.Invariant($"The amount is more than the firm's {item.Label().En} of {held}.")
            );
        }

        foreach (var line in lines)
        {
            var taken = Math.Clamp(books[line] ?? 0, 0, amount);
            books.Post(line, -taken);
            amount -= taken;
        }

        books.Post(lines[0], -amount);
    }

    private static int[] ControlLines(LineSum sum) => [.. sum.Terms.Select(term => term.Code)];

    private static int LongTermLoans(Ledger books) => books.Form == Form.Full ? 1510 : 1595;

    private static decimal? CostOfSales(Ledger books) => books[2050] ?? books[Item.Revenue] - books[Item.GrossProfit];

    /// <summary>To the hryvnia.</summary>
    private static decimal Share(decimal amount, decimal percent) => Math.Round(amount * percent / 100, 3);

    private static ScenarioException Unknown(string what) =>
        new($"The statement does not give {what}, which this event needs.");
}
