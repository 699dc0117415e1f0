namespace ScoringService.Core.Lending;

/// <summary>Thousands of hryvnias, to the kopeck.</summary>
internal static class Money
{
    public const decimal Kopeck = 0.00001m;

    public static decimal Round(decimal thousands) => Math.Round(thousands, 5, MidpointRounding.AwayFromZero);

    public static decimal Of(double thousands) => Round((decimal)thousands);

    public static decimal? IfKnown(double thousands) => double.IsNaN(thousands) ? null : Of(thousands);
}
