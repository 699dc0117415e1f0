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
    private const int MaxTimesTheFirm = 1000;

    private readonly Figures _figures;
    private readonly LoanTerms _terms;
    private readonly decimal _ceiling;
    private readonly Dictionary<(EventType, decimal), Figures?> _tried = [];

    public HeadroomSolver(Statement statement, LoanTerms terms)
    {
        _figures = new Figures(statement);
        _terms = terms;
        var size = new[] { 1, _figures[Item.TotalAssets], _figures[Item.TotalLiabilities] }
            .Where(double.IsFinite)
            .Max();
        _ceiling = Math.Min((decimal)size * MaxTimesTheFirm, Section.MaxAmount);
    }

    /// <summary>
    /// No firm is rescued while its equity is still negative, whatever a model makes of the first hryvnia.
    /// </summary>
    private decimal MinInjection =>
        _figures[Item.Equity] < 0
            ? Math.Max(Precision, Math.Round((decimal)-_figures[Item.Equity], 1, MidpointRounding.ToPositiveInfinity))
            : Precision;

    /// <summary>Null for a model that cannot score the statement as it is.</summary>
    public Headroom? Solve(Model model, Language? prose)
    {
        if (model.Score(_figures) is not { IsScored: true } now)
            return null;

        var segment = model.SegmentFor(_figures)!;
        var lowest = now.Zone == segment.FirstZone;
        var highest = now.Zone == segment.FirstZone + segment.Zones.Length - 1;
        var isBest = model.Definition.HigherIsWorse ? lowest : highest;
        var isWorst = model.Definition.HigherIsWorse ? highest : lowest;
        int Gain(Figures after) =>
            model.Score(after) is { IsScored: true } outcome ? (outcome.Zone - now.Zone) * model.SaferDirection : -1;

        var injection = isBest ? null : FirstAmount(EventType.EquityInjection, MinInjection, after => Gain(after) > 0);
        var reached = injection is null
            ? null
            : model.Zones[model.Score(After(EventType.EquityInjection, injection.Value)!).Zone];
        var (loan, limit) = isWorst ? (null, LoanLimit.WorstZone) : LargestLoan(after => Gain(after) < 0);
        var equity = HeadroomText.OfEquity(
            injection,
            reached,
            isBest,
            onlyRestores: _figures[Item.Equity] < 0 && injection == MinInjection
        );
        return new Headroom
        {
            Model = model.Id,
            Zone = model.Zones[now.Zone].Id,
            EquityInjection = injection,
            ZoneReached = reached?.Id,
            LargestLoan = loan,
            Text = prose is { } language ? HeadroomText.Write(equity, limit, loan).In(language) : null,
        };
    }

    private static bool HasNoEquity(Figures figures) => figures[Item.Equity] <= 0;

    private (decimal? Amount, LoanLimit Limit) LargestLoan(Func<Figures, bool> isWorse)
    {
        if (HasNoEquity(_figures))
            return (null, LoanLimit.NoEquity);
        if (FirstAmount(EventType.NewLoan, Precision, after => isWorse(after) || HasNoEquity(after)) is not { } tooMuch)
            return (null, LoanLimit.Nothing);
        return (
            tooMuch - Precision,
            HasNoEquity(After(EventType.NewLoan, tooMuch)!) ? LoanLimit.Equity : LoanLimit.Zone
        );
    }

    private decimal? FirstAmount(EventType type, decimal least, Func<Figures, bool> hasMoved)
    {
        bool Moves(decimal amount) => After(type, amount) is { } figures && hasMoved(figures);

        var low = least - Precision;
        var high = least;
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
            var happening = _terms.Loan(amount) with { Type = type };
            return _tried[(type, amount)] = new Figures(Events.Apply(_figures.Rated, happening).Statement);
        }
        catch (ScenarioException)
        {
            return _tried[(type, amount)] = null;
        }
    }
}
