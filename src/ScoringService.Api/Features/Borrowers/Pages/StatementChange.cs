using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Borrowers.Pages;

/// <summary>One thing that differs between two statements. A null value is one that is not given.</summary>
internal sealed record StatementChange(Message Place, SectionKey? Key, object? Before, object? After)
{
    public decimal? Difference => Before is decimal before && After is decimal after ? after - before : null;

    public static List<StatementChange> Between(Statement before, Statement after)
    {
        IEnumerable<StatementChange> all =
        [
            new(new Message("trail.name"), null, before.Name, after.Name),
            new(new Message("borrower.industry"), null, before.Kved, after.Kved),
            new(new Message("trail.form"), null, Message.For(before.FormInEffect), Message.For(after.FormInEffect)),
            new(new Message("balances.label"), null, BalancesOf(before), BalancesOf(after)),
            new(new Message("trail.inflation"), null, before.InflationPercent, after.InflationPercent),
            .. Judgements(before, after),
            .. Amounts(new Message("trail.closing"), before.End, after.End),
            .. Amounts(new Message("trail.income"), before.Income, after.Income),
            .. Amounts(new Message("trail.opening"), before.Start, after.Start),
            .. Amounts(new Message("trail.previousIncome"), before.PreviousIncome, after.PreviousIncome),
            .. Amounts(new Message("trail.lastYearIncome"), LastYearIn(before), LastYearIn(after)),
        ];
        return [.. all.Where(change => !Equals(change.Before, change.After))];
    }

    public static string LabelOf(SectionKey key, Language language) =>
        key.IsLine ? $"{key} {key.Label.In(language)}" : key.Label.In(language).Capitalized();

    public static IEnumerable<SectionKey> KeysOf(Section? section) =>
        (section ?? Section.Blank).Entries.ToArray().Select(entry => entry.Key);

    /// <summary>It shows why an interim was scored again when its own figures had not changed.</summary>
    private static Section? LastYearIn(Statement statement) => TrailingYear.LastYearIncomeOf(statement);

    private static Message BalancesOf(Statement statement) =>
        new(statement.Averaged ? "balances.averages" : "balances.closing");

    private static IEnumerable<StatementChange> Amounts(Message place, Section? before, Section? after) =>
        from key in KeysOf(before).Union(KeysOf(after))
        orderby key.Number
        select new StatementChange(place, key, before?[key], after?[key]);

    private static IEnumerable<StatementChange> Judgements(Statement before, Statement after)
    {
        static Message? LevelOf(Statement statement, string name) =>
            statement.Ratings?.TryGetValue(name, out var level) == true ? Message.For(level) : null;

        return from name in (before.Ratings?.Keys ?? []).Union(after.Ratings?.Keys ?? [])
            let place = new Message("trail.judgement", ("name", name))
            select new StatementChange(place, null, LevelOf(before, name), LevelOf(after, name));
    }
}
