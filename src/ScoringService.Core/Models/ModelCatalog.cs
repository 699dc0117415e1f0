using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

/// <summary>An immutable set of models, with every version of each.</summary>
public sealed class ModelCatalog
{
    /// <summary>The built-in model whose probability a summary quotes.</summary>
    internal const string CourtModelId = "ukraine-pd";

    private readonly Model[] _versions;
    private readonly Dictionary<string, Model> _latest;

    private ModelCatalog(Model[] versions)
    {
        _versions = versions;
        Current = [.. versions.GroupBy(model => model.Id).Select(family => family.MaxBy(model => model.Version)!)];
        Default = Array.FindAll(Current, model => model.IsDefault);
        _latest = Current.ToDictionary(model => model.Id, StringComparer.OrdinalIgnoreCase);
        RatingKeys = versions
            .SelectMany(model => model.Segments)
            .SelectMany(segment => segment.AllFactors)
            .Select(factor => factor.Measure.Rating)
            .OfType<string>()
            .ToHashSet();
    }

    /// <summary>The models that ship with the library.</summary>
    public static ModelCatalog BuiltIn { get; } = new([.. LoadBuiltIn()]);

    /// <summary>The latest version of each model.</summary>
    public IEnumerable<ModelDefinition> Definitions => Current.Select(model => model.Definition);

    internal Model[] Current { get; }

    internal Model[] Default { get; }

    /// <summary>The ratings that some model reads. Any other is a typo.</summary>
    internal IReadOnlySet<string> RatingKeys { get; }

    /// <summary>This catalog with one more definition of your own.</summary>
    /// <exception cref="ArgumentException">The definition is invalid, or its id and version are taken.</exception>
    public ModelCatalog With(ModelDefinition definition)
    {
        if (DefinitionChecker.Check(definition) is { Count: > 0 } errors)
        {
            throw new ArgumentException(
                Message.Join(errors.Select(error => error.Describe())).ToString(),
                nameof(definition)
            );
        }

        if (
            Find(definition.Id) is { Origin: not Origin.Registered }
            || Find(definition.Id, definition.Version) is not null
        )
        {
            throw new ArgumentException(
                $"'{definition.Id}' is built in, or already has version {definition.Version}.",
                nameof(definition)
            );
        }

        return WithStored([definition]);
    }

    /// <summary>
    /// Stored definitions were checked when they were registered, and stay valid whatever later releases require.
    /// </summary>
    internal ModelCatalog WithStored(IEnumerable<ModelDefinition> definitions) =>
        new([.. _versions, .. definitions.Select(definition => new Model(definition, Origin.Registered))]);

    internal Model? Find(string id, int? version = null)
    {
        var latest = _latest.GetValueOrDefault(id);
        if (latest is null || version is null)
            return latest;
        return Array.Find(_versions, model => model.Id == latest.Id && model.Version == version);
    }

    /// <summary>Reads a list such as "altman,lis", "all" or "default". No list means the default set.</summary>
    internal bool TrySelect(string? list, out Model[] models, [NotNullWhen(false)] out Message? error)
    {
        models = Default;
        error = null;
        if (string.IsNullOrWhiteSpace(list))
            return true;

        List<Model> chosen = [];
        foreach (var id in list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            if (id is "all" or "default")
            {
                chosen.AddRange(id == "all" ? Current : Default);
            }
            else if (Find(id) is { } model)
            {
                chosen.Add(model);
            }
            else
            {
                error = NoSuchModel(id);
                return false;
            }
        }

        models = chosen.Count == 0 ? Default : [.. chosen.Distinct()];
        return true;
    }

    internal Message NoSuchModel(string id) =>
        Message.Join(new Message("catalog.noSuchModel", ("id", id)), Spelling.Suggest(id, _latest.Keys));

    private static IEnumerable<Model> LoadBuiltIn()
    {
        var assembly = typeof(ModelCatalog).Assembly;
        var files = assembly
            .GetManifestResourceNames()
            .Where(name => name.StartsWith("models/", StringComparison.Ordinal));
        foreach (var file in files.Order(StringComparer.Ordinal))
        {
            using var stream = assembly.GetManifestResourceStream(file)!;
            foreach (var definition in JsonSerializer.Deserialize<ModelDefinition[]>(stream, DefinitionJson.Options)!)
                yield return new Model(definition, definition.Id == CourtModelId ? Origin.Fitted : Origin.Published);
        }
    }
}
