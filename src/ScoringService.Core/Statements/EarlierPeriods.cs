namespace ScoringService.Core.Statements;

/// <summary>The statements that an interim one takes its trailing year from, cut down to what that needs.</summary>
/// <param name="LastYear">The last full year, with both its balances.</param>
/// <param name="SamePeriod">The same months of last year, which closed twelve months before.</param>
internal sealed record EarlierPeriods(Statement? LastYear, Statement? SamePeriod)
{
    /// <summary>Null for a statement that is not interim, and when neither of the others can serve it.</summary>
    public static EarlierPeriods? For(Statement statement, Statement? lastYear, Statement? samePeriod)
    {
        if (!statement.IsInterim)
            return null;

        // The group's figures cannot be added to the firm's own.
        Statement? Trimmed(Statement? other, bool keepsOpening) =>
            other?.Year == statement.Year - 1 && other.Consolidated == statement.Consolidated
                ? new Statement
                {
                    Year = other.Year,
                    Months = other.Months,
                    Form = other.Form,
                    Consolidated = other.Consolidated,
                    Averaged = other.Averaged,
                    Start = keepsOpening && other.HasOpening ? other.Start : null,
                    End = other.End,
                    Income = other.Income,
                }
                : null;

        var year = Trimmed(lastYear, keepsOpening: true);
        var period = samePeriod?.Months == statement.Months ? Trimmed(samePeriod, keepsOpening: false) : null;
        return year is null && period is null ? null : new EarlierPeriods(year, period);
    }
}
