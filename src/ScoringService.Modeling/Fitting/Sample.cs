using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>What a model is fitted on: a table's columns, or filings read by a <see cref="SampleBuilder"/>.</summary>
public sealed record Sample
{
    internal Sample() { }

    /// <summary>True when the label has more than two values, which only regression can fit.</summary>
    public bool HasNumericLabel => Response is not null;

    internal IReadOnlyList<Feature> Features { get; init; } = [];

    internal IReadOnlyList<bool> Failed { get; init; } = [];

    /// <summary>The values of a numeric label.</summary>
    internal IReadOnlyList<double>? Response { get; init; }

    /// <summary>For filings, where the firms came from.</summary>
    internal Cohort? Cohort { get; init; }

    /// <summary>For the additive method, some of the firms under adverse events.</summary>
    internal StressSample? Stress { get; init; }

    /// <summary>
    /// For an additive fit on both outcomes, with the same features: the year whose distress is fitted, and then any
    /// that is only tested.
    /// </summary>
    internal IReadOnlyList<Sample> Distress { get; init; } = [];

    /// <summary>Each row's firm, for a table that says. Null stands for a firm with just that row.</summary>
    internal IReadOnlyList<string?>? Codes { get; init; }

    public static Sample OfTable(
        IReadOnlyList<double> labels,
        double failedLabel,
        IEnumerable<(string Heading, List<double> Values)> columns,
        IReadOnlyList<string?>? codes = null
    )
    {
        var classes = labels.Distinct().Take(3).ToList();
        if (classes.Count == 2 && !classes.Contains(failedLabel))
            throw new ModelingException(new Message("fit.whichLabel", ("labels", classes)));
        return new Sample
        {
            Features = [.. columns.Select(column => Feature.OfColumn(column.Heading, column.Values))],
            Failed = [.. labels.Select(label => label == failedLabel)],
            Response = classes.Count > 2 ? labels : null,
            Codes = codes,
        };
    }

    internal int[] AllRows() => [.. Enumerable.Range(0, Failed.Count)];

    internal IEnumerable<int[]> RowsByFirm() =>
        Enumerable.Range(0, Failed.Count).GroupBy(row => (object?)Codes?[row] ?? row).Select(rows => rows.ToArray());

    internal bool AnyFailed(int[] rows) => Array.Exists(rows, row => Failed[row]);
}
