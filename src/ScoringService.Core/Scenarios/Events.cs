using ScoringService.Core.Lending;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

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
        foreach (var happening in first.Steps)
        {
            var books = new Ledger(statement);
            Post(books, happening);
            statement = books.ToStatement();
            overdraft += books.Overdraft;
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
                Refinance(books, happening.Amount!.Value);
                break;
        }
    }

    private static void Borrow(Ledger books, decimal amount, LoanTerms terms)
    {
        var months = terms.TermMonths ?? LoanTerms.DefaultTermMonths;
        var use = terms.Use ?? LoanUse.WorkingCapital;
        books.Post(months <= 12 ? 1600 : LongTermLoans(books), amount);
        books.Post(LineBought(use), amount);
        if (use == LoanUse.FixedAssets)
            books.Post(1011, amount);

        var owedForAYear = amount * Math.Min(months, books.Months) / 12;
        var interest = Share(owedForAYear, terms.RatePercent ?? LoanTerms.DefaultRatePercent);
        books.Post(InterestLine(books.Form), interest);
        books.Pay(interest + books.CloseProfit(taxed: true));
    }

    /// <summary>Loans are moved first, and then other current liabilities.</summary>
    private static void Refinance(Ledger books, decimal amount)
    {
        int[] loans = [1600, 1610];
        Reduce(
            books,
            Item.CurrentLiabilities,
            [.. loans.Union(ControlLines(ControlSum.CurrentLiabilities.Parts))],
            amount
        );
        books.Post(LongTermLoans(books), amount);
    }

    private static void ShockRevenue(Ledger books, decimal percent, decimal variableCostPercent)
    {
        var revenue = Share(books[Item.Revenue] ?? throw Unknown(Item.Revenue), percent);
        var costs = 0m;
        if (variableCostPercent != 0)
        {
            var costOfSales = CostOfSales(books) ?? throw new ScenarioException(new Message("event.noCostOfSales"));
            costs = Share(Share(costOfSales, percent), variableCostPercent);
        }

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
        var costs = CostOfSales(books)
            ?? books[Item.TotalCosts]
            ?? throw new ScenarioException(new Message("event.noCosts"));
        var change = Share(costs, percent);
        books.Post(2050, change);
        foreach (var line in overheads)
        {
            var share = Share(books[line] ?? 0, percent);
            books.Post(line, share);
            change += share;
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
        var held = books[item] ?? throw Unknown(item);
        var amount = happening.Amount ?? Math.Max(0, held * happening.Percent!.Value / 100);
        Reduce(books, item, ControlLines(item.Lines(books.Form)!), amount);
        if (item == Item.FixedAssets)
            books.Post(1011, -Math.Clamp(books[1011] ?? 0, 0, amount));
        books.Post(books.Form == Form.Micro ? 2165 : 2180, amount);
        books.CloseProfit(taxed: false);
    }

    /// <summary>
    /// Takes an amount from an item's lines in turn. What their known amounts cannot cover falls on the first.
    /// </summary>
    private static void Reduce(Ledger books, Item item, int[] lines, decimal amount)
    {
        var held = books[item] ?? throw Unknown(item);
        if (amount > Math.Max(0, held))
        {
            throw new ScenarioException(new Message("event.tooMuch", ("item", item.Label()), ("held", held)));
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

    private static int LineBought(LoanUse use) =>
        use switch
        {
            LoanUse.FixedAssets => 1010,
            LoanUse.WorkingCapital => 1100,
            _ => 1165,
        };

    private static int InterestLine(Form form) =>
        form switch
        {
            Form.Full => 2250,
            Form.Small => 2270,
            _ => 2165,
        };

    private static int LongTermLoans(Ledger books) => books.Form == Form.Full ? 1510 : 1595;

    private static decimal? CostOfSales(Ledger books) => books[2050] ?? books[Item.Revenue] - books[Item.GrossProfit];

    /// <summary>To the hryvnia.</summary>
    private static decimal Share(decimal amount, decimal percent) => Math.Round(amount * percent / 100, 3);

    private static ScenarioException Unknown(Item item) =>
        new(new Message("event.unknownItem", ("item", item.Label())));
}
