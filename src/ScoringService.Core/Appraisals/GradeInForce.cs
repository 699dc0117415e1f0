using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Text;

namespace ScoringService.Core.Appraisals;

/// <summary>A stored firm's final grade today, which an appraisal takes in place of its statement's.</summary>
internal sealed class GradeInForce(BorrowerRisk firm, Policy policy)
{
    public const string InBankruptcy = "inBankruptcy";
    public const string InDefault = "inDefault";
    public const string StatementTooOld = "statementTooOld";

    // What its arrears and its override would leave of the best figures.
    private readonly Grade? _best = RatedOf(
        FinalGrading.Of(firm.Model with { Grade = Models.Grade.A }, firm.Conduct, policy).Grade
    );

    public FinalGrading Final => firm.Final;

    /// <summary>Null when it is unrated or in default.</summary>
    public Grade? Grade => RatedOf(Final.Grade);

    public Message Why => RiskWords.Explain(firm);

    /// <summary>What refuses any loan, whatever the figures allow.</summary>
    public string? Obstacle =>
        firm switch
        {
            { Conduct.BankruptOn: not null } => InBankruptcy,
            { FinalGrade: FinalGrade.Default } => InDefault,
            { Model.IsTooOld: true } => StatementTooOld,
            _ => null,
        };

    /// <summary>The grade that counts once a request has moved the model's. A fall ends an upgrade.</summary>
    public Grade After(Grade filed, Grade moved)
    {
        if (Grade is not { } final)
            return moved;
        if (moved > filed)
            return Worse(moved, final);
        return moved == filed || final > filed ? final : Worse(moved < final ? moved : final, _best ?? final);
    }

    private static Grade Worse(Grade one, Grade other) => one > other ? one : other;

    private static Grade? RatedOf(FinalGrade grade) => grade < FinalGrade.Unrated ? (Grade)grade : null;
}
