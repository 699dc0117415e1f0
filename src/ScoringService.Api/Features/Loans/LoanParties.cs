using ScoringService.Api.Features.Portfolios;
using ScoringService.Core.Lending;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Storage.Appraisals;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Loans;

/// <summary>What the bank knows today of a borrower, its guarantors and its group.</summary>
internal sealed record LoanParties(
    BorrowerRisk Borrower,
    IReadOnlyList<Guarantor> Guarantors,
    IReadOnlyList<BookExposure> Group
);

internal sealed class LoanPartyReader(
    BookRiskService risks,
    EnterpriseStore enterprises,
    EvaluationStore evaluations,
    GroupQuery groups,
    TimeProvider time
)
{
    /// <exception cref="ProblemException">A guarantor is not stored.</exception>
    public async Task<LoanParties> ReadAsync(
        Edrpou firm,
        IEnumerable<Edrpou> guarantorCodes,
        Policy policy,
        CancellationToken cancellation
    )
    {
        List<Guarantor> guarantors = [];
        foreach (var (index, code) in guarantorCodes.Index())
        {
            if (await enterprises.FindAsync(code, cancellation) is null)
                throw Problem.Invalid($"guarantors[{index}]", new Message("guarantor.notStored", ("code", code)));
            guarantors.Add(await GuarantorAsync(code, cancellation));
        }

        var risk = await risks.OfFirmAsync(firm, cancellation);
        var group =
            from owed in await GroupAsync(risk, cancellation)
            select owed with
            {
                ShareOfTier1Capital = (owed.Exposure, policy.Tier1Capital) is ({ } exposure, { } capital)
                    ? LargeExposure.ShareOf(exposure, capital)
                    : null,
            };
        return new LoanParties(risk.Firm, guarantors, [.. group]);
    }

    private static List<BookExposure> Own(FirmRisk risk) =>
        [
            .. from book in risk.Books
            let hasAmounts = book.Risk.Loans.Any(loan => loan.Terms.Exposure is not null)
            select new BookExposure(book.Snapshot.Book, book.Snapshot.AsOf, 1, hasAmounts ? book.Risk.Exposure : null),
        ];

    private async Task<List<BookExposure>> GroupAsync(FirmRisk risk, CancellationToken cancellation)
    {
        var names = risk
            .Books.Select(book => book.Risk.Group)
            .OfType<string>()
            .Distinct(LargeExposure.GroupNames)
            .ToList();
        if (names.Count == 0)
            return Own(risk);
        var owed = await groups.RunAsync(names, time.Today(), cancellation);
        return owed.ConvertAll(book => new BookExposure(book.Book, book.AsOf, book.Borrowers, book.Exposure)
        {
            Group = string.Join(", ", names),
        });
    }

    private async Task<Guarantor> GuarantorAsync(Edrpou code, CancellationToken cancellation)
    {
        var risk = await risks.OfFirmAsync(code, cancellation);
        var guarantor = new Guarantor
        {
            Edrpou = code.ToString(),
            Name = risk.Firm.Name,
            Grade = risk.Firm.Grade,
            FinalGrade = risk.Firm.FinalGrade,
            Exposure = Own(risk),
        };
        if (await evaluations.CurrentAsync(code, cancellation) is not { } latest)
            return guarantor;

        var figures = new Figures(latest.Statement);
        var debt = DebtFigures.Of(figures);
        return guarantor with
        {
            PeriodEnd = latest.Period.End,
            Debt = Money.IfKnown(debt.Debt),
            Ebitda = Money.IfKnown(debt.Ebitda),
            Equity = Money.IfKnown(figures[Item.Equity]),
        };
    }
}
