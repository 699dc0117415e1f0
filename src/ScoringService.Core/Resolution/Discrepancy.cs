using System.Globalization;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Resolution;

/// <summary>A fault of over 1% of assets: a control sum that fails, or a negative asset or liability.</summary>
/// <param name="Part">The column that has it.</param>
/// <param name="Key">The line, lines or item at fault.</param>
/// <param name="Amount">What was filed there.</param>
/// <param name="ByOthers">What the other lines make it. Null for an amount that is at fault for being negative.</param>
internal sealed record Discrepancy(StatementPart Part, string Key, double Amount, double? ByOthers = null)
{
    private const double ShareOfAssets = 0.01;

    // Keeps a fault of exactly 1%, or one equal to an earlier fault, from passing on rounding noise.
    private const double Noise = 1 + 1e-9;

    private static readonly (int Code, int Slot)[] AssetsAndLiabilities =
    [
        .. ControlSum
            .For(Form.Full, isBalance: true)
            .Where(sum => sum != ControlSum.Equity)
            .SelectMany(sum => sum.Parts.Terms)
            .Select(term => term.Code)
            .Where(code => code is not (1495 or 1800))
            .Select(code => (code, Lines.Slot(code))),
    ];

    /// <summary>The largest one in a resolved column, or null.</summary>
    public static Discrepancy? In(Figures figures, StatementPart part, ReadOnlySpan<double> lines)
    {
        var assets = Math.Abs(figures[Item.TotalAssets]);
        if (part == StatementPart.Start)
            assets = double.MinNumber(assets, Math.Abs(figures.Read(Item.TotalAssets, Basis.Start)));
        var limit = ShareOfAssets * assets * Noise + 1e-9;
        return FailedSum(figures, part, lines, limit)
            ?? (part == StatementPart.Income ? null : Negative(figures, part, lines, limit));
    }

    private static Discrepancy? FailedSum(Figures figures, StatementPart part, ReadOnlySpan<double> lines, double limit)
    {
        Discrepancy? largest = null;
        for (var i = 0; i < figures.Findings.Count; i++)
        {
            if (figures.Findings[i] is Finding.FailedSum sum && sum.Part == part && Math.Abs(sum.Gap) > limit)
            {
                largest = new Discrepancy(part, sum.Total, sum.TotalAmount, sum.TotalAmount - sum.Gap);
                limit = Math.Abs(sum.Gap) * Noise;
            }
        }

        // What a control sum forgives as rounding can still be much of a very small firm's assets.
        foreach (var sum in ControlSum.For(figures.Form, part != StatementPart.Income))
        {
            var gap = sum.Gap(lines);
            if (Math.Abs(gap) > limit)
            {
                largest = new Discrepancy(part, sum.Total.Text, sum.Total.Of(lines), sum.Total.Of(lines) - gap);
                limit = Math.Abs(gap) * Noise;
            }
        }

        return largest;
    }

    private static Discrepancy? Negative(Figures figures, StatementPart part, ReadOnlySpan<double> lines, double limit)
    {
        foreach (var (code, slot) in AssetsAndLiabilities)
        {
            if (lines[slot] < -limit)
                return new Discrepancy(part, code.ToString(CultureInfo.InvariantCulture), lines[slot]);
        }

        for (var item = Item.TotalAssets; item <= Item.BankLoans; item++)
        {
            var amount = figures.Read(item, part == StatementPart.Start ? Basis.Start : Basis.End);
            if (amount < -limit && item is not (Item.Equity or Item.RetainedEarnings))
                return new Discrepancy(part, SectionKey.Of(item).ToString(), amount);
        }

        return null;
    }
}
