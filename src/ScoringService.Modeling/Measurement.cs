using System.Text.Json;
using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Modeling;

/// <summary>How a built-in model did on real Ukrainian firms.</summary>
public sealed record Measurement
{
    private static readonly Dictionary<string, Measurement> BuiltIn = Load();

    /// <summary>
    /// The chance that a firm that went to court ranked as riskier than one that did not. Absent when the model could
    /// score nobody.
    /// </summary>
    public double? Auc { get; init; }

    /// <summary>DeLong's interval for the AUC.</summary>
    public Interval? AucInterval { get; init; }

    /// <summary>The share of firms that the model could score.</summary>
    public required double Coverage { get; init; }

    /// <summary>The AUC among firms with assets from 10 million hryvnias.</summary>
    public double? AucFrom10m { get; init; }

    /// <summary>The AUC of the score alone, for a model whose probability also uses size.</summary>
    public double? AucWithoutSize { get; init; }

    /// <summary>The grade's AUC among firms with assets from 10 million hryvnias, for a model with grades.</summary>
    public double? GradeAucFrom10m { get; init; }

    /// <summary>The same for distress a year later, after a year whose distress was not fitted.</summary>
    public double? GradeDistressAucFrom10m { get; init; }

    /// <summary>For an industry model, the AUC on its own industry. Absent when that had no failures.</summary>
    public double? AucInOwnIndustry { get; init; }

    /// <summary>The failures behind that figure. With only a few, it says little.</summary>
    public int? EventsInOwnIndustry { get; init; }

    /// <summary>The sample and the method.</summary>
    public required string Sample { get; init; }

    public static string KeyOf(ModelDefinition model) => $"{model.Id}@{model.Version}";

    /// <summary>Null for a bank's own model, whose id can never be a built-in one.</summary>
    public static Measurement? Of(ModelDefinition model) => BuiltIn.GetValueOrDefault(KeyOf(model));

    /// <summary>What a model was fitted on. Version 1 of ukraine-pd is older than the field that records it.</summary>
    internal static SampleDefinition? SampleOf(Model model) =>
        model is { Origin: Origin.Fitted, Version: 1 }
            ? new SampleDefinition
            {
                Year = Horizon.OfCourtCases.Year,
                Firms = 95_428,
                Events = 411,
                CrossValidatedAuc = Of(model.Definition)?.Auc,
            }
            : model.Definition.Sample;

    internal static FailureEvent EventOf(Model model) =>
        Wording.ParseName<FailureEvent>(model.Definition.Sample?.Event ?? "") ?? FailureEvent.Bankruptcy;

    private static Dictionary<string, Measurement> Load()
    {
        using var stream = typeof(Measurement).Assembly.GetManifestResourceStream("measured.json")!;
        return JsonSerializer.Deserialize<Dictionary<string, Measurement>>(stream, DefinitionJson.Options)!;
    }
}
