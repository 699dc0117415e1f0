namespace ScoringService.Core.Portfolios;

/// <summary>A borrower whose final grade is far from the bank's class.</summary>
/// <param name="Edrpou">Its code.</param>
/// <param name="Name">Its name.</param>
/// <param name="FinalGrade">Its final grade.</param>
/// <param name="RegulatoryClass">The worst class of its loans.</param>
/// <param name="Gap">
/// How many classes lie between that and the grade's own: 1 and 2 for A, and so on, with 9 for E and 10 for a default.
/// Above 0 the grade is the worse of the two, and below 0 the class is.
/// </param>
/// <param name="Exposure">What it owes, in thousands of hryvnias.</param>
internal sealed record Disagreement(
    string Edrpou,
    string? Name,
    FinalGrade FinalGrade,
    int RegulatoryClass,
    int Gap,
    decimal Exposure
)
{
    public const int DefaultClass = 10;

    /// <summary>All of them: first those where only one side says default, and then the widest.</summary>
    public static List<Disagreement> Among(IEnumerable<BorrowerRisk> borrowers) =>
        [
            .. from found in borrowers.Select(Of).OfType<Disagreement>()
            orderby IsOverDefault(found.FinalGrade, found.RegulatoryClass) descending, Math.Abs(
                found.Gap
            ) descending, found.Exposure descending
            select found,
        ];

    /// <summary>The two scales only roughly match, so one class apart counts only where one of them says default.</summary>
    public static Disagreement? Of(BorrowerRisk borrower)
    {
        var grade = borrower.FinalGrade;
        if (grade == FinalGrade.Unrated || borrower.RegulatoryClass is not { } bank)
            return null;
        var gap = NearestClass(grade, bank) - bank;
        return Math.Abs(gap) > 1 || IsOverDefault(grade, bank)
            ? new Disagreement(borrower.Edrpou.ToString(), borrower.Name, grade, bank, gap, borrower.Exposure)
            : null;
    }

    private static bool IsOverDefault(FinalGrade grade, int bank) =>
        (bank == DefaultClass) != (grade == FinalGrade.Default);

    private static int NearestClass(FinalGrade grade, int bank) =>
        grade switch
        {
            FinalGrade.Default => DefaultClass,
            FinalGrade.E => DefaultClass - 1,
            _ => Math.Clamp(bank, 2 * (int)grade - 1, 2 * (int)grade),
        };
}
