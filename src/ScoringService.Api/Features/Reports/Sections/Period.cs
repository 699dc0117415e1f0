using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>A year, or its first months.</summary>
internal readonly record struct Period(int Year, int Months)
{
    public bool IsInterim => Months != 12;

    public Message Label =>
        IsInterim
            ? new Message("report.interim", ("year", Year), ("months", Months))
            : new Message("report.year", ("year", Year));

    public static Period Of(Statement statement) => new(statement.Year, statement.Months);

    /// <summary>A flow is set against last year's same months, and a balance against that year's end.</summary>
    public Period Before(bool isFlow) => new(Year - 1, isFlow ? Math.Min(Months, 12) : 12);
}
