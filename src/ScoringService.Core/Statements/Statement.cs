using System.Text.Json.Serialization;
using ScoringService.Core.Text;

namespace ScoringService.Core.Statements;

/// <summary>The statutory form: full (1 and 2), small (1-м and 2-м) or micro (1-мс and 2-мс).</summary>
[JsonConverter(typeof(CamelCaseConverter<Form>))]
public enum Form
{
    Full = 0,
    Small = 1,
    Micro = 2,
}

/// <summary>One of the five levels of a fuzzy indicator.</summary>
[JsonConverter(typeof(CamelCaseConverter<Level>))]
public enum Level
{
    VeryLow = 0,
    Low = 1,
    Medium = 2,
    High = 3,
    VeryHigh = 4,
}

/// <summary>An enterprise's financial statement for one period.</summary>
public sealed record Statement
{
    internal const int FirstYear = 1991;
    internal const int LastYear = 2100;
    internal const int MaxMonths = 15;

    public Edrpou? Edrpou { get; init; }

    public string? Name { get; init; }

    public Kved? Kved { get; init; }

    public required int Year
    {
        get;
        init =>
            field = value is >= FirstYear and <= LastYear ? value : throw new ArgumentOutOfRangeException(nameof(Year));
    }

    /// <summary>
    /// The period's length: 12 for a year, fewer for an interim one, and up to 15 for a firm's first.
    /// </summary>
    public int Months
    {
        get;
        init => field = value is >= 1 and <= MaxMonths ? value : throw new ArgumentOutOfRangeException(nameof(Months));
    } = 12;

    /// <summary>Null leaves it to the income lines.</summary>
    public Form? Form { get; init; }

    /// <summary>True for the statement of a group (forms 1-к and 2-к), and not of the enterprise alone.</summary>
    public bool Consolidated { get; init; }

    /// <summary>
    /// True when <see cref="End"/> holds the period's averages. It then has no opening balance, and opens no year.
    /// </summary>
    public bool Averaged { get; init; }

    /// <summary>The opening balance.</summary>
    public Section? Start
    {
        get;
        init => field = Checked(value, isBalance: true);
    }

    /// <summary>The closing balance.</summary>
    public required Section End
    {
        get;
        init => field = Checked(value, isBalance: true)!;
    }

    /// <summary>Null is unknown; <see cref="Section.Blank"/> is a form filed blank.</summary>
    public Section? Income
    {
        get;
        init => field = Checked(value, isBalance: false);
    }

    /// <summary>The income of the same period a year before.</summary>
    public Section? PreviousIncome
    {
        get;
        init => field = Checked(value, isBalance: false);
    }

    /// <summary>
    /// The income of the last full year. With it and <see cref="PreviousIncome"/>, an interim statement is rated on its
    /// last twelve months.
    /// </summary>
    public Section? LastYearIncome
    {
        get;
        init => field = Checked(value, isBalance: false);
    }

    public decimal? InflationPercent { get; init; }

    /// <summary>The analyst's judgements for fuzzy models, such as "marketing".</summary>
    public IReadOnlyDictionary<string, Level>? Ratings { get; init; }

    /// <summary>For an interim statement: what it took from the firm's other statements.</summary>
    internal EarlierPeriods? Earlier { get; init; }

    /// <summary>Set on a statement that was put together as a trailing year. Such a one is never stored.</summary>
    internal TrailingSpan? Trailing { get; init; }

    internal bool IsInterim => Months < 12;

    /// <summary>
    /// Filing software writes zeros into an empty column, so an opening balance of zeros counts as none.
    /// </summary>
    internal bool HasOpening => !Averaged && Start is { IsAllZero: false };

    /// <summary>The balance that the next year opens with. Averages are not one.</summary>
    internal Section? Closing => Averaged ? null : End;

    /// <summary>For an interim statement: the balance of twelve months before, if it is known.</summary>
    internal Section? YearAgoBalance =>
        !Averaged && Earlier?.SamePeriod?.Closing is { IsAllZero: false } closing ? closing : null;

    internal Form FormInEffect => Form ?? InferForm();

    private Form InferForm()
    {
        // Some tables fill every form's columns with zeros, so a zero counts only when no real amount says otherwise.
        bool Filed(params ReadOnlySpan<int> lines) => Income?.HasAny(lines, countZeros: true) ?? false;
        bool Used(params ReadOnlySpan<int> lines) => Income?.HasAny(lines, countZeros: false) ?? false;

        var looksFull = Used(2090, 2095, 2130, 2150, 2190, 2195, 2295, 2355);
        if (Used(2160, 2165) || (Filed(2160, 2165) && !looksFull && !Used(2120, 2180, 2240, 2270)))
            return Statements.Form.Micro;
        return Used(2280, 2285) || (Filed(2280, 2285) && !looksFull) ? Statements.Form.Small : Statements.Form.Full;
    }

    private static Section? Checked(Section? section, bool isBalance)
    {
        foreach (ref readonly var entry in (section ?? Section.Blank).Entries)
        {
            if (entry.Key.IsBalance != isBalance)
            {
                throw new ArgumentException(
                    $"{entry.Key} belongs in {(isBalance ? "the income statement" : "the balance")}.",
                    nameof(section)
                );
            }
        }

        return section;
    }
}
