using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scenarios;

/// <summary>
/// Finds the amount at which an event first changes a model's zone. Scores need not move one way, so it steps
/// up through amounts and then halves the step that crossed. Every answer has been tried on the model itself.
/// </summary>
internal sealed class HeadroomSolver
{
    private const decimal Precision = 0.1m;
    private const decimal StepRatio = 1.15m;
    private const int MostTimesTheFirm = 1000;

    private readonly Statement _statement;
    private readonly Figures _figures;
    private readonly LoanTerms _terms;
    private readonly decimal _ceiling;
    private readonly Dictionary<(EventType, decimal), Figures?> _tried = [];

    public HeadroomSolver(Statement statement, LoanTerms terms)
    {
        _statement = statement;
        _figures = new Figures(statement);
        _terms = terms;
        var size = new[] { 1, _figures[Item.TotalAssets], _figures[Item.TotalLiabilities] }
            .Where(double.IsFinite)
            .Max();
        _ceiling = Math.Min((decimal)size * MostTimesTheFirm, Section.MaxAmount);
    }

    /// <summary>Null for a model that cannot score the statement as it is.</summary>
    public Headroom? Solve(Model model, Language? prose)
    {
        if (model.Score(_figures) is not { IsScored: true } now)
            return null;

        int Gain(Outcome after) => after.IsScored ? (after.Zone - now.Zone) * model.SaferDirection : -1;
        var equity = FirstAmount(model, EventType.EquityInjection, after => Gain(after) > 0);
        var loan = FirstAmount(model, EventType.NewLoan, after => Gain(after) < 0) - Precision;
        var reached = equity is null
            ? null
            : model.Zones[model.Score(After(EventType.EquityInjection, equity.Value)!).Zone];

        var segment = model.SegmentFor(_figures)!;
        var isBest = now.Zone - segment.FirstZone == (model.Definition.HigherIsWorse ? 0 : segment.Zones.Length - 1);
        var isWorst = now.Zone - segment.FirstZone == (model.Definition.HigherIsWorse ? segment.Zones.Length - 1 : 0);
        return new Headroom
        {
            Model = model.Id,
            Zone = model.Zones[now.Zone].Id,
            EquityInjection = equity,
            ZoneReached = reached?.Id,
            LargestLoan = isWorst ? null : loan,
            Text = prose is { } language
                ? $"{DescribeEquity(equity, reached, isBest, language)} {DescribeLoan(loan, isWorst, language)}"
                : null,
        };
    }

    private decimal? FirstAmount(Model model, EventType type, Func<Outcome, bool> hasMoved)
    {
        bool Moves(decimal amount) => After(type, amount) is { } figures && hasMoved(model.Score(figures));

        var low = 0m;
        var high = Precision;
        while (!Moves(high))
        {
            if (high > _ceiling)
                return null;
            low = high;
            high = Math.Round(high * StepRatio, 1, MidpointRounding.ToPositiveInfinity);
        }

        while (high - low > Precision)
        {
            var middle = Math.Round((low + high) / 2, 1);
            if (Moves(middle))
                high = middle;
            else
                low = middle;
        }

        return high;
    }

    private Figures? After(EventType type, decimal amount)
    {
        if (_tried.TryGetValue((type, amount), out var known))
            return known;
        try
        {
            var happening = new BusinessEvent
            {
                Type = type,
                Amount = amount,
                TermMonths = _terms.TermMonths,
                RatePercent = _terms.RatePercent,
                Use = _terms.Use,
            };
            return _tried[(type, amount)] = new Figures(Events.Apply(_statement, happening).Statement);
        }
        catch (ScenarioException)
        {
            return _tried[(type, amount)] = null;
        }
    }

    private static string DescribeEquity(decimal? amount, ZoneDefinition? reached, bool isBest, Language language)
    {
        if (isBest)
            return language.Say("headroom.bestZone");
        if (amount is null)
            return language.Say("headroom.equityIsNotEnough");
        var shown = Wording.RoundMoney(amount.Value, MidpointRounding.ToPositiveInfinity);
        return language.Say("headroom.equity", ("amount", shown), ("zone", reached!.NameIn(language)));
    }

    private static string DescribeLoan(decimal? amount, bool isWorst, Language language)
    {
        if (isWorst)
            return language.Say("headroom.worstZone");
        if (amount is null)
            return language.Say("headroom.insensitive");
        return language.Say("headroom.loan", ("amount", Wording.RoundMoney(amount.Value, MidpointRounding.ToZero)));
    }
}
