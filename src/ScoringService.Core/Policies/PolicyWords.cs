using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Core.Policies;

/// <summary>What people call the policy's keys.</summary>
internal static class PolicyWords
{
    public static Message Grade(Grade? grade) =>
        grade is null ? new Message("policy.unrated") : Message.Verbatim($"{grade}");

    /// <summary>Null once every probability is the bank's own.</summary>
    public static Message? StandIn(Policy policy)
    {
        var grades = DefaultProbabilities
            .Grades.Where(grade => policy.StandIns.Contains(DefaultProbabilities.KeyOf(grade)))
            .Select(Grade)
            .ToList();
        return grades.Count == 0 ? null : new Message("policy.standIn", ("grades", grades)) { Code = "standIn" };
    }

    /// <summary>A kind that the bank added has the name that the bank gave it.</summary>
    public static Message CollateralKind(string kind) =>
        kind switch
        {
            "cash" => new Message("policy.kind.cash"),
            "flat" => new Message("policy.kind.flat"),
            "car" => new Message("policy.kind.car"),
            "commercialProperty" => new Message("policy.kind.commercialProperty"),
            "house" => new Message("policy.kind.house"),
            "vehicle" => new Message("policy.kind.vehicle"),
            "equipment" => new Message("policy.kind.equipment"),
            "goods" => new Message("policy.kind.goods"),
            "biologicalAssets" => new Message("policy.kind.biologicalAssets"),
            "land" => new Message("policy.kind.land"),
            "surety" => new Message("policy.kind.surety"),
            _ => Message.Verbatim(kind),
        };
}
