namespace ScoringService.Core.Scenarios;

/// <summary>Two neighbouring amounts of four significant digits, between which something first happens.</summary>
/// <param name="Below">The largest amount at which it has not happened yet. Zero when it happens at the least.</param>
/// <param name="At">The smallest at which it has.</param>
internal readonly record struct Threshold(decimal Below, decimal At)
{
    /// <summary>A thousand hryvnias. No bank discusses less.</summary>
    public const decimal MinAmount = 1;

    private const decimal StepRatio = 1.03m;

    /// <summary>
    /// A grade may be lost and won again as an amount grows, so this climbs in small steps, and only then halves the
    /// step that crossed. Null when nothing happens up to <paramref name="most"/>.
    /// </summary>
    public static Threshold? Find(decimal least, decimal most, Func<decimal, bool> hasHappened)
    {
        var below = 0m;
        var at = Round(least, MidpointRounding.ToPositiveInfinity);
        if (at > most)
            return null;
        while (!hasHappened(at))
        {
            if (at == most)
                return null;
            below = at;
            at = Math.Min(most, Round(at * StepRatio, MidpointRounding.ToZero));
        }

        return Between(below, at, hasHappened);
    }

    /// <summary>
    /// Narrows a step: it has not happened at <paramref name="below"/>, and has at <paramref name="at"/>.
    /// </summary>
    public static Threshold Between(decimal below, decimal at, Func<decimal, bool> hasHappened)
    {
        while (below > 0)
        {
            var middle = Round((below + at) / 2, MidpointRounding.ToZero);
            if (middle <= below)
                break;
            if (hasHappened(middle))
                at = middle;
            else
                below = middle;
        }

        return new Threshold(below, at);
    }

    public static decimal Round(decimal amount, MidpointRounding direction)
    {
        var unit = (decimal)Math.Pow(10, Math.Floor(Math.Log10((double)amount)) - 3);
        return Math.Round(amount / unit, direction) * unit;
    }
}
