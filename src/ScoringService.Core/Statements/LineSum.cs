using System.Globalization;

namespace ScoringService.Core.Statements;

/// <summary>A signed sum of one form's lines, written as "2090 - 2095 - 2130".</summary>
internal sealed class LineSum
{
    private readonly (int Slot, double Sign)[] _slots;

    public LineSum(string text)
    {
        Text = text;
        Terms =
        [
            .. ("+ " + text)
                .Split(' ')
                .Chunk(2)
                .Select(term => (int.Parse(term[1], CultureInfo.InvariantCulture), term[0] == "-" ? -1 : 1)),
        ];
        Mask = Terms.Aggregate(UInt128.Zero, (mask, term) => mask | Lines.Bit(term.Code));
        _slots = [.. Terms.Select(term => (Lines.Slot(term.Code), (double)term.Sign))];
    }

    public string Text { get; }

    public (int Code, int Sign)[] Terms { get; }

    public UInt128 Mask { get; }

    /// <summary>The sum of some of its terms, which must include the first.</summary>
    public LineSum Only(Func<int, bool> isKept) =>
        new(string.Concat(Terms.Where(term => isKept(term.Code)).Select(TextOf))[" + ".Length..]);

    /// <summary>NaN when a line is unknown.</summary>
    public double Of(ReadOnlySpan<double> lines) => Of(lines, out _);

    public double Of(ReadOnlySpan<double> lines, out double largestTerm)
    {
        var sum = 0.0;
        var largest = 0.0;
        foreach (var (slot, sign) in _slots)
        {
            sum += sign * lines[slot];
            largest = double.MaxNative(largest, Math.Abs(lines[slot]));
        }

        largestTerm = largest;
        return WithoutNoise(sum, largest);
    }

    /// <summary>
    /// Adds two amounts so that those which cancel in decimal give exactly zero, never a tiny denominator.
    /// </summary>
    public static double Add(double a, double b) => WithoutNoise(a + b, Math.Abs(a));

    private static string TextOf((int Code, int Sign) term) =>
        FormattableString.Invariant($" {(term.Sign < 0 ? '-' : '+')} {term.Code}");

    private static double WithoutNoise(double sum, double scale) => Math.Abs(sum) <= scale * 1e-14 ? 0 : sum;
}
