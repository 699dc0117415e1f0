using System.Text.Json.Serialization;

namespace ScoringService.Core.Portfolios;

/// <summary>A group of connected borrowers, or one that is in no group.</summary>
internal sealed record LargeExposure : RiskTotal
{
    public const int MaxListed = 20;

    public LargeExposure() { }

    private LargeExposure(RiskTotal total)
        : base(total) { }

    /// <summary>Names of groups that differ only in letter case are one group.</summary>
    public static StringComparer GroupNames => StringComparer.OrdinalIgnoreCase;

    /// <summary>The group's name. Absent for a single borrower.</summary>
    [JsonPropertyOrder(-1)]
    public string? Group { get; init; }

    /// <summary>A single borrower's code.</summary>
    [JsonPropertyOrder(-1)]
    public string? Edrpou { get; init; }

    /// <summary>The name of the group or the borrower.</summary>
    [JsonPropertyOrder(-1)]
    public string? Name { get; init; }

    /// <summary>The borrower's final grade. For a group, that of the member most likely to default.</summary>
    public FinalGrade FinalGrade { get; init; }

    /// <summary>Its share of the book's exposure, from 0 to 1.</summary>
    public decimal Share { get; init; }

    /// <summary>Its exposure as a share of the policy's tier 1 capital, once that is set.</summary>
    public decimal? ShareOfTier1Capital { get; init; }

    public static decimal ShareOf(decimal part, decimal whole) => whole == 0 ? 0 : Math.Round(part / whole, 6);

    public static List<LargeExposure> Among(IReadOnlyList<BorrowerRisk> borrowers, decimal book, decimal? capital)
    {
        var groups = borrowers
            .Where(borrower => borrower.Group is not null)
            .GroupBy(borrower => borrower.Group!, (_, members) => members.ToArray(), GroupNames);
        var single = borrowers
            .Where(borrower => borrower.Group is null)
            .OrderByDescending(borrower => borrower.Exposure)
            .Take(MaxListed)
            .Select(borrower => new[] { borrower });
        return
        [
            .. groups
                .Concat(single)
                .OrderByDescending(members => members.Sum(member => member.Exposure))
                .Take(MaxListed)
                .Select(members => Of(members, book, capital))
                .Where(large => large.Exposure > 0),
        ];
    }

    private static LargeExposure Of(BorrowerRisk[] members, decimal book, decimal? capital)
    {
        var total = RiskSum.Of(members);
        var first = members[0];
        return new LargeExposure(total)
        {
            Group = first.Group,
            Edrpou = first.Group is null ? first.Edrpou.ToString() : null,
            Name = first.Group ?? first.Name,
            FinalGrade = members.MaxBy(member => (member.Final.DefaultProbability, member.FinalGrade))!.FinalGrade,
            Share = ShareOf(total.Exposure, book),
            ShareOfTier1Capital = capital is { } tier1 ? ShareOf(total.Exposure, tier1) : null,
        };
    }
}
