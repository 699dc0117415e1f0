using ScoringService.Core.Statements;

namespace ScoringService.Core.Revisions;

/// <summary>What a statement did not give, and took from storage. These numbers are stored.</summary>
[Flags]
internal enum Inherited : short
{
    Nothing = 0,
    Opening = 1,
    Kved = 2,

    /// <summary>The periods that an interim statement's trailing year is made from.</summary>
    Earlier = 4,
}

internal static class InheritedParts
{
    /// <summary>The statement as it was before it inherited these parts.</summary>
    public static Statement Without(this Statement statement, Inherited parts) =>
        statement with
        {
            Start = parts.HasFlag(Inherited.Opening) ? null : statement.Start,
            Kved = parts.HasFlag(Inherited.Kved) ? null : statement.Kved,
            Earlier = parts.HasFlag(Inherited.Earlier) ? null : statement.Earlier,
        };
}
