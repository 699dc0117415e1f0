namespace ScoringService.Core.Models;

/// <summary>The curves that turn a score into a probability. They are here because Core takes no packages.</summary>
internal static class Curves
{
    public static double Apply(ProbabilityLink link, double x) =>
        link == ProbabilityLink.Logistic ? Logistic(x) : Normal(x);

    public static double Logistic(double x) => 1 / (1 + Math.Exp(-x));

    /// <summary>Φ(x), by its Taylor series near zero and by Laplace's continued fraction in the tails.</summary>
    private static double Normal(double x)
    {
        var density = Math.Exp(-x * x / 2) / Math.Sqrt(2 * Math.PI);
        if (Math.Abs(x) < 3)
        {
            var sum = x;
            var term = x;
            for (var n = 3; Math.Abs(term) > 1e-17; n += 2)
            {
                term *= x * x / n;
                sum += term;
            }

            return 0.5 + density * sum;
        }

        var fraction = Math.Abs(x);
        for (var n = 40; n > 0; n--)
            fraction = Math.Abs(x) + n / fraction;
        return x < 0 ? density / fraction : 1 - density / fraction;
    }
}
