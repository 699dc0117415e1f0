using ScoringService.Core.Models;
using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>A final grade that differs from the model's, and so leads a report or a memo.</summary>
public sealed class FinalVerdict
{
    private readonly BorrowerRisk _firm;

    private FinalVerdict(BorrowerRisk firm) => _firm = firm;

    /// <summary>Null in default.</summary>
    internal Grade? Grade => _firm.FinalGrade == FinalGrade.Default ? null : (Grade)_firm.FinalGrade;

    internal Risk Risk => Grade is null ? Risk.High : Grade.ToRisk();

    internal Message Label => Grade is { } grade ? Message.Verbatim($"{grade}") : new Message("board.default");

    internal Message Why => RiskWords.Explain(_firm);

    /// <summary>Null when the rating says it all, as it does of a bankruptcy.</summary>
    internal static FinalVerdict? Of(BorrowerRisk firm) =>
        firm.FinalGrade == firm.Grade || firm.Final.DecidedBy == DecidedBy.InBankruptcy ? null : new(firm);
}
