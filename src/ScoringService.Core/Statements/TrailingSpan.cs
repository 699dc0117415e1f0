namespace ScoringService.Core.Statements;

/// <summary>Marks a twelve-month statement as the trailing year of an interim one.</summary>
/// <param name="Months">The interim statement's length.</param>
/// <param name="OpensInJanuary">True when the balance of twelve months before was not to be had.</param>
/// <param name="LastYear">The last full year, whose growth then stands in for its own.</param>
internal sealed record TrailingSpan(int Months, bool OpensInJanuary, Statement? LastYear);
