using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>The main figures of a period that the next statement's comparatives give differently.</summary>
/// <param name="Earlier">The period whose figures they are.</param>
/// <param name="Later">The period whose statement has the comparatives.</param>
/// <param name="Differences">Each figure, with both amounts.</param>
internal sealed record Restatement(Period Earlier, Period Later, IReadOnlyList<Message> Differences)
{
    // The full forms round to a thousand hryvnias, and the simplified ones to a hundred.
    private const double RoundingAmount = 1;
    private const double RoundingShare = 0.001;

    /// <summary>Oldest first. The group's figures are no restatement of the firm's own.</summary>
    public static List<Restatement> In(Dossier dossier)
    {
        var unit = DisplayUnit.For(dossier.Analysis);
        var found =
            from later in dossier.Years
            from figure in MainFigure.All
            let earlier = dossier.YearOf(later.Period.Before(figure.IsFlow))
            where !figure.IsEstimate && earlier?.Statement.Consolidated == later.Statement.Consolidated
            let difference = Describe(figure, earlier!, later, unit, dossier.Language)
            where difference is not null
            group difference by (Earlier: earlier!.Period, Later: later.Period) into pair
            select new Restatement(pair.Key.Earlier, pair.Key.Later, [.. pair]);
        return [.. found];
    }

    public Message Describe(DisplayUnit unit) =>
        new(
            "report.restatement",
            ("earlier", Earlier.Label),
            ("later", Later.Label),
            ("unit", unit.Label),
            ("differences", Differences)
        );

    private static Message? Describe(
        MainFigure figure,
        ReportYear earlier,
        ReportYear later,
        DisplayUnit unit,
        Language language
    )
    {
        if (
            figure.Pick(earlier.Analysis.Figures).Value is not { } own
            || figure.Pick(later.Analysis.Figures).Previous is not { } comparative
            || Math.Abs(own - comparative) <= Math.Max(RoundingAmount, RoundingShare * Math.Abs(own))
        )
        {
            return null;
        }

        var (ownText, comparativeText) = (unit.Write(own, language), unit.Write(comparative, language));
        return ownText == comparativeText
            ? null
            : new Message("report.restated", ("item", figure.Name), ("comparative", comparativeText), ("own", ownText));
    }
}
