using System.Text.Json.Serialization;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Features.Policies;

/// <summary>A version of the bank's policy. Amounts are in thousands of hryvnias.</summary>
internal sealed record PolicyView : Policy, IWarnable
{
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
        if (StandIns.Count > 0)
        {
            var grades = DefaultProbabilities
                .Grades.Where(grade => StandIns.Contains(DefaultProbabilities.KeyOf(grade)))
                .Select(PolicyWords.Grade)
                .ToList();
            doubts.Add(new Message("policy.standIn", ("grades", grades)) { Code = "standIn" });
        }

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
        return doubts;
    }
}
