using System.Text.Json.Serialization;

namespace ScoringService.Storage.Portfolios;

/// <summary>Where a firm is counted for a year: under its grade, or under the reason that it has none.</summary>
public enum GradeGroup
{
    // A grade's number is that of the grade itself.
    [JsonStringEnumMemberName("A")]
    A = 1,

    [JsonStringEnumMemberName("B")]
    B = 2,

    [JsonStringEnumMemberName("C")]
    C = 3,

    [JsonStringEnumMemberName("D")]
    D = 4,

    [JsonStringEnumMemberName("E")]
    E = 5,

    /// <summary>It has a recorded outcome, whatever it filed.</summary>
    InBankruptcy,

    /// <summary>Its figures have no grade.</summary>
    NotRated,

    /// <summary>It was stored before ratings, and gets a grade from a rescore.</summary>
    NotRecorded,

    /// <summary>No statement is stored for the year.</summary>
    NoFiling,
}

/// <summary>Why a firm is on the watch list. Where several hold, it is the first.</summary>
public enum WatchCode
{
    InBankruptcy,
    GradeE,
    GradeD,

    /// <summary>Its grade is worse than in the year before.</summary>
    Fell,

    /// <summary>It had a grade in the year before, and this year's figures have none.</summary>
    NoLongerRated,

    /// <summary>No statement is stored for the year or any later one.</summary>
    NoRecentFiling,
}
