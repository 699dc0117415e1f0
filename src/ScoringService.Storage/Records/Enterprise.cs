using ScoringService.Core.Models;
using ScoringService.Core.Ratings;

namespace ScoringService.Storage.Records;

/// <summary>An enterprise's details, as they were set directly or as its latest filing gives them.</summary>
public sealed record Enterprise
{
    public required string Edrpou { get; init; }

    public string? Name { get; init; }

    public string? Kved { get; init; }

    /// <summary>Counts changes to the details, from 1.</summary>
    public int Version { get; init; }

    public bool IsArchived { get; init; }

    public DateTime CreatedAt { get; init; }

    public DateTime UpdatedAt { get; init; }

    /// <summary>For the year asked about, or else the latest. Null when nothing is filed.</summary>
    public YearRisk? Standing { get; init; }

    /// <summary>For that year, with no prose. Null when nothing is filed and the firm has no outcome.</summary>
    public Rating? Rating { get; init; }
}

/// <summary>The summary of one year's latest revision.</summary>
public sealed record YearRisk(int Year, Risk Risk, double? BankruptcyProbability);

/// <summary>Which enterprises to list. The text is part of a name, or has a code or its start.</summary>
public sealed record EnterpriseFilter(string? Text, string? KvedPrefix, int? Year, Risk? Risk, bool Archived)
{
    /// <summary>Any of these recorded grades. Empty for no such filter.</summary>
    public IReadOnlyList<Grade> Grades { get; init; } = [];

    public RatingStatus? Status { get; init; }

    /// <summary>False for evaluations from before ratings, and true for the rest.</summary>
    public bool? Recorded { get; init; }

    public Book? Book { get; init; }

    /// <summary>Whether a whole code in the text finds its firm even in the archive.</summary>
    public bool FindsArchivedByCode { get; init; }

    /// <summary>Whether only an evaluation with a recorded rating can match.</summary>
    internal bool NeedsRating => Grades.Count > 0 || Status is RatingStatus.Rated or RatingStatus.NotRated;
}
