using System.Text.RegularExpressions;

namespace ScoringService.Filings.Phrases;

/// <summary>Which of a form's columns a heading names.</summary>
internal enum ColumnRole
{
    /// <summary>The closing balance or the income, whichever a line is of.</summary>
    Current,
    Start,
    End,
    Income,

    /// <summary>The opening balance or last year's income, whichever a line is of.</summary>
    Previous,
    PreviousIncome,
}

/// <summary>What the words above a column of amounts say.</summary>
internal sealed partial record ColumnHeading(string Text, ColumnRole? Role, StatedPeriod? Period, StatedUnit? Unit)
{
    /// <summary>A plan, a change or a share: understood, and no part of a statement.</summary>
    public bool IsAside { get; private init; }

    public bool IsFact { get; private init; }

    /// <summary>Null unless it says whether its amounts are the group's or the firm's own.</summary>
    public bool? IsConsolidated { get; private init; }

    public bool IsOfYearBefore => Previous().IsMatch(Words.Of(Text));

    /// <summary>The words that were not understood.</summary>
    public string Rest { get; private init; } = "";

    /// <summary>True when it gives a form's column or a year, as only a header does.</summary>
    public bool PlacesAmounts => Role is not null || Period is { Year: not null };

    /// <summary>True for a period that cannot be read, or that stands beside a number of unknown meaning.</summary>
    public bool IsUnclearPeriod => !IsAside && (Period is { IsUnclear: true } || Rest.Any(char.IsDigit));

    public bool IsUnderstood => Rest.Length == 0 || IsAside;

    public static ColumnHeading Of(string text)
    {
        var words = Words.Of(text);
        var isAside = FormText.NamesPlan(words) || Derived().IsMatch(words);
        var isFact = FormText.NamesFact(words);
        var isConsolidated = FormText.TakeConsolidated(ref words);
        var role = TakeRole(ref words);
        var period = PeriodText.Take(ref words);
        var unit = UnitText.Take(ref words);
        if (Amount().Take(ref words) && period is null)
            role ??= ColumnRole.Current;
        Filler().Take(ref words);
        return new ColumnHeading(text, role, period, unit)
        {
            IsAside = isAside,
            IsFact = isFact,
            IsConsolidated = isConsolidated,

            // An asterisk points to a footnote, which may change the meaning.
            Rest = Words.Bare(words) + (words.Contains('*', StringComparison.Ordinal) ? "*" : ""),
        };
    }

    private static ColumnRole? TakeRole(ref string words)
    {
        var isSpan = words.StartsWith("за ", StringComparison.Ordinal);
        var start = Start().Take(ref words);
        var end = End().Take(ref words);
        var previous = Previous().Take(ref words);
        var current = Current().Take(ref words);
        return (start, end, previous) switch
        {
            (true, false, false) or (false, true, true) => ColumnRole.Start,
            (true, _, _) => null,
            (_, true, _) => ColumnRole.End,
            (_, _, true) => isSpan ? ColumnRole.PreviousIncome : ColumnRole.Previous,
            _ when current => isSpan ? ColumnRole.Income : ColumnRole.Current,
            _ => null,
        };
    }

    [GeneratedRegex(@"\b(поча-? ?ток|поч|начало|start|opening|beginning)\b")]
    private static partial Regex Start();

    [GeneratedRegex(@"\b(кі-? ?нець|кін|конец|end|closing)\b")]
    private static partial Regex End();

    [GeneratedRegex(@"\b(попередн|минул|аналогічн|предыдущ|прошл|аналогичн|previous|prior)\w*( (рік|год|year))?")]
    private static partial Regex Previous();

    [GeneratedRegex(@"\b(звітн|поточн|отч[её]тн|текущ|current|reporting)\w*( (рік|год|year))?")]
    private static partial Regex Current();

    [GeneratedRegex(@"\b(сума|сумма|значення|amount|value|факт|фактично|actual)\b")]
    private static partial Regex Amount();

    [GeneratedRegex(
        @"%|\+ ?/ ?-|\b(відхил|змін[аи]\b|темп|приріст|питом|частка|різниця|середн|change|variance|growth)"
    )]
    private static partial Regex Derived();

    [GeneratedRegex(
        @"(?<!\p{L})(на|за|з|по|до|у|в|станом|року|році|рр?|г|года|періоду?|периода?|дату|звіт|фактичн\w+|дані|разом"
            + @"|усього|всього|(не)?ауд\w+|(un)?audited|total|as|at|of|for|the|in|period|ended)(?!\p{L})"
    )]
    private static partial Regex Filler();
}
