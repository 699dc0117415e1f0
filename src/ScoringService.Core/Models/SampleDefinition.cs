namespace ScoringService.Core.Models;

/// <summary>What a definition was fitted on, so that a backtest on the same filings can say so.</summary>
public sealed record SampleDefinition
{
    /// <summary>The year of the filings. Absent for a fit on a table.</summary>
    public int? Year { get; init; }

    /// <summary>The months after that year's end in which a failure counted.</summary>
    public int? HorizonMonths { get; init; }

    /// <summary>`distress` for a fit on that event alone, or `default`. Absent for recorded outcomes.</summary>
    public string? Event { get; init; }

    /// <summary>For a fit on both events: the year of the filings whose distress was fitted.</summary>
    public int? DistressYear { get; init; }

    /// <summary>The firms that the fit used.</summary>
    public required int Firms { get; init; }

    /// <summary>The failures among them.</summary>
    public required int Events { get; init; }

    /// <summary>The AUC on firms that were held out of the fit.</summary>
    public double? CrossValidatedAuc { get; init; }

    /// <summary>The same for the grade, for a model that has grades.</summary>
    public double? CrossValidatedGradeAuc { get; init; }
}
