using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scenarios;

/// <summary>Evaluates what a scenario leaves, on the same terms as the statement that it started from.</summary>
internal sealed class Comparison
{
    private readonly Scorer _scorer;
    private readonly Scores _before;

    public Comparison(Statement statement, Scorer scorer)
    {
        _scorer = scorer;
        _before = scorer.Score(statement);
        Before = scorer.Describe(_before);
    }

    public Evaluation Before { get; }

    private Language? Prose => _scorer.Explain ? _scorer.Language : null;

    public Evaluation After(Statement statement, Scenario scenario)
    {
        var scores = _scorer.Score(statement);
        var after = _scorer.Describe(scores);
        var changes = after.Results.Zip(Before.Results, (now, earlier) => now.Since(earlier, _scorer.Catalog));
        var isSurprise = scenario.IsAdverse && after.Rating.Grade < Before.Rating.Grade;
        return after with
        {
            Summary = OnTheSameVoters(after, scores, scenario.IsAdverse),
            Results = [.. changes],
            Warnings = isSurprise ? [.. after.Warnings, Counterintuitive(after.Rating.Grade)] : after.Warnings,
        };
    }

    /// <summary>
    /// A shock that empties the till silences the model that divides by cash, and some published weights reward a
    /// loss. Neither may improve the vote, so such a model counts as it did before.
    /// </summary>
    private Summary OnTheSameVoters(Evaluation after, Scores scores, bool isAdverse)
    {
        Outcome[] votes = [.. scores.Outcomes];
        var isChanged = false;
        foreach (var (i, model) in scores.Models.Index().Where(entry => Vote.TakesPart(entry.Item)))
        {
            var before = _before.Outcomes[i];
            var isRewarded =
                isAdverse && before.IsScored && model.Zones[votes[i].Zone].Risk < model.Zones[before.Zone].Risk;
            if (!before.Applicable || (votes[i].IsScored == before.IsScored && !isRewarded))
                continue;
            votes[i] = before;
            isChanged = true;
        }

        if (!isChanged)
            return after.Summary;
        var sameVoters = new Scores(scores.Figures, scores.Models, votes, scores.Grading.Rater);
        var summary = new Explainer(sameVoters, _scorer.Language, _scorer.Explain).Summary(after.Rating);
        return summary with { Text = Prose?.Say("whatIf.sameVoters", ("summary", summary.Text)) };
    }

    private Warning Counterintuitive(Grade? after) =>
        new()
        {
            Code = "counterintuitive",
            Text = Prose?.Say(
                "whatIf.counterintuitive",
                ("before", Before.Rating.Grade.ToString()),
                ("after", after.ToString())
            ),
        };
}
