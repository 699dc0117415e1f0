using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Modeling;

/// <summary>One year's statements, each with the date of its firm's recorded outcome.</summary>
public delegate IEnumerable<(Statement Statement, DateOnly? FailedOn)> YearReader(int year);

/// <summary>
/// The firms of one year that had not failed by its end, and which of them failed within the horizon.
/// </summary>
internal sealed class Cohort(Horizon horizon)
{
    private readonly Dictionary<Edrpou, Distress> _nextYear = [];
    private DateOnly? _latestOutcome;
    private int _filings;
    private int _inIndustries;
    private int _unfollowed;

    public Horizon Horizon => horizon;

    public List<bool> Failed { get; } = [];

    public List<FirmTraits> Traits { get; } = [];

    public int AlreadyFailed { get; private set; }

    public int Events => Failed.Count(failed => failed);

    /// <summary>Distress is read from the next year's filings, so this comes before any firm is added.</summary>
    public void ReadNextYear(YearReader read)
    {
        foreach (var (statement, _) in horizon.IsOfDistress ? read(horizon.Year + 1) : [])
        {
            if (statement.Edrpou is { } code)
                _nextYear[code] = Distress.Of(statement);
        }
    }

    /// <summary>Whether a firm of any year is of the kind that this cohort takes.</summary>
    public bool Admits(Figures figures) =>
        horizon.Covers(figures.Statement.Kved) && (!horizon.IsOfDistress || Distress.CanBefall(figures));

    /// <summary>The firm's figures, or null when it is left out.</summary>
    public Figures? Add(Statement statement, DateOnly? failedOn)
    {
        _filings++;
        if (_latestOutcome is null || failedOn > _latestOutcome)
            _latestOutcome = failedOn;
        if (!horizon.Covers(statement.Kved))
            return null;
        _inIndustries++;
        var figures = new Figures(statement);
        if ((horizon.IsOfDistress ? FellIntoDistress(figures) : FailedInTime(failedOn)) is not { } failed)
            return null;
        Failed.Add(failed);
        Traits.Add(FirmTraits.Of(figures));
        return figures;
    }

    /// <summary>Whether at least this many firms failed, and as many did not.</summary>
    public bool HasOfEach(int fewest) => Math.Min(Events, Failed.Count - Events) >= fewest;

    /// <exception cref="ModelingException">There is nobody in it, or distress cannot be measured on it.</exception>
    public void RequireFirms()
    {
        if (_filings > 0 && _inIndustries == 0)
        {
            var cause = new Message("cohort.noneInIndustry", ("year", horizon.Year), ("kved", horizon.Industries));
            throw new ModelingException(cause) { Field = "kved" };
        }

        if (horizon.IsOfDistress && !HasOfEach(1))
            throw new ModelingException(Shortage(fewest: 1));
        if (Failed.Count == 0)
        {
            var key = AlreadyFailed > 0 ? "cohort.allFailed" : "cohort.empty";
            throw new ModelingException(new Message(key, ("year", horizon.Year)));
        }
    }

    /// <summary>What distress takes, beside what there is.</summary>
    public Message Shortage(int fewest) =>
        new(
            "cohort.littleDistress",
            ("year", horizon.Year),
            ("next", horizon.Year + 1),
            ("fewest", fewest),
            ("filings", _inIndustries),
            ("firms", Failed.Count),
            ("events", Events)
        );

    public IEnumerable<Message> Warnings()
    {
        if (horizon.IsOfDistress)
            yield return new Message("cohort.filedAgain", ("next", horizon.Year + 1), ("count", _unfollowed));
        else if (_latestOutcome < horizon.LastDay.AddMonths(-3))
            yield return new Message("cohort.shortFollowUp", ("latest", _latestOutcome), ("end", horizon.LastDay));
    }

    private bool? FailedInTime(DateOnly? failedOn)
    {
        if (!(failedOn < horizon.FirstDay))
            return failedOn <= horizon.LastDay;
        AlreadyFailed++;
        return null;
    }

    private bool? FellIntoDistress(Figures figures)
    {
        if (!Distress.CanBefall(figures))
            return null;
        var fell =
            figures.Statement.Edrpou is { } code && _nextYear.TryGetValue(code, out var next)
                ? next.Befell(figures)
                : null;
        _unfollowed += fell is null ? 1 : 0;
        return fell;
    }
}
