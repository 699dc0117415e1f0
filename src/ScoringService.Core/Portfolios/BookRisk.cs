using System.Text.Json.Serialization;
using ScoringService.Core.Scoring;

namespace ScoringService.Core.Portfolios;

/// <summary>What every answer about a book's risk begins with.</summary>
internal record BookHeading
{
    /// <summary>The book's id.</summary>
    [JsonPropertyOrder(-1)]
    public string Book { get; init; } = "";

    /// <summary>The date on which grades, bankruptcies and defaults are taken.</summary>
    [JsonPropertyOrder(-1)]
    public DateOnly AsOf { get; init; }

    /// <summary>The date of the loans: the book's latest up to `asOf`.</summary>
    [JsonPropertyOrder(-1)]
    public DateOnly SnapshotDate { get; init; }

    /// <summary>The version of the policy that the figures used.</summary>
    [JsonPropertyOrder(-1)]
    public int PolicyVersion { get; init; }

    /// <summary>When this date was closed. Absent while it is open.</summary>
    [JsonPropertyOrder(-1)]
    public DateTime? ClosedAt { get; init; }

    /// <summary>Who closed it.</summary>
    [JsonPropertyOrder(-1)]
    public string? ClosedBy { get; init; }

    /// <summary>What the figures are not: `notIfrs9` always, and `standIn` until the bank sets its probabilities.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<Warning> Notices { get; init; } = [];

    /// <summary>What could make the figures mislead. Absent when nothing does.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<Warning>? Warnings { get; init; }
}

/// <summary>A book's loans added up. Each breakdown comes to `total` exactly.</summary>
internal sealed record BookRisk : BookHeading
{
    public BookRisk() { }

    public BookRisk(BookHeading heading)
        : base(heading) { }

    /// <summary>The whole book.</summary>
    public RiskTotal Total { get; init; } = new();

    /// <summary>The share of the exposure that is in default, from 0 to 1.</summary>
    public decimal DefaultShare { get; init; }

    /// <summary>The policy's tier 1 capital, in thousands of hryvnias, once it is set.</summary>
    public decimal? Tier1Capital { get; init; }

    /// <summary>By final grade: `A` to `E`, `unrated` and `default`.</summary>
    public IReadOnlyList<RiskRow> ByGrade { get; init; } = [];

    /// <summary>By the bank's class: `1` to `10`, and `none`. A borrower is counted under its worst.</summary>
    public IReadOnlyList<RiskRow> ByClass { get; init; } = [];

    /// <summary>By the letter of the KVED section, or `none`, from the largest exposure.</summary>
    public IReadOnlyList<RiskRow> ByIndustry { get; init; } = [];

    /// <summary>By the currency lent, from the largest exposure. A borrower is counted with its largest loan.</summary>
    public IReadOnlyList<RiskRow> ByCurrency { get; init; } = [];

    /// <summary>By days past due: `0`, `1-30`, `31-60`, `61-90` and `over90`. A borrower is counted with its worst loan.</summary>
    public IReadOnlyList<RiskRow> ByPastDue { get; init; } = [];

    /// <summary>The 20 groups, or borrowers outside any, with the largest exposure.</summary>
    public IReadOnlyList<LargeExposure> Largest { get; init; } = [];

    /// <summary>Up to 20 borrowers whose final grade and class disagree. First are those where only one says default.</summary>
    public IReadOnlyList<Disagreement> Disagreements { get; init; } = [];

    /// <summary>How many disagree in all. The workbook lists every one.</summary>
    public int DisagreementCount { get; init; }

    /// <summary>Every borrower with an override in force, from the largest exposure.</summary>
    public IReadOnlyList<OverriddenBorrower>? Overrides { get; init; }

    /// <summary>Since the snapshot before. Absent when there is none.</summary>
    public RiskChange? Change { get; init; }

    public static BookRisk Of(BookHeading heading, IReadOnlyList<BorrowerRisk> borrowers, decimal? tier1Capital)
    {
        var total = RiskSum.Of(borrowers);
        var byGrade = Breakdown.ByGrade.RowsOf(borrowers);
        var disagreements = Disagreement.Among(borrowers);
        return new BookRisk(heading)
        {
            Total = total,
            DefaultShare = LargeExposure.ShareOf(byGrade[^1].Exposure, total.Exposure),
            Tier1Capital = tier1Capital,
            ByGrade = byGrade,
            ByClass = Breakdown.ByClass.RowsOf(borrowers),
            ByIndustry = Breakdown.ByIndustry.RowsOf(borrowers),
            ByCurrency = Breakdown.ByCurrency.RowsOf(borrowers),
            ByPastDue = Breakdown.ByPastDue.RowsOf(borrowers),
            Largest = LargeExposure.Among(borrowers, total.Exposure, tier1Capital),
            Disagreements = [.. disagreements.Take(LargeExposure.MaxListed)],
            DisagreementCount = disagreements.Count,
        };
    }
}
