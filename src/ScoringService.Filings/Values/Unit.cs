using System.Text.Json.Serialization;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Values;

/// <summary>What amounts are given in. They are kept and answered in thousands of hryvnias.</summary>
[JsonConverter(typeof(CamelCaseConverter<Unit>))]
public enum Unit
{
    Hryvnias,
    Thousands,
    Millions,
}

internal static class Units
{
    /// <summary>False when an amount would pass <see cref="Section.MaxAmount"/>.</summary>
    public static bool Fits(this Unit unit, Section? section) =>
        unit != Unit.Millions
        || section is null
        || Array.TrueForAll(section.Entries.ToArray(), entry => Math.Abs(entry.Amount) <= Section.MaxAmount / 1000);

    public static Section? ToThousands(this Unit unit, Section? section)
    {
        if (unit == Unit.Thousands || section is null)
            return section;
        var divisor = unit == Unit.Hryvnias ? 1000 : 0.001m;
        return new Section(
            Array.ConvertAll(section.Entries.ToArray(), entry => entry with { Amount = entry.Amount / divisor })
        );
    }
}
