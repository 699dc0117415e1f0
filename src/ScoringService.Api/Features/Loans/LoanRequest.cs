using ScoringService.Core.Scenarios;

namespace ScoringService.Api.Features.Loans;

/// <summary>What a borrower asks for.</summary>
/// <param name="Amount">In thousands of hryvnias. Null asks only what could be lent on these terms.</param>
/// <param name="Terms">With every term given.</param>
/// <param name="Details">The purpose in the analyst's words.</param>
internal sealed record LoanRequest(decimal? Amount, LoanTerms Terms, string Details);
