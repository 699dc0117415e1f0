using ScoringService.Core.Models;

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
}

/// <summary>The summary of one year's latest revision.</summary>
public sealed record YearRisk(int Year, Risk Risk, double? BankruptcyProbability);

/// <summary>Which enterprises to list. The text is part of a name, or the start of a code.</summary>
public sealed record EnterpriseFilter(string? Text, string? KvedPrefix, int? Year, Risk? Risk, bool Archived);
