using ScoringService.Core.Text;

namespace ScoringService.Core.Statements;

/// <summary>A year, or its first months. Periods are ordered by their ends.</summary>
/// <param name="Year">The year in which it ends.</param>
/// <param name="Months">Its length, as in <see cref="Statement.Months"/>.</param>
public readonly record struct Period(int Year, int Months) : IComparable<Period>
{
    /// <summary>True for any period but a 12-month one.</summary>
    public bool IsInterim => Months != 12;

    /// <summary>Its last day. A first period of more than 12 months ends with its year.</summary>
    public DateOnly End => new DateOnly(Year, 1, 1).AddMonths(Math.Min(Months, 12)).AddDays(-1);

    /// <summary>The year whose closing balance opens it.</summary>
    public Period LastFullYear => OfYear(Year - 1);

    /// <summary>The same months of the year before.</summary>
    public Period YearAgo => this with { Year = Year - 1 };

    internal bool IsStorable => Months is 3 or 6 or 9 or 12;

    /// <summary>One number for a storable period, which SQL can compute and compare.</summary>
    internal int Ordinal => Year * 12 + Months;

    internal Message Label =>
        IsInterim
            ? new Message("report.interim", ("year", Year), ("months", Months))
            : new Message("report.year", ("year", Year));

    /// <summary>To follow "for" in a sentence.</summary>
    internal Message InWords =>
        IsInterim
            ? new Message("stored.forInterim", ("months", Months), ("year", Year))
            : new Message("stored.forYear", ("year", Year));

    public static Period OfYear(int year) => new(year, 12);

    public static Period Of(Statement statement) => new(statement.Year, statement.Months);

    public static bool operator <(Period left, Period right) => left.CompareTo(right) < 0;

    public static bool operator >(Period left, Period right) => left.CompareTo(right) > 0;

    public static bool operator <=(Period left, Period right) => left.CompareTo(right) <= 0;

    public static bool operator >=(Period left, Period right) => left.CompareTo(right) >= 0;

    public int CompareTo(Period other) => Year == other.Year ? Months - other.Months : Year - other.Year;

    /// <summary>As in an address: 2025 for a year, and 2025/6 for its first half.</summary>
    public override string ToString() => IsInterim ? $"{Year}/{Months}" : $"{Year}";

    /// <summary>The greatest <see cref="Ordinal"/> of a period that ends on this date or before.</summary>
    internal static int MonthsEndedBy(DateOnly date) =>
        date.Year * 12 + date.Month - (date.Day == DateTime.DaysInMonth(date.Year, date.Month) ? 0 : 1);

    /// <summary>The whole months since its end. Negative until it has ended.</summary>
    internal int AgeOn(DateOnly date) => (date.Year - Year) * 12 + date.Month - 1 - Math.Min(Months, 12);

    /// <summary>A flow is set against last year's same months, and a balance against that year's end.</summary>
    internal Period Before(bool isFlow) => new(Year - 1, isFlow ? Math.Min(Months, 12) : 12);
}
