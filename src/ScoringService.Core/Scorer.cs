using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

// The front door stands above every folder. Its namespace is the one that it was released under.
namespace ScoringService.Core.Scoring;

/// <summary>Scores statements with a chosen set of models. It is immutable, so threads can share one.</summary>
public sealed class Scorer
{
    /// <param name="catalog">Where the models come from. Null means the built-in ones.</param>
    /// <param name="models">Ids joined by commas, or "all". Null means the default set.</param>
    /// <exception cref="ArgumentException">An id is not in the catalog.</exception>
    public Scorer(ModelCatalog? catalog = null, string? models = null)
    {
        Catalog = catalog ?? ModelCatalog.BuiltIn;
        Models = Catalog.TrySelect(models, out var chosen, out var error)
            ? chosen
            : throw new ArgumentException(error.ToString(), nameof(models));
    }

    internal Scorer(ModelCatalog catalog, Model[] models)
    {
        Catalog = catalog;
        Models = models;
    }

    public Language Language { get; init; }

    /// <summary>False drops all prose and factors.</summary>
    public bool Explain { get; init; } = true;

    internal ModelCatalog Catalog { get; }

    internal Model[] Models { get; }

    /// <summary>The models that were asked for with a version, as in ukraine-pd@2.</summary>
    internal Model[] Pinned { get; init; } = [];

    /// <summary>Hears each grade that is given, on the thread that scored it.</summary>
    internal Action<Grade?>? OnGraded { get; init; }

    public Evaluation Evaluate(Statement statement) => Describe(Score(statement));

    /// <summary>Always the default set, because the summary does not depend on which models are shown.</summary>
    internal Scores Score(Statement statement)
    {
        var scores = Scores.Of(statement, Catalog.Default, Catalog.Rater);
        OnGraded?.Invoke(scores.Grading.Grade);
        return scores;
    }

    /// <summary>True when no other version of the model will do, whichever one a stored revision has.</summary>
    internal bool IsPinned(Model model) => Pinned.Contains(model) || Catalog.Find(model.Id) != model;

    /// <summary>
    /// The version of a model that these scores hold, unless the caller named a version or they hold none.
    /// </summary>
    internal Model VersionShown(Model asked, Scores scores) =>
        IsPinned(asked) ? asked : Array.FindLast(scores.Models, model => model.Id == asked.Id) ?? asked;

    internal Evaluation Describe(Scores scores) => new Explainer(scores, Language, Explain).Evaluation(Models);
}
