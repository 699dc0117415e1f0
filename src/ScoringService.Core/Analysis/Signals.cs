using ScoringService.Core.Lending;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Analysis;

/// <summary>
/// Looks for sharp changes and warning signs. A change must be large both against what it changed from and against the
/// firm. An unknown figure is NaN, which passes no test.
/// </summary>
internal sealed class Signals
{
    // An amount under this share of the firm's size is trivial, within two bounds in thousands of hryvnias.
    private const double TrivialShare = 0.005;
    private const double AlwaysTrivial = 20;
    private const double NeverTrivial = 10_000;

    private const double RevenueFall = 0.2;
    private const double ProfitFall = 0.4;
    private const double CashFall = 0.5;
    private const double EquityFall = 0.1;
    private const double ArrearsGrowth = 1.5;
    private const double DebtGrowth = 1.25;
    private const double DebtRiseToAssets = 0.05;
    private const double MinCurrentRatio = 0.5;

    // Less than this is about what any firm owes at a month's end.
    private const double UsualMonthsOfPay = 1.5;
    private const double UsualWagesToRevenue = 0.04;
    private const double UsualTaxesToRevenue = 0.03;

    private readonly TwoYears _years;
    private readonly Figures _annual;
    private readonly double _assets;
    private readonly double _trivial;
    private readonly Move _revenue;
    private readonly Move _profit;
    private readonly Move _equity;

    private Signals(TwoYears years, Figures annual)
    {
        _years = years;
        _annual = annual;
        _assets = double.MaxNumber(0, double.MaxNumber(years.Now[Item.TotalAssets], years.Before[Item.TotalAssets]));
        _revenue = Read(figures => years.ForPeriod(figures[Item.Revenue]));
        _profit = Read(figures => years.ForPeriod(figures[Item.NetProfit]));

        // Equity moves with the period's profit, so it is followed from the period's start.
        _equity = new Move(years.Before[Item.Equity], years.Now[Item.Equity]);

        // A landlord's assets dwarf all that moves in a year, so there revenue is the better measure of size.
        var turnover = double.MaxNumber(0, double.MaxNumber(years.Now[Item.Revenue], years.Before[Item.Revenue]));
        var size = Math.Clamp(turnover, _assets / 10, _assets);
        _trivial = Math.Clamp(TrivialShare * size, AlwaysTrivial, NeverTrivial);
    }

    private Figures Now => _years.Now;

    /// <summary>Changes are those of <paramref name="years"/>, and what is usual is judged by a year's flows.</summary>
    public static List<Signal> Of(TwoYears years, Figures annual, Language language) =>
        [
            .. from found in new Signals(years, annual).Find()
            where found.Text is not null
            select new Signal(found.Code, found.Text.In(language)),
        ];

    private (SignalCode Code, Message? Text)[] Find() =>
        [
            (SignalCode.NegativeEquity, NegativeEquity()),
            (SignalCode.NoRevenue, NoRevenue()),
            (SignalCode.RevenueFell, _revenue.To > 0 ? Fall("signal.revenueFell", _revenue, RevenueFall) : null),
            (SignalCode.NetLoss, NetLoss()),
            (SignalCode.ProfitFell, ProfitFell()),
            (SignalCode.CashFell, Fall("signal.cashFell", Balance(figures => figures[Item.Cash]), CashFall)),
            (SignalCode.WageArrearsGrew, WageArrears()),
            (SignalCode.TaxArrearsGrew, TaxArrears()),
            (SignalCode.DebtOutgrewRevenue, DebtOutgrewRevenue()),
            (SignalCode.UnexplainedEquityFall, UnexplainedEquityFall()),
            (SignalCode.Illiquid, Illiquid()),
        ];

    private Message? NegativeEquity()
    {
        if (!(_equity.To < 0))
            return null;
        return _equity.From > 0 ? _equity.Into("signal.equityGone") : _equity.Into("signal.negativeEquity");
    }

    private Message? NoRevenue()
    {
        if (!(_revenue.To <= 0))
            return null;
        if (_revenue.To < 0)
            return _revenue.Into("signal.negativeRevenue");
        return _revenue.Into(_revenue.From > 0 ? "signal.revenueGone" : "signal.noRevenue");
    }

    private Message? NetLoss()
    {
        var loss = new Move(-_profit.From, -_profit.To);
        if (!(loss.To > 0 && Matters(double.MaxNumber(loss.To, loss.To - loss.From))))
            return null;
        var text =
            _profit.From > 0
                ? new Move(_profit.From, loss.To).Into("signal.turnedToLoss")
                : loss.Into(loss.From > 0 ? "signal.lossAgain" : "signal.loss");
        return _annual.IsTrailing && _annual[Item.NetProfit] is > 0 and var profit
            ? Message.Join(text, new Message("signal.trailingProfit", ("amount", profit)))
            : text;
    }

    private Message? ProfitFell() => _profit.To >= 0 ? Fall("signal.profitFell", _profit, ProfitFall) : null;

    private Message? WageArrears()
    {
        // Only the full form has the payroll, and a blank one there means that the section was not filled in.
        var payroll = _annual.Sum(2505, 2510);
        var usual = payroll > 0 ? UsualMonthsOfPay * payroll / 12 : UsualWagesToRevenue * _annual[Item.Revenue];
        return Arrears("signal.wageArrears", Balance(figures => figures.Sum(1625, 1630)), usual);
    }

    private Message? TaxArrears()
    {
        // The period's income tax is not due yet.
        var incomeTax = double.MaxNumber(0, Math.Abs(_years.ForPeriod(Now.Sum(2300))));
        var usual = UsualTaxesToRevenue * _annual[Item.Revenue] + incomeTax;
        return Arrears("signal.taxArrears", Balance(figures => figures.Sum(1620)), usual);
    }

    private Message? Arrears(string key, Move owed, double usual)
    {
        var growthOfBusiness = _revenue.From > 0 ? double.MaxNumber(1, _revenue.To / _revenue.From) : 1;
        var hasGrown = owed.To >= ArrearsGrowth * growthOfBusiness * owed.From && Matters(owed.To - owed.From);
        return hasGrown && owed.To > double.MaxNumber(0, usual) ? owed.Into(key) : null;
    }

    private Message? DebtOutgrewRevenue()
    {
        var debt = Balance(figures => Borrowings.Of(figures).Total);
        var rise = debt.To - debt.From;
        var hasGrown = debt.To >= DebtGrowth * debt.From && Matters(rise) && rise >= DebtRiseToAssets * _assets;
        var isFaster = _revenue.From > 0 && debt.To * _revenue.From >= DebtGrowth * debt.From * _revenue.To;
        if (!hasGrown || !isFaster)
            return null;
        return new Message(
            "signal.debtOutgrewRevenue",
            ("from", debt.From),
            ("to", debt.To),
            ("revenueFrom", _revenue.From),
            ("revenueTo", _revenue.To)
        );
    }

    private Message? UnexplainedEquityFall()
    {
        var fall = _equity.From - _equity.To;
        var unexplained = fall - Math.Max(0, -_profit.To);
        if (!Matters(unexplained) || unexplained < EquityFall * Math.Abs(_equity.From))
            return null;
        var key = _profit.To < 0 ? "signal.equityFellPastLoss" : "signal.equityFell";
        return new Message(key, ("fall", fall), ("to", _equity.To), ("amount", unexplained));
    }

    private Message? Illiquid()
    {
        var assets = Now[Item.CurrentAssets];
        var debts = Now[Item.CurrentLiabilities];
        return assets < MinCurrentRatio * debts && Matters(debts - assets)
            ? new Message("signal.illiquid", ("assets", assets), ("debts", debts))
            : null;
    }

    private Message? Fall(string key, Move move, double leastShare)
    {
        var fall = move.From - move.To;
        if (!(move.From > 0 && move.To >= 0 && Matters(fall) && fall >= leastShare * move.From))
            return null;

        // What is not all gone has not fallen by 100%.
        var share = move.To > 0 ? Math.Min(0.99, fall / move.From) : 1;
        return new Message(key, ("share", share), ("from", move.From), ("to", move.To));
    }

    private bool Matters(double amount) => amount >= _trivial;

    private Move Read(Func<Figures, double> read) => new(read(_years.YearAgo), read(Now));

    /// <summary>A change since January is partly the season's, so an interim needs the balance of a year before.</summary>
    private Move Balance(Func<Figures, double> read) =>
        Now.Statement is { IsInterim: true, YearAgoBalance: null } ? new(double.NaN, read(Now)) : Read(read);

    private readonly record struct Move(double From, double To)
    {
        public Message Into(string key) => new(key, ("from", From), ("to", To));
    }
}
