using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings;

/// <summary>What the caller knows of an upload. The details serve only tables that do not state their own.</summary>
public sealed record ReadOptions
{
    public ReadLimits Limits { get; init; } = new();

    public IReadOnlySet<string> RatingKeys { get; init; } = ModelCatalog.BuiltIn.RatingKeys;

    public IReadOnlyDictionary<Field, string> Details { get; init; } = new Dictionary<Field, string>();

    /// <summary>Null leaves it to each file's own numbers.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>For a person who adds forms one at a time: one that lacks its pair does not fail.</summary>
    public bool KeepsLoneForms { get; init; }

    /// <summary>The code among the details, when there is a valid one.</summary>
    public Edrpou? Edrpou => NewDraft().Edrpou;

    public static Dictionary<Field, string> Given(params IEnumerable<(Field Field, string? Text)> details) =>
        details
            .Where(detail => !string.IsNullOrWhiteSpace(detail.Text))
            .ToDictionary(detail => detail.Field, detail => detail.Text!);

    /// <summary>What is wrong with the details.</summary>
    public IReadOnlyList<FieldError> Check() => NewDraft().Errors;

    internal StatementDraft NewDraft()
    {
        var draft = new StatementDraft();
        foreach (var (field, text) in Details)
            draft.Set(field, text);
        return draft;
    }
}
