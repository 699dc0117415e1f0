using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Filings.Layouts;

/// <summary>
/// Lines whose brackets on the printed form say that they are subtracted. Excel turns a typed (150) into -150, and a
/// true negative is printed in the same brackets, so only the sum can give the sign.
/// </summary>
internal static class BracketedLines
{
    public static Statement WithSettledSigns(Statement statement) =>
        statement with
        {
            Start = Settled(statement.Start, ControlSum.Equity),
            End = Settled(statement.End, ControlSum.Equity)!,
            Income = Settled(statement.Income, ControlSum.GrossProfit),
            PreviousIncome = Settled(statement.PreviousIncome, ControlSum.GrossProfit),
        };

    private static Section? Settled(Section? section, ControlSum sum)
    {
        var entries = section?.Entries.ToArray() ?? [];
        if (!Array.Exists(entries, entry => sum.Total.Terms.Any(term => term.Code == entry.Key.Number)))
            return section;

        var lines = new double[Lines.Slots];
        foreach (var (key, amount) in entries.Where(entry => entry.Key.IsLine))
            lines[Lines.Slot(key.Number)] = (double)(Lines.IsMagnitude(key.Number) ? Math.Abs(amount) : amount);
        sum.SettleSigns(lines, keepsPositive: false);
        bool IsTurned(Entry entry) =>
            Lines.IsBracketed(entry.Key.Number) && lines[Lines.Slot(entry.Key.Number)] * (double)entry.Amount < 0;
        return new Section([
            .. entries.Select(entry => IsTurned(entry) ? entry with { Amount = -entry.Amount } : entry),
        ]);
    }
}
