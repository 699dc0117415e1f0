namespace ScoringService.Storage.Portfolios;

/// <summary>Which of a portfolio's firms to list. Filters combine, and with none it is all of them.</summary>
public sealed record BorrowerFilter
{
    public static BorrowerFilter Everyone { get; } = new();

    public static BorrowerFilter WatchList { get; } = new() { IsWatched = true };

    public bool IsWatched { get; init; }

    public WatchCode? Reason { get; init; }

    /// <summary>The group in the year before.</summary>
    public GradeGroup? From { get; init; }

    public GradeGroup? Grade { get; init; }

    /// <summary>Grade D or E, or in bankruptcy.</summary>
    public bool IsHighRisk { get; init; }

    public bool HasFallen { get; init; }

    internal bool Keeps(PortfolioEntry firm) =>
        (Grade is null || firm.Now == Grade)
        && (From is null || firm.Before == From)
        && (Reason is null || firm.Watch == Reason)
        && (!IsHighRisk || firm.Now is >= GradeGroup.D and <= GradeGroup.InBankruptcy)
        && (!HasFallen || (firm.Before < firm.Now && firm.Now <= GradeGroup.E))
        && (!IsWatched || firm.Watch is not null);
}
