using ScoringService.Core.Statements;
using ScoringService.Storage.Enterprises;

namespace ScoringService.Api.Features.Enterprises;

/// <summary>The firm by which a screen tells that the samples are loaded.</summary>
internal static class FirstSampleFirm
{
    // The state register has reached the forty-millions, and the walk-through's firms begin with 990.
    public const int CodeWithoutCheckDigit = 9_990_001;

    public static Edrpou Code { get; } = Edrpou.Parse($"{CodeWithoutCheckDigit}6");

    public static async Task<bool> HasSamplesAsync(this EnterpriseStore enterprises, CancellationToken cancellation) =>
        await enterprises.FindAsync(Code, cancellation) is { Standing: not null };
}
