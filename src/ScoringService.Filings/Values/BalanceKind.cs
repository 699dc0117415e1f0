using System.Text.Json.Serialization;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Values;

/// <summary>What a balance sheet's amounts are: those at the period's end, or the period's averages.</summary>
[JsonConverter(typeof(CamelCaseConverter<BalanceKind>))]
public enum BalanceKind
{
    Closing,
    Averages,
}
