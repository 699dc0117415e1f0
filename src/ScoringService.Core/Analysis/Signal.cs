using System.Text.Json.Serialization;
using ScoringService.Core.Text;

namespace ScoringService.Core.Analysis;

/// <summary>A sharp change or a warning sign.</summary>
/// <param name="Code">Its kind.</param>
/// <param name="Text">It in words, with the amounts.</param>
public sealed record Signal(SignalCode Code, string Text);

/// <summary>The kinds of signal, the gravest first.</summary>
[JsonConverter(typeof(CamelCaseConverter<SignalCode>))]
public enum SignalCode
{
    NegativeEquity,
    NoRevenue,
    RevenueFell,
    NetLoss,
    ProfitFell,
    CashFell,
    WageArrearsGrew,
    TaxArrearsGrew,
    DebtOutgrewRevenue,
    UnexplainedEquityFall,
    Illiquid,
}
