using ScoringService.Core.Statements;

namespace ScoringService.Modeling;

/// <summary>
/// What counts as a failure: a recorded outcome; distress, which the next year's filing shows by itself; or a default,
/// which is recorded or shown by a book's arrears.
/// </summary>
public enum FailureEvent
{
    Bankruptcy,
    Distress,
    Default,
}

/// <summary>The year of some filings, and the months after its end in which a failure counts.</summary>
public sealed record Horizon(int Year, int Months)
{
    public const int UsualMonths = 36;
    public const int DistressMonths = 12;

    /// <summary>The policy's probabilities are a year's.</summary>
    public const int DefaultMonths = 12;

    /// <summary>What the built-in models were fitted and measured on.</summary>
    public static Horizon OfCourtCases { get; } = new(2022, UsualMonths);

    public FailureEvent Event { get; private init; }

    /// <summary>Only firms of these industries are taken. Null means all firms.</summary>
    public IReadOnlyList<Kved>? Industries { get; init; }

    internal bool IsOfDistress => Event == FailureEvent.Distress;

    public DateOnly FirstDay => new(Year + 1, 1, 1);

    public DateOnly LastDay => FirstDay.AddMonths(Months).AddDays(-1);

    public static Horizon OfDistress(int year) => new(year, DistressMonths) { Event = FailureEvent.Distress };

    public static Horizon OfDefault(int year, int months) => new(year, months) { Event = FailureEvent.Default };

    internal bool Covers(Kved? kved) => Industries is null || (kved is not null && Industries.Any(kved.IsWithin));
}
