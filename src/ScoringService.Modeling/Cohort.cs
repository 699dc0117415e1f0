using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Modeling;

/// <summary>
/// The firms of one year that had not failed by its end, and which of them failed within the horizon.
/// </summary>
internal sealed class Cohort(Horizon horizon)
{
    private DateOnly? _latestOutcome;

    public Horizon Horizon => horizon;

    public List<bool> Failed { get; } = [];

    public List<FirmTraits> Traits { get; } = [];

    public int AlreadyFailed { get; private set; }

    /// <summary>The firm's figures, or null when it had already failed and is left out.</summary>
    public Figures? Add(Statement statement, DateOnly? failedOn)
    {
        if (_latestOutcome is null || failedOn > _latestOutcome)
            _latestOutcome = failedOn;
        if (failedOn < horizon.FirstDay)
        {
            AlreadyFailed++;
            return null;
        }

        var figures = new Figures(statement);
        Failed.Add(failedOn <= horizon.LastDay);
        Traits.Add(new FirmTraits(statement.Kved, figures.Form, figures[Item.TotalAssets], Eligibility.Of(figures)));
        return figures;
    }

    /// <exception cref="ModelingException">There is nobody in it.</exception>
    public void RequireFirms()
    {
        if (Failed.Count == 0)
        {
            var key = AlreadyFailed > 0 ? "cohort.allFailed" : "cohort.empty";
            throw new ModelingException(new Message(key, ("year", horizon.Year)));
        }
    }

    public IEnumerable<Message> Warnings()
    {
        if (_latestOutcome < horizon.LastDay.AddMonths(-3))
            yield return new Message("cohort.shortFollowUp", ("latest", _latestOutcome), ("end", horizon.LastDay));
    }
}
