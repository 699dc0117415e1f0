using System.Globalization;
using System.Text.Json.Nodes;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Policies;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Policies.Pages;

/// <summary>A number on the Policy screen, named by its path in the policy's JSON.</summary>
internal sealed record PolicyField(string Name, Message Label, decimal Least, decimal Most)
{
    /// <summary>What is typed for a stored 1: shares are typed as percentages.</summary>
    public int Scale { get; init; } = 1;

    public bool IsWhole { get; init; }

    /// <summary>Leaving it blank takes it out of the policy.</summary>
    public bool IsOptional { get; init; }

    public Message? Hint { get; init; }

    public static IReadOnlyList<PolicyField> Bounds { get; } =
    [
        new PolicyField(
            "bounds.minDebtServiceCover",
            new Message("policy.minCover"),
            0,
            CapacityBoundsValidator.MaxTimes
        ),
        new PolicyField(
            "bounds.maxNetDebtToEbitda",
            new Message("policy.maxLeverage"),
            0,
            CapacityBoundsValidator.MaxTimes
        ),
        new PolicyField("bounds.minEquity", new Message("policy.minEquity"), -Section.MaxAmount, Section.MaxAmount),
        Share("workingCapitalShare", new Message("policy.workingCapital")),
    ];

    public static IReadOnlyList<PolicyField> Stress { get; } =
    [
        new PolicyField("stress.revenueFallPercent", new Message("policy.revenueFall"), 0, 100),
        new PolicyField("stress.variableCostPercent", new Message("policy.variableCost"), 0, 100),
        new PolicyField("stress.rateRisePoints", new Message("policy.rateRise"), 0, 100),
        new PolicyField(
            "stress.devaluationPercent",
            new Message("policy.devaluation"),
            0,
            LoanStressValidator.MaxDevaluationPercent
        ),
    ];

    public static IReadOnlyList<PolicyField> Probabilities { get; } =
    [
        .. DefaultProbabilities.Grades.Select(grade =>
            Share(
                "defaultProbability." + DefaultProbabilities.KeyOf(grade),
                new Message("policy.probabilityOf", ("grade", PolicyWords.Grade(grade)))
            )
        ),
        Share("minLossShare", new Message("policy.minLoss")),
    ];

    public static IReadOnlyList<PolicyField> Book { get; } =
    [
        new PolicyField("pastDue.defaultOverDays", new Message("policy.defaultDays"), 1, PolicyValidator.MaxDays)
        {
            IsWhole = true,
        },
        new PolicyField("cureDays", new Message("policy.cureDays"), 0, PolicyValidator.MaxDays) { IsWhole = true },
        new PolicyField("maxStatementAgeMonths", new Message("policy.maxAge"), 1, PolicyValidator.MaxAgeMonths)
        {
            IsWhole = true,
        },
        Share("undrawnShare", new Message("policy.undrawn")),
        new PolicyField("tier1Capital", new Message("policy.capital"), 1, Section.MaxAmount) { IsOptional = true },
    ];

    public static IEnumerable<PolicyField> All(Policy policy) =>
        [.. Bounds, .. Stress, .. Probabilities, .. Collateral(policy), .. Book];

    public static IEnumerable<PolicyField> Collateral(Policy policy) =>
        from kind in policy.Collateral.Keys
        let isOwn = !Policy.Shipped.Collateral.ContainsKey(kind)
        select Share(
            "collateral." + kind,
            new Message("policy.shareOf", ("kind", PolicyWords.CollateralKind(kind)))
        ) with
        {
            IsOptional = isOwn,
            Hint = isOwn ? new Message("policy.removeKind") : null,
        };

    public static PolicyField Share(string name, Message label) => new(name, label, 0, 100) { Scale = 100 };

    /// <summary>Empty when the policy has no such number.</summary>
    public string TextIn(JsonObject policy, Language language)
    {
        var value = Name.Split('.').Aggregate((JsonNode?)policy, (node, name) => node?[name]);
        var text = (value?.GetValue<decimal>() * Scale)?.ToString("0.##########", CultureInfo.InvariantCulture) ?? "";
        return language == Language.Uk ? text.Replace('.', ',') : text;
    }

    /// <summary>Null when the field is blank, or is wrong and now marked so.</summary>
    public decimal? Read(TypedForm form)
    {
        if (!IsOptional)
            form.Require(Name);
        var typed = IsWhole ? form.WholeNumber(Name, (int)Least, (int)Most) : form.Amount(Name);
        if (!(typed < Least || typed > Most))
            return typed / Scale;
        form.Fail(Name, new Message("policy.outOfRange", ("least", Least), ("most", Most)));
        return null;
    }
}
