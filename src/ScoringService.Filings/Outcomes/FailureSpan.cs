using ScoringService.Filings.Lists;

namespace ScoringService.Filings.Outcomes;

/// <summary>What a list records: the court's cases, or the bank's own defaults.</summary>
public enum FailureKind
{
    Bankruptcy,
    Default,
}

public static class FailureKinds
{
    /// <summary>The name of the date on which it ends.</summary>
    public static string EndField(this FailureKind kind) => kind == FailureKind.Default ? "curedOn" : "closedOn";

    /// <summary>The fields whose columns can be named.</summary>
    public static IReadOnlyList<string> Fields(this FailureKind kind) =>
        [FirmCodes.Field, DateColumn.Field, kind.EndField()];
}

/// <summary>A bankruptcy or a default, from its date until it was closed or cured.</summary>
public readonly record struct FailureSpan(DateOnly Date, DateOnly? EndedOn = null)
{
    /// <summary>Two that meet are one failure, since a firm cannot fail again before it has recovered.</summary>
    public bool Meets(FailureSpan other) => !(EndedOn < other.Date || other.EndedOn < Date);

    /// <summary>One list's rows for a firm, earliest first. Of those that meet, the one that lasts longest holds.</summary>
    internal static List<FailureSpan> Join(IEnumerable<FailureSpan> rows)
    {
        List<FailureSpan> joined = [];
        foreach (var row in rows.OrderBy(row => row.Date))
        {
            if (joined is not [.., var last] || !last.Meets(row))
                joined.Add(row);
            else if (last.EndedOn is not null && !(row.EndedOn < last.EndedOn))
                joined[^1] = last with { EndedOn = row.EndedOn };
        }

        return joined;
    }

    /// <summary>
    /// What is on record once this is added, earliest first. The earliest date counts. One with no end reopens nothing,
    /// so an old list can be sent again.
    /// </summary>
    public List<FailureSpan> AddTo(List<FailureSpan> known)
    {
        var met = known.Where(Meets).Take(EndedOn is null ? 1 : known.Count).ToList();
        var joined = met is [var first, ..]
            ? new(first.Date < Date ? first.Date : Date, EndedOn ?? first.EndedOn)
            : this;
        return [.. known.Except(met).Append(joined).OrderBy(span => span.Date)];
    }
}
