namespace ScoringService.Modeling;

/// <summary>The year of some filings, and the months after its end in which a failure counts.</summary>
public sealed record Horizon(int Year, int Months)
{
    public const int UsualMonths = 36;

    /// <summary>What the built-in models were fitted and measured on.</summary>
    public static Horizon OfCourtCases { get; } = new(2022, UsualMonths);

    internal DateOnly FirstDay => new(Year + 1, 1, 1);

    internal DateOnly LastDay => FirstDay.AddMonths(Months).AddDays(-1);
}
