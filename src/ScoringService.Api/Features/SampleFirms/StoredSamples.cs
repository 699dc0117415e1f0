using ScoringService.Storage.Enterprises;

namespace ScoringService.Api.Features.SampleFirms;

internal static class StoredSamples
{
    private const string CodeBeforeFirst = "99900000";

    // The samples' codes follow one another, and nine-digit tax numbers may sort among them.
    private const int MaxListed = 1000;

    private static readonly HashSet<string> Codes = [.. SampleFirm.Codes.Select(code => code.ToString())];

    public static bool IsSample(string edrpou) => Codes.Contains(edrpou);

    /// <summary>The sample firms that are in the lists, or else those in the archive.</summary>
    public static async Task<List<Enterprise>> SamplesAsync(
        this EnterpriseStore enterprises,
        bool areArchived,
        CancellationToken cancellation
    )
    {
        var filter = new EnterpriseFilter(Text: null, KvedPrefix: null, Year: null, Risk: null, areArchived);
        var firms = await enterprises.ListAsync(filter, CodeBeforeFirst, MaxListed, cancellation);
        return firms.FindAll(firm => IsSample(firm.Edrpou));
    }
}
