using System.Diagnostics.CodeAnalysis;
using System.Globalization;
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

    private ModelCatalog(Model[] versions, string raterId = CourtModelId)
    {
        _versions = versions;
        Current = [.. versions.GroupBy(model => model.Id).Select(family => family.MaxBy(model => model.Version)!)];
        Default = Array.FindAll(Current, model => model.IsDefault);
        _latest = Current.ToDictionary(model => model.Id, StringComparer.OrdinalIgnoreCase);
        Rater = new Rater(raterId, FindByName(raterId) is { Definition.Grades: not null } graded ? graded : null);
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

    internal Rater Rater { get; }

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
    /// This catalog with another model to rate by. Until it holds that model, with grades, nothing is rated.
    /// </summary>
    /// <param name="model">An id for its latest version, or a name such as bank.pd@2.</param>
    public ModelCatalog RatedBy(string model) => new(_versions, model);

    /// <summary>
    /// Stored definitions were checked when they were registered, and stay valid whatever later releases require.
    /// </summary>
    internal ModelCatalog WithStored(IEnumerable<ModelDefinition> definitions) =>
        new([.. _versions, .. definitions.Select(definition => new Model(definition, Origin.Registered))], Rater.Id);

    internal Model? Find(string id, int? version = null)
    {
        var latest = _latest.GetValueOrDefault(id);
        if (latest is null || version is null)
            return latest;
        return Array.Find(_versions, model => model.Id == latest.Id && model.Version == version);
    }

    /// <summary>Finds an id's latest version, or the version in a name such as ukraine-pd@1.</summary>
    internal Model? FindByName(string name) =>
        name.Split('@') switch
        {
            [var id] => Find(id),
            [var id, var number]
                when int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var version) => Find(
                id,
                version
            ),
            _ => null,
        };

    /// <summary>
    /// Reads a list such as "altman,ukraine-pd@1", "all" or "default". No list means the default set.
    /// </summary>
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
            else if (FindByName(id) is { } model)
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

    internal Message NoSuchModel(string name)
    {
        if (name.Split('@', 2) is [var id, var version] && Find(id) is { } latest)
        {
            return new Message(
                "catalog.noSuchVersion",
                ("id", latest.Id),
                ("version", Spelling.Shorten(version)),
                ("latest", latest.Version)
            );
        }
        return Message.Join(new Message("catalog.noSuchModel", ("id", name)), Spelling.Suggest(name, _latest.Keys));
    }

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
