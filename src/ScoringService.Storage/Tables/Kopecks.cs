namespace ScoringService.Storage.Tables;

/// <summary>Converts between stored exposures and the thousands of hryvnias that are shown.</summary>
internal static class Kopecks
{
    private const decimal InThousand = 100_000;

    public static long? FromThousands(decimal? thousands) =>
        thousands is { } amount ? (long)Math.Round(amount * InThousand, MidpointRounding.AwayFromZero) : null;

    public static decimal? ToThousands(decimal? kopecks) => kopecks / InThousand;

    /// <summary>In thousands. Null when none is known.</summary>
    public static decimal? Sum(IEnumerable<long?> amounts)
    {
        decimal? sum = null;
        foreach (var amount in amounts.Where(amount => amount is not null))
            sum = (sum ?? 0) + amount;
        return ToThousands(sum);
    }
}
