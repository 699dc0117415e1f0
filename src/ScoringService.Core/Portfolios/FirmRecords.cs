using ScoringService.Core.Statements;

namespace ScoringService.Core.Portfolios;

/// <summary>What is stored of some firms, on its way from storage to the assessment of a book.</summary>
public sealed class FirmRecords
{
    private static readonly FirmRecord Unknown = new(Name: null, Kved: null);

    private readonly Dictionary<Edrpou, FirmRecord> _firms;

    internal FirmRecords(Dictionary<Edrpou, FirmRecord> firms) => _firms = firms;

    internal FirmRecord Of(Edrpou code) => _firms.GetValueOrDefault(code, Unknown);
}

internal sealed record FirmRecord(string? Name, Kved? Kved)
{
    /// <summary>Oldest first.</summary>
    public List<GradedPeriod> Periods { get; } = [];
}
