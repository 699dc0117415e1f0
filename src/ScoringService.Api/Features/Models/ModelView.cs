using System.Diagnostics.CodeAnalysis;
using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Modeling;

namespace ScoringService.Api.Features.Models;

/// <summary>
/// A model's definition, and what the service knows about it. Posting ignores the version and the fields marked as
/// derived.
/// </summary>
internal sealed record ModelView : ModelDefinition
{
    public ModelView() { }

    [SetsRequiredMembers]
    public ModelView(Model model)
        : base(model.Definition)
    {
        Formula = Formulas.Of(model);
        Default = model.IsDefault;
        BuiltIn = model.Origin != Origin.Registered;
        Measured = Measurement.Of(model.Definition);
    }

    /// <summary>Derived: the score as one line of text.</summary>
    public string? Formula { get; init; }

    /// <summary>Derived: whether the model is in the default set.</summary>
    public bool? Default { get; init; }

    /// <summary>Derived: whether the model ships with the service.</summary>
    public bool? BuiltIn { get; init; }

    /// <summary>Derived: how a built-in model did against real bankruptcies.</summary>
    public Measurement? Measured { get; init; }
}
