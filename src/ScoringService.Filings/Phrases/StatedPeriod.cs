namespace ScoringService.Filings.Phrases;

/// <summary>As much of a period as a phrase gives. Months count from January.</summary>
internal sealed record StatedPeriod(int? Year, int? Months)
{
    /// <summary>The phrase is a date, on which the period ends.</summary>
    public bool IsDate { get; init; }

    /// <summary>It has the word "year", which says twelve months only where nothing else gives them.</summary>
    public bool SaysYear { get; init; }

    /// <summary>A later quarter, whose income may be its own or that of the year so far.</summary>
    public bool IsLaterQuarter { get; init; }

    /// <summary>It speaks of time, but not of one period that starts in January.</summary>
    public bool IsUnclear { get; init; }

    /// <summary>A firm's first period may be longer than a year, and then ends in December.</summary>
    public static int LastMonth(int months) => Math.Min(months, 12);

    public bool Contradicts(StatedPeriod other) =>
        (Year is not null && other.Year is not null && Year != other.Year)
        || (Months is { } months && other.Months is { } others && LastMonth(months) != LastMonth(others));

    /// <summary>Fills the gaps from a phrase that does not contradict this one.</summary>
    public StatedPeriod With(StatedPeriod? other) =>
        other is null
            ? this
            : this with
            {
                Year = Year ?? other.Year,
                Months = other.Months > 12 && Months == 12 ? other.Months : Months ?? other.Months,
                IsLaterQuarter = IsLaterQuarter || other.IsLaterQuarter,
            };
}
