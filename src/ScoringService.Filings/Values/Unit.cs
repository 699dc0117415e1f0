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

/// <summary>Inside the product every amount is in thousands of hryvnias. These convert it at the edges.</summary>
public static class Units
{
    extension(SectionKey key)
    {
        /// <summary>Lines from 2600 count shares, or hryvnias to a share, whatever the unit of the rest.</summary>
        internal bool IsMoney => key.Number < 2600;
    }

    public static decimal ToThousands(this Unit unit, decimal amount) => amount / unit.InThousand();

    public static decimal FromThousands(this Unit unit, decimal thousands) => thousands * unit.InThousand();

    /// <summary>False when an amount would pass <see cref="Section.MaxAmount"/>.</summary>
    internal static bool Fits(this Unit unit, Section? section) =>
        unit != Unit.Millions
        || section is null
        || Array.TrueForAll(section.Entries.ToArray(), entry => Math.Abs(entry.Amount) <= Section.MaxAmount / 1000);

    internal static Section? ToThousands(this Unit unit, Section? section)
    {
        if (unit == Unit.Thousands || section is null)
            return section;
        return new Section(Array.ConvertAll(section.Entries.ToArray(), entry => unit.ToThousands(entry)));
    }

    internal static ParsedAmount ToThousands(this Unit unit, SectionKey key, ParsedAmount amount)
    {
        if (amount.Value is not { } value)
            return amount;
        var scaled = unit.ToThousands(new Entry(key, value)).Amount;
        return Math.Abs(scaled) > Section.MaxAmount
            ? new ParsedAmount(null, AmountText.TooLarge)
            : amount with
            {
                Value = scaled,
            };
    }

    private static decimal InThousand(this Unit unit) =>
        unit switch
        {
            Unit.Hryvnias => 1000,
            Unit.Millions => 0.001m,
            _ => 1,
        };

    private static Entry ToThousands(this Unit unit, Entry entry) =>
        unit == Unit.Thousands || !entry.Key.IsMoney ? entry : entry with { Amount = unit.ToThousands(entry.Amount) };
}
