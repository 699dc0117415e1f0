using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>What stands in a firm's year, and is not replaced unless the analyst says so.</summary>
/// <param name="Edrpou">The firm.</param>
/// <param name="Year">The year.</param>
/// <param name="Revision">Zero when the year has been withdrawn.</param>
public sealed record SaveConflict(Edrpou Edrpou, int Year, int Revision)
{
    /// <summary>The button that consents. Its value is the <see cref="Mark"/>.</summary>
    internal const string Button = "replace";

    /// <summary>Consent is to this revision alone, whatever is retyped or stored afterwards.</summary>
    internal string Mark => $"{Edrpou}/{Year}/{Revision}";
}
