using System.Diagnostics.CodeAnalysis;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Graphics.Colors;
using UglyToad.PdfPig.PdfFonts;
using UglyToad.PdfPig.Tokens;

namespace ScoringService.PdfText;

/// <summary>Keeps patterns and gradients from PdfPig, which fails a whole page for one that it cannot parse.</summary>
internal sealed class ResourcesWithoutPatterns(IResourceStore store) : IResourceStore
{
    public void LoadResourceDictionary(DictionaryToken resourceDictionary) =>
        store.LoadResourceDictionary(
            resourceDictionary.ContainsKey(NameToken.Pattern) || resourceDictionary.ContainsKey(NameToken.Shading)
                ? resourceDictionary.Without(NameToken.Pattern).Without(NameToken.Shading)
                : resourceDictionary
        );

    public void UnloadResourceDictionary() => store.UnloadResourceDictionary();

    public IFont? GetFont(NameToken name) => store.GetFont(name);

    public IFont GetFontDirectly(IndirectReferenceToken fontReferenceToken) =>
        store.GetFontDirectly(fontReferenceToken);

    public bool TryGetXObject(NameToken name, [NotNullWhen(true)] out StreamToken? stream) =>
        store.TryGetXObject(name, out stream);

    public bool TryGetXObjectReference(NameToken name, out IndirectReference reference) =>
        store.TryGetXObjectReference(name, out reference);

    public DictionaryToken? GetExtendedGraphicsStateDictionary(NameToken name) =>
        store.GetExtendedGraphicsStateDictionary(name);

    public bool TryGetNamedColorSpace(NameToken? name, out ResourceColorSpace namedColorSpace) =>
        store.TryGetNamedColorSpace(name!, out namedColorSpace);

    public ColorSpaceDetails GetColorSpaceDetails(NameToken? name, DictionaryToken? dictionary) =>
        store.GetColorSpaceDetails(name, dictionary);

    public ColorSpaceDetails GetDeviceColorSpaceDetails(ColorSpace deviceColorSpace) =>
        store.GetDeviceColorSpaceDetails(deviceColorSpace);

    public DictionaryToken? GetMarkedContentPropertiesDictionary(NameToken name) =>
        store.GetMarkedContentPropertiesDictionary(name);

    public IReadOnlyDictionary<NameToken, PatternColor> GetPatterns() => store.GetPatterns();

    public Shading GetShading(NameToken name) => store.GetShading(name);
}
