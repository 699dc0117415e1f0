using ScoringService.Core.Statements;

namespace ScoringService.Core.Resolution;

internal enum StatementPart
{
    Start,
    End,
    Income,
    PreviousIncome,
}

/// <summary>Something wrong with a statement that does not stop it from being scored.</summary>
internal abstract record Finding(StatementPart Part)
{
    /// <summary>A control sum, or an identity between named items, that does not hold.</summary>
    public sealed record FailedSum(
        StatementPart Part,
        string Total,
        string Parts,
        double Difference,
        IEnumerable<int> Lines
    ) : Finding(Part)
    {
        /// <summary>The left side. The parts give this less the difference.</summary>
        public double TotalAmount { get; init; }

        /// <summary>The difference, or a smaller one where the sum can be read in two ways.</summary>
        public double Gap { get; init; } = Difference;
    }

    /// <summary>Lines that the statement's form does not have, and that were therefore not used.</summary>
    public sealed record ForeignLines(StatementPart Part, IReadOnlyList<int> Lines) : Finding(Part);

    public sealed record NegativeAmount(StatementPart Part, Item Item) : Finding(Part);

    public sealed record Implausible(StatementPart Part, Slip Slip) : Finding(Part);
}
