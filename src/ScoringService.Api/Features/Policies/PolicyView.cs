using System.Text.Json.Serialization;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Features.Policies;

/// <summary>A version of the bank's policy. Amounts are in thousands of hryvnias.</summary>
internal sealed record PolicyView : Policy, IWarnable
{
    private const int MaxLikelyLeverage = 10;

    /// <summary>With nothing stored, it is the shipped policy.</summary>
    public PolicyView(StoredPolicy? stored)
        : base(PolicyJson.Read(stored)) => (CreatedAt, CreatedBy) = (stored?.CreatedAt, stored?.CreatedBy);

    /// <summary>When this version was stored. Absent for the shipped one.</summary>
    [JsonPropertyOrder(1)]
    public DateTime? CreatedAt { get; }

    /// <summary>Who stored it.</summary>
    [JsonPropertyOrder(1)]
    public string? CreatedBy { get; }

    /// <summary>The name of that person or key, when it is known.</summary>
    [JsonPropertyOrder(1)]
    public string? CreatedByName => Authors.NameOf(CreatedBy);

    /// <summary>Numbers that are not yet the bank's own, or that look like a slip.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<Warning>? Warnings { get; set; }

    public void Add(IEnumerable<Warning> warnings) => Warnings = [.. Warnings ?? [], .. warnings];

    public PolicyView In(Language language) => this with { Warnings = Doubts().AsWarnings(language) };

    public List<Message> Doubts()
    {
        List<Message> doubts = [];
        if (PolicyWords.StandIn(this) is { } standIn)
            doubts.Add(standIn);
        doubts.AddRange(
            from worse in Enum.GetValues<Grade>().Skip(1)
            where DefaultProbability.Of(worse) < DefaultProbability.Of(worse - 1)
            select new Message("policy.fallingRisk", ("worse", $"{worse}"), ("better", $"{worse - 1}"))
            {
                Code = "implausible",
            }
        );
        if (DefaultProbabilities.Grades.Any(grade => DefaultProbability.Of(grade) == 0))
            doubts.Add(new Message("policy.noRisk") { Code = "implausible" });
        if (Bounds.MinDebtServiceCover < 1)
            doubts.Add(new Message("policy.coverUnderOne") { Code = "implausible" });
        if (Bounds.MaxNetDebtToEbitda > MaxLikelyLeverage)
            doubts.Add(new Message("policy.hugeLeverage", ("most", MaxLikelyLeverage)) { Code = "implausible" });
        doubts.AddRange(TinyPercentages());
        return doubts;
    }

    /// <summary>Such as 0.2 typed for 20%.</summary>
    private IEnumerable<Message> TinyPercentages()
    {
        var kinds = Collateral
            .Where(kind => kind.Value is > 0 and < 0.01m)
            .Select(kind => PolicyWords.CollateralKind(kind.Key))
            .ToList();
        if (kinds.Count > 0)
            yield return new Message("policy.tinyShare", ("kinds", kinds)) { Code = "implausible" };

        (Message Label, decimal Percent)[] fields =
        [
            (new Message("policy.revenueFall"), Stress.RevenueFallPercent),
            (new Message("policy.variableCost"), Stress.VariableCostPercent),
            (new Message("policy.rateRise"), Stress.RateRisePoints),
            (new Message("policy.devaluation"), Stress.DevaluationPercent),
            (new Message("policy.undrawn"), 100 * UndrawnShare),
            (new Message("policy.minLoss"), 100 * MinLossShare),
            (new Message("policy.workingCapital"), 100 * WorkingCapitalShare),
        ];
        foreach (var (label, percent) in fields.Where(field => field.Percent is > 0 and < 1))
        {
            yield return new Message("policy.tinyPercent", ("field", label), ("percent", percent))
            {
                Code = "implausible",
            };
        }
    }
}
