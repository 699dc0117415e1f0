namespace ScoringService.Core.Portfolios;

/// <summary>A borrower with an override in force.</summary>
internal sealed class OverriddenBorrower(BorrowerRisk borrower)
{
    /// <summary>The override's id.</summary>
    public long Id => Terms.Id;

    /// <summary>The borrower's code.</summary>
    public string Edrpou => borrower.Edrpou.ToString();

    /// <summary>Its name.</summary>
    public string? Name => borrower.Name;

    /// <summary>The model's grade.</summary>
    public FinalGrade Grade => borrower.Grade;

    /// <summary>The grade that was approved.</summary>
    public FinalGrade OverrideGrade => (FinalGrade)Terms.Grade;

    /// <summary>It differs from that when the model's grade has passed it, or arrears or a default decide.</summary>
    public FinalGrade FinalGrade => borrower.FinalGrade;

    /// <summary>False for an upgrade.</summary>
    public bool Downgrade => Terms.IsDowngrade;

    /// <summary>Its author's words.</summary>
    public string Reason => Terms.Reason;

    /// <summary>Who proposed it.</summary>
    public string CreatedBy => Terms.CreatedBy;

    /// <summary>Who approved it.</summary>
    public string ApprovedBy => Terms.ApprovedBy;

    /// <summary>True when that was its author, as only the open mode allows.</summary>
    public bool SelfDecided => Terms.SelfDecided;

    /// <summary>Its first day.</summary>
    public DateOnly ApprovedOn => Terms.ApprovedOn;

    /// <summary>Its last day.</summary>
    public DateOnly Until => Terms.Until;

    /// <summary>What the borrower owes, in thousands of hryvnias.</summary>
    public decimal Exposure => borrower.Exposure;

    private GradeOverride Terms => borrower.Conduct.Override!;

    /// <summary>From the largest exposure.</summary>
    public static List<OverriddenBorrower> Among(IEnumerable<BorrowerRisk> borrowers) =>
        [
            .. from borrower in borrowers
            where borrower.Conduct.Override is not null
            orderby borrower.Exposure descending
            select new OverriddenBorrower(borrower),
        ];
}
