using UglyToad.PdfPig.Tokens;

namespace ScoringService.PdfText;

/// <summary>Tells which optional content is switched off when the document opens.</summary>
internal sealed class Layers
{
    private readonly PdfObjects _objects;
    private readonly HashSet<DictionaryToken> _off = new(ReferenceEqualityComparer.Instance);

    public Layers(PdfObjects objects)
    {
        _objects = objects;
        var properties = objects.Get<DictionaryToken>(objects.Catalog, "OCProperties");
        var defaults = objects.Get<DictionaryToken>(properties, "D");
        if (objects.Get<NameToken>(defaults, "BaseState")?.Data == "OFF")
            _off.UnionWith(objects.List<DictionaryToken>(properties, "OCGs"));
        _off.ExceptWith(objects.List<DictionaryToken>(defaults, "ON"));
        _off.UnionWith(objects.List<DictionaryToken>(defaults, "OFF"));
    }

    /// <summary>True for a picture, form or annotation that belongs to a layer which is off.</summary>
    public bool Hide(DictionaryToken content) => IsOff(_objects.Get<DictionaryToken>(content, "OC"));

    /// <param name="layer">One layer, or a rule over several.</param>
    public bool IsOff(DictionaryToken? layer)
    {
        if (layer is null)
            return false;
        var members = _objects.Get<DictionaryToken>(layer, "OCGs") is { } only
            ? [only]
            : _objects.List<DictionaryToken>(layer, "OCGs");
        if (members.Count == 0)
            return _off.Contains(layer);
        var off = members.Count(_off.Contains);
        return _objects.Get<NameToken>(layer, "P")?.Data switch
        {
            "AllOn" => off > 0,
            "AnyOff" => off == 0,
            "AllOff" => off < members.Count,
            _ => off == members.Count,
        };
    }
}
