using ScoringService.Core.Models;

namespace ScoringService.Core.Policies;

/// <summary>What arrears do to a borrower's grade.</summary>
internal sealed record PastDueRules
{
    /// <summary>The best grade at each length of arrears, shortest first.</summary>
    public IReadOnlyList<PastDueCap> Caps { get; init; } = [new(30, Grade.C), new(60, Grade.E)];

    /// <summary>A loan that is past due for more days than this is in default.</summary>
    public int DefaultOverDays { get; init; } = 90;
}

/// <summary>A limit on the grade of a borrower in arrears.</summary>
/// <param name="OverDays">It applies when a loan is past due for more days than this.</param>
/// <param name="Grade">The best grade that the borrower can then have.</param>
internal sealed record PastDueCap(int OverDays, Grade Grade);
