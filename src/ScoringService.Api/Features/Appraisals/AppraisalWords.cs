using ScoringService.Api.Features.Loans.Pages;
using ScoringService.Api.Features.Portfolios.Pages.LoanBook;

namespace ScoringService.Api.Features.Appraisals;

/// <summary>What lists say of a stored appraisal.</summary>
internal static class AppraisalWords
{
    public static Message Credit(AppraisalFacts facts)
    {
        var amount = new LocalizedText(Language.En.Hryvnias(facts.Amount), Language.Uk.Hryvnias(facts.Amount));
        return new Message("record.credit", ("amount", amount), ("months", facts.TermMonths));
    }

    public static Message Verdict(AppraisalFacts facts) =>
        !facts.IsWithin ? new Message("record.outside")
        : facts.FailsUnderStress ? new Message("record.failsUnderStress")
        : new Message("record.within");

    public static Message Grade(AppraisalFacts facts) => BookWords.Grade(facts.FinalGrade);
}
