using ScoringService.Core.Appraisals;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tests;

public class CovenantTests
{
    private const string DebtFree = "1010=600 1095=600 1165=400 1195=400 1300=1000 1400=1000 1495=1000";
    private const string Loss = "2000=2000 2050=2300 2095=300 2195=300 2295=300 2355=300 2515=40 2550=40";

    [Theory]
    [InlineData("netDebtToEbitda", 3, Given.Balance, Loss, true, "net debt with EBITDA of zero or less")]
    [InlineData("netDebtToEbitda", 3, DebtFree, Loss, false, "no net debt")]
    [InlineData("netDebtToEbitda", 1.04, Given.Balance, Given.FullIncome, true, "1.042")]
    [InlineData("debtServiceCover", 1.2, DebtFree, Loss, false, "no debt to service")]
    [InlineData("debtServiceCover", 0, Given.Balance, Loss, true, "no cash for lenders")]
    [InlineData("debtServiceCover", 1.2, Given.Balance, null, false, "unknown")]
    [InlineData("currentRatio", 1.5, DebtFree, Loss, false, "no current liabilities")]
    [InlineData("currentRatio", 1.333, Given.Balance, null, false, "1.333")]
    [InlineData("equityToAssets", 0.5, Given.Balance, null, false, "0.50")]
    [InlineData("equityToAssets", 0.51, Given.Balance, null, true, "0.50")]
    public void A_ratio_with_no_meaning_falls_on_the_side_that_a_lender_would_put_it(
        string metric,
        double bound,
        string balance,
        string? income,
        bool isBreach,
        string shown
    )
    {
        var covenant = new Covenant(Wording.ParseName<CovenantMetric>(metric)!.Value, bound);

        var result = new CovenantFigures(Given.Statement(balance, income)).Test(covenant, FinalGrade.B);

        Assert.Equal((isBreach, shown), (result.IsBreach, CovenantWords.ValueOf(result).ToString()));
    }

    [Fact]
    public void A_default_breaks_a_covenant_on_the_grade_and_no_grade_leaves_it_unknown()
    {
        var (figures, covenant) = (new CovenantFigures(Given.Statement()), new Covenant(CovenantMetric.Grade, 3));

        var results = Enum.GetValues<FinalGrade>()
            .ToLookup(grade =>
                figures.Test(covenant, grade) switch
                {
                    { IsBreach: true } => "breached",
                    { IsKnown: true } => "met",
                    _ => "unknown",
                }
            );

        Assert.Equal([FinalGrade.A, FinalGrade.B, FinalGrade.C], results["met"]);
        Assert.Equal([FinalGrade.D, FinalGrade.E, FinalGrade.Default], results["breached"]);
    }

    [Theory]
    [InlineData(Grade.B, false, Grade.A, Grade.A)]
    [InlineData(Grade.B, true, Grade.B, Grade.D)]
    [InlineData(Grade.B, true, Grade.E, Grade.E)]
    [InlineData(Grade.D, true, Grade.B, Grade.D)]
    public void New_equity_cannot_lift_a_grade_that_a_restructuring_holds_down(
        Grade filed,
        bool isRestructured,
        Grade moved,
        Grade counted
    )
    {
        var (model, conduct) = (new ModelGrade { Grade = filed }, new Conduct { Restructured = isRestructured });
        var firm = new BorrowerRisk
        {
            Edrpou = Edrpou.Parse("12345678"),
            Model = model,
            Conduct = conduct,
            Final = FinalGrading.Of(model, conduct, Policy.Shipped),
            Loans = [],
        };

        Assert.Equal(counted, new GradeInForce(firm, Policy.Shipped).After(filed, moved));
    }
}
