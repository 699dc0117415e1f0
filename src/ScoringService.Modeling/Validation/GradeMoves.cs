using ScoringService.Core.Statements;

namespace ScoringService.Modeling.Validation;

/// <summary>The firms that went from one grade to another.</summary>
/// <param name="From">The grade in the earlier of the two years, or `notRated`.</param>
/// <param name="To">The grade in the later one.</param>
/// <param name="Firms">How many they are.</param>
public sealed record GradeTransition(string From, string To, int Firms)
{
    public const string NotRated = "notRated";
}

/// <summary>Follows the tested firms to their grades in the compared year.</summary>
internal sealed class GradeMoves(Forecaster forecaster)
{
    private readonly Dictionary<Edrpou, string> _tested = [];
    private readonly Dictionary<Edrpou, string> _compared = [];

    public void Add(Statement statement, Forecast forecast, bool isCompared)
    {
        if (statement.Edrpou is not { } code)
            return;
        var grade = double.IsNaN(forecast.Rank) ? GradeTransition.NotRated : forecaster.Zones[forecast.Zone].Id;
        (isCompared ? _compared : _tested)[code] = grade;
    }

    /// <summary>Null when no firm filed for both years.</summary>
    public List<GradeTransition>? Count(bool isComparedEarlier)
    {
        var (earlier, later) = isComparedEarlier ? (_compared, _tested) : (_tested, _compared);
        List<GradeTransition> moves =
        [
            .. earlier
                .Where(firm => later.ContainsKey(firm.Key))
                .CountBy(firm => (From: firm.Value, To: later[firm.Key]))
                .Select(move => new GradeTransition(move.Key.From, move.Key.To, move.Value))
                .OrderBy(move => move.From, StringComparer.Ordinal)
                .ThenBy(move => move.To, StringComparer.Ordinal),
        ];
        return moves.Count > 0 ? moves : null;
    }
}
