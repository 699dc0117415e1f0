using ScoringService.Core.Statements;

namespace ScoringService.Core.Revisions;

/// <summary>Which periods a statement inherits from, and what it takes.</summary>
internal static class Inheritance
{
    public static (string Edrpou, Period Period)[] SourcesOf((string Edrpou, Period Period) key) =>
        key.Period.IsInterim
            ? [(key.Edrpou, key.Period.LastFullYear), (key.Edrpou, key.Period.YearAgo)]
            : [(key.Edrpou, key.Period.LastFullYear)];

    /// <param name="period">The heir.</param>
    /// <param name="standing">Gives the statement that stands for one of its firm's periods.</param>
    /// <param name="hasLostKved">Whether the KVED that it inherited has been taken back.</param>
    public static RevisionContext ContextOf(Period period, Func<Period, Statement?> standing, bool hasLostKved = false)
    {
        Statement? Usable(Period source) => standing(source) is { End.IsAllZero: false } found ? found : null;
        return new RevisionContext(Usable(period.LastFullYear), hasLostKved)
        {
            SamePeriodBefore = period.IsInterim ? Usable(period.YearAgo) : null,
        };
    }

    /// <summary>Adds the opening balance, if it has none, and what an interim's trailing year is made from.</summary>
    public static Statement Inherit(this Statement statement, RevisionContext context, ref Inherited inherited)
    {
        if (!statement.HasOpening && context.ClosingBefore(statement) is { } opening)
        {
            statement = statement with { Start = opening };
            inherited |= Inherited.Opening;
        }

        var earlier = context.EarlierFor(statement);
        inherited = earlier is null ? inherited & ~Inherited.Earlier : inherited | Inherited.Earlier;
        return earlier is null && statement.Earlier is null ? statement : statement with { Earlier = earlier };
    }

    /// <summary>The bytes of the statement as an answer shows it, and so as a caller may send it back.</summary>
    public static byte[] AsShown(this Statement statement, byte[] stored) =>
        statement.Earlier is null ? stored : StatementCodec.Encode(statement.Without(Inherited.Earlier));
}
