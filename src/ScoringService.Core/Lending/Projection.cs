namespace ScoringService.Core.Lending;

/// <summary>What is expected of the firm. Amounts are thousands of hryvnias.</summary>
internal sealed record Forecast
{
    /// <summary>The yearly growth of EBITDA, income tax and working capital, from -100 to 100.</summary>
    public decimal GrowthPercent { get; init; }

    /// <summary>What the first new facility adds to each year's EBITDA.</summary>
    public decimal AddedEbitda { get; init; }

    /// <summary>The first year that has `addedEbitda`. The default is 1.</summary>
    public int AddedFromYear { get; init; } = 1;

    /// <summary>What must be spent each year to keep the fixed assets working.</summary>
    public decimal Upkeep { get; init; }

    /// <summary>Cash that the owners pay in as capital before the loan is drawn, and that stays in the firm.</summary>
    public decimal NewEquity { get; init; }
}

/// <summary>A year after the drawing. Amounts are thousands of hryvnias.</summary>
internal sealed record ProjectedYear
{
    /// <summary>From 1.</summary>
    public required int Year { get; init; }

    /// <summary>With growth, and with what the loan adds.</summary>
    public required decimal Ebitda { get; init; }

    /// <summary>EBITDA less income tax, uncollected sales, the growth of working capital, and upkeep.</summary>
    public required decimal CashAvailable { get; init; }

    /// <summary>On all facilities.</summary>
    public required decimal Interest { get; init; }

    /// <summary>Repaid on all facilities.</summary>
    public required decimal Principal { get; init; }

    /// <summary>Cash available over interest and principal. Absent when nothing is to be paid.</summary>
    public double? Cover { get; init; }

    /// <summary>At the year's end.</summary>
    public required decimal Debt { get; init; }

    /// <summary>That debt less cash, over EBITDA. Absent unless EBITDA is positive.</summary>
    public double? NetDebtToEbitda { get; init; }

    internal decimal Payments => Interest + Principal;
}

/// <summary>Sets a firm's cash against its payments, year by year.</summary>
internal static class Projection
{
    /// <param name="firm">Its EBITDA must be known.</param>
    /// <param name="plan">All its debt.</param>
    /// <param name="forecast">New equity is not read here: it is in the firm's cash already.</param>
    /// <param name="count">How many years.</param>
    public static ProjectedYear[] Years(DebtFigures firm, RepaymentPlan plan, Forecast forecast, int count)
    {
        var (trailing, cash) = (Money.Of(firm.Ebitda), Money.IfKnown(firm.Cash));
        var years = new ProjectedYear[count];
        var scale = 1m;
        for (var year = 1; year <= count; year++)
        {
            var growth = scale * forecast.GrowthPercent / 100;
            scale += growth;
            var ebitda = Money.Round(trailing * scale + (year >= forecast.AddedFromYear ? forecast.AddedEbitda : 0));
            var spent = firm.IncomeTax * scale + firm.Uncollected + firm.WorkingCapital * Math.Max(0, growth);
            var available = Money.Round(ebitda - spent - forecast.Upkeep);
            var due = plan.In(year);
            years[year - 1] = new ProjectedYear
            {
                Year = year,
                Ebitda = ebitda,
                CashAvailable = available,
                Interest = due.Interest,
                Principal = due.Principal,
                Cover = Ratio(available, due.Total),
                Debt = due.Debt,
                NetDebtToEbitda = Ratio(due.Debt - cash, ebitda),
            };
        }

        return years;
    }

    public static double? Ratio(decimal? over, decimal under) => under > 0 ? (double?)over / (double)under : null;
}
