using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>Says why a statement has no grade, for a rating and an appraisal alike.</summary>
internal static class NotRatedReasons
{
    public static NotRatedReason For(Grading grading, Figures figures, Func<Model, Outcome> outcomeOf, Language? prose)
    {
        var code = grading.Eligibility.Obstacle!.Value;
        return code switch
        {
            NotRatedCode.Incomplete => Incomplete(grading, figures, outcomeOf, prose),
            NotRatedCode.NoActivity => new NotRatedReason
            {
                Code = code,
                Text = prose?.Say(figures[Item.Revenue] < 0 ? "rating.onlyReturns" : "rating.noActivity"),
            },
            NotRatedCode.OutOfScope => new NotRatedReason { Code = code, Text = OutOfScope(figures, prose) },
            _ when grading.Rater == Rater.None => new() { Code = code, Text = prose?.Say("rating.notRecorded") },
            _ => new NotRatedReason { Code = code, Text = prose?.Say("rating.noModel", ("id", grading.Rater.Id)) },
        };
    }

    private static NotRatedReason Incomplete(
        Grading grading,
        Figures figures,
        Func<Model, Outcome> outcomeOf,
        Language? prose
    )
    {
        var unknown = Eligibility.UnknownItems(figures).ToList();
        if (unknown.Count == 0 && grading.Rater.Model is { } model)
        {
            var reason = Reasons.For(model.SegmentFor(figures), outcomeOf(model).Status, figures, prose);
            return new NotRatedReason
            {
                Code = NotRatedCode.Incomplete,
                Items = reason.Items,
                Text = reason.Text,
            };
        }

        var key = figures.Statement.Income is null ? "rating.noIncome" : "rating.incomplete";
        return new NotRatedReason
        {
            Code = NotRatedCode.Incomplete,
            Items = unknown.ConvertAll(item => item.CamelCase()),
            Text = prose?.Say(key, ("items", unknown.Select(item => item.Label()))),
        };
    }

    private static string? OutOfScope(Figures figures, Language? prose) =>
        Eligibility.Of(figures).Obstacle == NotRatedCode.OutOfScope
            ? prose?.Say("rating.outOfScope", ("kved", figures.Statement.Kved))
            : prose?.Say("rating.otherIndustry");
}
