using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Modeling;

/// <summary>The firms of one year that had not failed by its end, and which of them failed within the horizon.</summary>
internal sealed class Cohort(int year, int horizonMonths)
{
    // Thousands of hryvnias.
    private const double Million = 1000;

    private readonly DateOnly _firstDay = new(year + 1, 1, 1);
    private DateOnly? _latestOutcome;

    public int Year => year;

    public int HorizonMonths => horizonMonths;

    public List<bool> Failed { get; } = [];

    /// <summary>Each firm's KVED division, form and size, for slicing.</summary>
    public List<(string Industry, Form Form, string Size)> Traits { get; } = [];

    public int AlreadyFailed { get; private set; }

    /// <summary>The firm's figures, or null when it had already failed and is left out.</summary>
    public Figures? Add(Statement statement, DateOnly? failedOn)
    {
        _latestOutcome = failedOn > _latestOutcome || _latestOutcome is null ? failedOn : _latestOutcome;
        if (failedOn < _firstDay)
        {
            AlreadyFailed++;
            return null;
        }

        var figures = new Figures(statement);
        var size = figures[Item.TotalAssets] switch
        {
            < Million => "under1m",
            < 10 * Million => "1mTo10m",
            >= 10 * Million => "from10m",
            _ => "unknown",
        };
        Failed.Add(failedOn < _firstDay.AddMonths(horizonMonths));
        Traits.Add((string.Intern(statement.Kved?.Division ?? "unknown"), figures.Form, size));
        return figures;
    }

    /// <exception cref="ModelingException">There is nobody in it.</exception>
    public void RequireFirms()
    {
        if (Failed.Count == 0)
        {
            throw new ModelingException(
                $"No filings are stored for {year}{(AlreadyFailed > 0 ? ", but for firms that had already failed" : "")}. Import some first."
            );
        }
    }

    public IEnumerable<string> Warnings()
    {
        var lastDay = _firstDay.AddMonths(horizonMonths).AddDays(-1);
        if (_latestOutcome < lastDay.AddMonths(-3))
        {
            yield return FormattableString.Invariant(
                $"The latest outcome of these firms is dated {_latestOutcome:yyyy-MM-dd}, but the horizon runs to {lastDay:yyyy-MM-dd}. If later failures are missing, event rates are too low."
            );
        }
    }
}
